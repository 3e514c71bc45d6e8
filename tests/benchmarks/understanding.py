"""Typed turns, model-written and model-labelled apart from the training sentences."""

import csv
import datetime as dt
from decimal import Decimal
from pathlib import Path

import numpy as np

from dialogue.domains import cinema, reception
from dialogue.management._customisation import UNCUSTOMISED
from tests.benchmarks.common import Figure

TURNS = Path(__file__).with_name("turns")
NOW = dt.datetime(2027, 3, 8, 10)
# What is typed first, to bring each context's question about.
LEADS = {
    "cinema": {
        "film": "quiero reservar entradas",
        "date": "quiero entradas para Tormenta de arena",
        "time": "quiero entradas para Tormenta de arena mañana",
        "seats": "quiero entradas para Tormenta de arena mañana a las nueve",
        "confirmation": "dos entradas para Tormenta de arena mañana a las nueve",
        "code": "quiero cancelar mi reserva",
    },
    "reception": {
        "person": "quiero que me transfiera la llamada",
        "which": "quiero hablar con Marta",
        "number": "quiero marcar un número",
        "confirmation": "quiero hablar con Ximena Zúñiga",
    },
}


def measure():
    for domain in LEADS:
        results = [
            (row, led(domain, row).read(row["text"])) for row in rows(TURNS / f"{domain}.tsv")
        ]
        exact = np.mean([is_exact(*result) for result in results])
        yield Figure(
            f"Exact intent and slots, {domain} ({len(results)} turns)", exact, at_least=0.92
        )
        yield Figure("Calibration error of the intent's confidence there", _miscalibration(results))


def rows(file):
    with open(file, encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def led(domain, row, customisation=UNCUSTOMISED):
    """A conversation at the question that the row answers."""
    conversation = start(domain, customisation)
    if row["context"] != "opening":
        asked = conversation.read(LEADS[domain][row["context"]]).reply.expects
        assert asked == row["context"].replace("which", "person"), asked
    return conversation


def is_exact(row, exchange):
    slots = dict(pair.split("=") for pair in row["slots"].split(";") if pair)
    found = {slot: str(value) for slot, value in exchange.slots.items()}
    return (task_of(exchange), found) == (row["intent"], slots)


def task_of(exchange):
    """The turns label as `unknown` whatever is no task, which includes the admin's questions."""
    return (
        "unknown" if exchange.intent in ("question", "complaint", "identity") else exchange.intent
    )


def start(domain, customisation=UNCUSTOMISED):
    if domain == "reception":
        entries = reception.read_directory(TURNS / "directory.csv")
        return reception.start_conversation(lambda: entries, _customisation=customisation)
    with open(TURNS / "films.csv", encoding="utf-8") as lines:
        starts = [
            (row, dt.datetime.combine(NOW.date() + dt.timedelta(day), dt.time.fromisoformat(time)))
            for row in csv.DictReader(lines)
            for time in row["times"].split()
            for day in range(30)
        ]
    showings = [
        cinema.Showing(
            n, cinema.Film(row["film"], row["genre"]), row["venue"], "1", at, Decimal(8), 50
        )
        for n, (row, at) in enumerate(starts)
    ]
    return cinema.start_conversation(
        cinema.MemoryBoxOffice(showings), lambda: NOW, _customisation=customisation
    )


def _miscalibration(results):
    """Expected calibration error over five bins, of the turns that were taken to mean something."""
    taken = [
        (e.confidence, e.intent == row["intent"]) for row, e in results if task_of(e) != "unknown"
    ]
    confidence, is_right = np.array(taken).T
    bins = np.minimum(confidence * 5, 4).astype(int)
    return sum(abs(np.sum((confidence - is_right)[bins == each])) for each in range(5)) / len(taken)
