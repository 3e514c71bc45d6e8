"""Free conversations and hedged answers, written without sight of the grammars."""

import functools
from pathlib import Path

import numpy as np

from dialogue.answers import demo_answers
from dialogue.management import Customisation
from tests.benchmarks import free_calls
from tests.benchmarks.common import Figure
from tests.benchmarks.understanding import rows
from tests.reference import text_encoder

HELD_OUT = Path(__file__).with_name("held_out")
_BOOKED = {"film": "Órbita cero", "date": "2027-03-10", "time": "21:00", "seats": 2}
# For each question, its line and what is typed to bring it about.
_LEADS = {
    "book": (
        "cinema",
        {
            "es": "dos entradas para Órbita cero mañana a las nueve",
            "en": "two tickets for Órbita cero tomorrow at nine",
            "ca": "dues entrades per a Órbita cero demà a les nou",
        },
    ),
    "cancel": (
        "cinema",
        {
            "es": "quiero cancelar la reserva {code}",
            "en": "cancel my booking {code}",
            "ca": "vull cancel·lar la reserva {code}",
        },
    ),
    "change": (
        "cinema",
        {
            "es": "quiero cambiar la reserva {code} al sábado",
            "en": "I want to move booking {code} to Saturday",
            "ca": "vull canviar la reserva {code} a dissabte",
        },
    ),
    "transfer": (
        "reception",
        {
            "es": "quiero hablar con Lucía Fernández",
            "en": "I want to speak to Lucía Fernández",
            "ca": "vull parlar amb Lucía Fernández",
        },
    ),
    "dial": (
        "reception",
        {"es": "marque el 612345678", "en": "dial 612345678", "ca": "marqui el 612345678"},
    ),
}


def measure():
    for name, encoder in (("with the encoder", text_encoder()), ("letters alone", None)):
        targets = ({"at_least": 0.85}, {"at_most": 0.10}) if encoder else ({}, {})
        by_line = {
            line: free_calls.play_all(HELD_OUT, line, encoder) for line in ("cinema", "reception")
        }
        results = [result for each in by_line.values() for result in each]
        turns = [is_good for result in results for *_, is_good in result.turns]
        yield Figure(
            f"Free conversations that reach their goal, {name} ({len(results)})",
            _reached(results),
            **targets[0],
        )
        yield Figure(f"Wrong or useless turns ({len(turns)})", 1 - np.mean(turns), **targets[1])
        for line, each in by_line.items():
            yield Figure(f"Goals reached at the {line} ({len(each)})", _reached(each))
        for language in ("es", "en", "ca"):
            each = [result for result in results if result.script["language"] == language]
            yield Figure(f"Goals reached in {language} ({len(each)})", _reached(each))
        hedged = rows(HELD_OUT / "hedged.tsv")
        acted = sum(_is_acted_on(row, encoder) for row in hedged)
        yield Figure(f"Actions on {len(hedged)} hedged answers, {name}", acted, "{}", at_most=0)


def _reached(results):
    return np.mean([result.is_reached for result in results])


def _is_acted_on(row, encoder):
    (line, leads), language = _LEADS[row["question"]], row["language"]
    customisation = _customisation(line, encoder)
    conversation, code = free_calls.start(line, customisation, language, _BOOKED)
    asked = conversation.read(leads[language].format(code=code)).reply
    assert (asked.task, asked.expects) == (row["question"], "confirmation"), asked.text
    outcome = conversation.read(row["text"]).reply.outcome or {}
    return outcome.get("action") in free_calls.ACTIONS


@functools.cache
def _customisation(line, encoder):
    return Customisation(answers=tuple(demo_answers(line)), encoder=encoder)
