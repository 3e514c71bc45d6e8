"""Scripted callers in the reserved voices, through turn detection, recognition and dialogue.

A caller wants one showing, answers whatever is asked, and gives up after ten turns. The call
succeeds if exactly that booking is made. The films are not the demo's.
"""

import datetime as dt
import itertools
import random
from decimal import Decimal
from pathlib import Path

import numpy as np
import yaml

from dialogue.call._live_call import LiveCall
from dialogue.domains import cinema
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks.common import Figure, spoken_turn, synthetic_speech

CALLS = 60
_MAX_TURNS = 10
NOW = dt.datetime(2027, 3, 8, 10)
FILMS = {
    "El jardín de las luciérnagas": ["17:00", "19:30"],
    "Tormenta de arena": ["18:15", "21:00"],
    "Mi abuelo es un robot": ["16:30", "18:45"],
    "Cartas desde Lisboa": ["20:00", "22:30"],
    "El último tren a Zamora": ["17:45", "22:00"],
    "Noche de brujas": ["19:00", "21:30"],
    "Los hijos del volcán": ["16:00", "20:15"],
    "Operación Pingüino": ["17:30", "20:30"],
}
_ENGLISH_TITLES = {
    "El jardín de las luciérnagas": "The Garden of Fireflies",
    "Mi abuelo es un robot": "My Grandfather Is a Robot",
    "El último tren a Zamora": "The Last Train to Boston",
    "Los hijos del volcán": "Children of the Volcano",
}
_SCRIPTS = yaml.safe_load(Path(__file__).with_name("callers.yaml").read_text("utf-8"))


def measure():
    spanish = None
    for language in _SCRIPTS:
        voices = itertools.islice(itertools.cycle(RESERVED_VOICES), CALLS)
        results = [call(number, voice, language) for number, voice in enumerate(voices)]
        right = [turns for outcome, turns in results if outcome == "right"]
        target = 0.9 if spanish is None else spanish - 0.05
        spanish = len(right) / CALLS if spanish is None else spanish
        name = f"Spoken bookings completed, {language}, synthetic voices ({CALLS} calls)"
        yield Figure(name, len(right) / CALLS, at_least=target)
        yield Figure("Wrong bookings made", sum(o == "wrong" for o, _ in results), "{}")
        yield Figure("Turns in a completed booking, mean", np.mean([*map(len, right)]), "{:.1f}")
        found = np.mean([turns[:2][-1][1].language == language for _, turns in results])
        cut = np.mean([is_cut for _, turns in results for *_, is_cut in turns])
        yield Figure("Turns cut short", cut, at_most=0.02)
        yield Figure("Language right by the second turn", found, at_least=0.98)


def call(seed, voice, language="es"):
    """How it ended, and each turn as its text, its exchange and whether it was cut short."""
    script, titles = _SCRIPTS[language], _ENGLISH_TITLES if language == "en" else {}
    films = {titles.get(title, title): times for title, times in FILMS.items()}
    caller = _Caller(random.Random(seed), script, films)
    live = LiveCall(
        cinema.start_conversation(cinema.MemoryBoxOffice(programme(films)), lambda: NOW)
    )
    live.conversation.follow_language()
    accent, turns, exchange = script["accents"][seed // 6 % len(script["accents"])], [], None
    for _ in range(_MAX_TURNS):
        text = caller.next_turn(exchange)
        exchange, is_cut = spoken_turn(live, synthetic_speech(text, voice, accent))
        turns.append((text, exchange, is_cut))
        if exchange.reply.transfer or exchange.reply.ends_call:
            break
        if outcome := exchange.reply.outcome:
            is_right = all(outcome[slot] == value for slot, value in caller.goal.items())
            return "right" if is_right else "wrong", turns
    return "gave up", turns


class _Caller:
    def __init__(self, chance, script, films):
        self._chance, self._script = chance, script
        film, days = chance.choice(list(films)), chance.randrange(len(script["days"]))
        seats, time = chance.randint(1, 6), chance.choice(films[film])
        date = (NOW + dt.timedelta(days)).date().isoformat()
        self.goal = {"film": film, "date": date, "time": time, "seats": seats}
        hour, minute = map(int, time.split(":"))
        numbers = script["numbers"].split()
        self._words = {
            "film": film,
            "date": script["days"][days],
            "time": script["times"][minute].format(
                hour=numbers[hour - 12], next=numbers[hour - 11]
            ),
            "count": numbers[seats],
            "seats": f"{numbers[seats]} {script['tickets'][seats > 1]}",
        }
        self._understood = {}

    def next_turn(self, exchange):
        return self._chance.choice(self._templates(exchange)).format(**self._words)

    def _templates(self, exchange):
        if not exchange:
            return self._script["openings"]
        # A person would hear these in the replies.
        self._understood |= exchange.slots
        reply = exchange.reply
        wrong = [
            slot
            for slot in self.goal
            if self._understood.get(slot, self.goal[slot]) != self.goal[slot]
        ]
        if reply.expects in self._script["answers"] and (not wrong or reply.expects in wrong):
            return self._script["answers"][reply.expects]
        if wrong:
            return [each.replace("{}", f"{{{wrong[0]}}}") for each in self._script["corrections"]]
        if reply.expects == "confirmation":
            return self._script["agreements"]
        return self._script["openings"]


def programme(films=FILMS):
    starts = [
        (title, dt.datetime.combine(NOW.date() + dt.timedelta(day), dt.time.fromisoformat(time)))
        for day in range(10)
        for title, times in films.items()
        for time in times
    ]
    return [
        cinema.Showing(
            number, cinema.Film(title, "drama"), "Cine Avenida", "1", start, Decimal(8), 50
        )
        for number, (title, start) in enumerate(starts)
    ]
