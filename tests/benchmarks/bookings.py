"""Scripted callers in the reserved voices, through turn detection, recognition and dialogue.

A caller wants one showing, answers whatever is asked, and gives up after ten turns. The call
succeeds if exactly that booking is made. The films are not the demo's.
"""

import datetime as dt
import random
from decimal import Decimal

import numpy as np

from dialogue._call import LiveCall
from dialogue.domains import cinema
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks.common import Figure, spoken_turn, synthetic_speech

CALLS = 60
_MAX_TURNS = 10
_NOW = dt.datetime(2027, 3, 8, 10)
_FILMS = {
    "El jardín de las luciérnagas": ["17:00", "19:30"],
    "Tormenta de arena": ["18:15", "21:00"],
    "Mi abuelo es un robot": ["16:30", "18:45"],
    "Cartas desde Lisboa": ["20:00", "22:30"],
    "El último tren a Zamora": ["17:45", "22:00"],
    "Noche de brujas": ["19:00", "21:30"],
    "Los hijos del volcán": ["16:00", "20:15"],
    "Operación Pingüino": ["17:30", "20:30"],
}
_DAYS = ["hoy", "mañana", "pasado mañana", "el jueves", "el viernes", "el sábado", "el domingo"]
_NUMBERS = "cero una dos tres cuatro cinco seis siete ocho nueve diez once".split()
_OPENINGS = [
    "Hola, quería {seats} para {film}.",
    "Buenas tardes, me gustaría ver {film} {date}.",
    "Quiero reservar {seats} para {date}.",
    "{seats} para {film}, {date} {time}, por favor.",
    "Quisiera comprar unas entradas.",
    "¿Me reserva {seats} para {film} {date}?",
    "Nos apetece ir a ver {film} {date} {time}.",
    "Necesito {seats}, por favor.",
]
_ANSWERS = {
    "film": ["{film}.", "Para {film}.", "Queremos ver {film}."],
    "date": ["{date}.", "Para {date}.", "{date}, si puede ser."],
    "time": ["{time}.", "{time}, por favor.", "Mejor {time}."],
    "seats": ["{count}.", "{seats}.", "{count}, por favor."],
}


def measure():
    results = [
        call(number, RESERVED_VOICES[number % len(RESERVED_VOICES)]) for number in range(CALLS)
    ]
    right = [turns for outcome, turns in results if outcome == "right"]
    yield Figure(
        f"Spoken bookings completed, synthetic voices ({CALLS} calls)",
        len(right) / CALLS,
        at_least=0.9,
    )
    yield Figure("Wrong bookings made in those calls", sum(o == "wrong" for o, _ in results), "{}")
    yield Figure(
        "Turns in a completed booking, mean", np.mean([len(turns) for turns in right]), "{:.1f}"
    )


def call(seed, voice):
    """How it ended, and each turn as what was said and the exchange."""
    caller = _Caller(random.Random(seed))
    live = LiveCall(cinema.start_conversation(cinema.MemoryBoxOffice(_programme()), lambda: _NOW))
    accent, turns, exchange = ["es", "es-419"][seed // 6 % 2], [], None
    for _ in range(_MAX_TURNS):
        text = caller.next_turn(exchange)
        exchange = spoken_turn(live, synthetic_speech(text, voice, accent))
        turns.append((text, exchange))
        if outcome := exchange.reply.outcome:
            is_right = all(outcome[slot] == value for slot, value in caller.goal.items())
            return "right" if is_right else "wrong", turns
    return "gave up", turns


class _Caller:
    def __init__(self, chance):
        self._chance = chance
        film, days, seats = (
            chance.choice(list(_FILMS)),
            chance.randrange(len(_DAYS)),
            chance.randint(1, 6),
        )
        time = chance.choice(_FILMS[film])
        date = (_NOW + dt.timedelta(days)).date().isoformat()
        self.goal = {"film": film, "date": date, "time": time, "seats": seats}
        self._words = {
            "film": film,
            "date": _DAYS[days],
            "time": _spoken_time(time),
            "count": _NUMBERS[seats],
            "seats": f"{_NUMBERS[seats]} {'entrada' if seats == 1 else 'entradas'}",
        }
        self._understood = {}

    def next_turn(self, exchange):
        return self._chance.choice(self._templates(exchange)).format(**self._words)

    def _templates(self, exchange):
        if not exchange:
            return _OPENINGS
        # A person would hear these in the replies.
        self._understood |= exchange.slots
        reply = exchange.reply
        wrong = [
            slot
            for slot in self.goal
            if self._understood.get(slot, self.goal[slot]) != self.goal[slot]
        ]
        if reply.expects in _ANSWERS and (not wrong or reply.expects in wrong):
            return _ANSWERS[reply.expects]
        if wrong:
            return [f"No, {{{wrong[0]}}}.", f"No, he dicho {{{wrong[0]}}}."]
        if reply.expects == "confirmation":
            return ["Sí.", "Sí, por favor.", "Vale.", "Sí, perfecto."]
        return _OPENINGS


def _spoken_time(time):
    hour, minute = map(int, time.split(":"))
    minutes = {0: "", 15: " y cuarto", 30: " y media", 45: " menos cuarto"}[minute]
    return f"a las {_NUMBERS[hour - 12 + (minute == 45)]}{minutes}"


def _programme():
    starts = [
        (title, dt.datetime.combine(_NOW.date() + dt.timedelta(day), dt.time.fromisoformat(time)))
        for day in range(10)
        for title, times in _FILMS.items()
        for time in times
    ]
    return [
        cinema.Showing(
            number, cinema.Film(title, "drama"), "Cine Avenida", "1", start, Decimal(8), 50
        )
        for number, (title, start) in enumerate(starts)
    ]
