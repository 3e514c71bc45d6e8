"""Callers in the reserved voices ask for one person among a thousand.

Names are the commonest in Spain, drawn with a skew, so that many people share part of theirs.
A call is right if the receptionist offers to put it through to that person within two turns.
"""

import functools
import random
import zipfile

from dialogue.call._live_call import LiveCall
from dialogue.domains import reception
from recognizer.language import without_accents
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks.common import Figure, spoken_turn, synthetic_speech
from tests.benchmarks.data import shared

CALLS, PEOPLE = 120, 1000
_DEPARTMENTS = (
    "Ventas,Compras,Contabilidad,Informática,Logística,Calidad,Recursos Humanos,Dirección,"
    "Mantenimiento,Producción,Comunicación,Tesorería"
).split(",")
_REQUESTS = [
    "Quería hablar con {}.",
    "¿Me pone con {}, por favor?",
    "Buenos días, páseme con {}.",
    "Con {}, por favor.",
    "¿Puedo hablar con {}?",
]


def measure():
    entries = directory(0)
    turns = [
        call(entries, seed, functools.partial(_speak, RESERVED_VOICES[seed % 6], seed // 6 % 2))
        for seed in range(CALLS)
    ]
    right = CALLS - turns.count(None)
    name = f"Right person of {PEOPLE} within two turns, synthetic voices ({CALLS} calls)"
    yield Figure(name, right / CALLS, at_least=0.92)
    yield Figure("The same in one turn", turns.count(1) / CALLS)


def _speak(voice, has_seseo, text):
    return synthetic_speech(text, voice, "es-419" if has_seseo else "es")


def call(entries, seed, speak):
    """The turns that it took, or None."""
    chance = random.Random(seed)
    wanted, live = chance.choice(entries), LiveCall(reception.start_conversation(lambda: entries))
    short_name = f"{wanted.given_name} {wanted.surnames.split()[0]}"
    text = chance.choice(_REQUESTS).format(chance.choice([short_name, wanted.name]))
    for turn in (1, 2):
        reply = spoken_turn(live, speak(text))[0].reply
        if reply.task == "transfer" and reply.states.get("person") == wanted.name:
            return turn
        again = {"confirmation": "No, con {}.", None: "Quiero hablar con {}."}
        text = again.get(reply.expects, "{}.").format(wanted.name)
    return None


def directory(seed):
    def lines(name):
        return zipfile.Path(shared("data/text/text.zip"), name).read_text("utf-8").splitlines()

    # The lists of names have no accents, which a voice needs for the stress.
    words = [line.split()[0] for line in lines("es-word-counts.txt")]
    accented = {without_accents(word): word for word in words if word != without_accents(word)}
    chance = random.Random(seed)

    @functools.cache
    def commonest(file):
        names = [name.lower().split() for name in lines(file)[:600]]
        return [" ".join(accented.get(word, word) for word in name).title() for name in names]

    def drawn(file):
        return chance.choices(commonest(file), [1 / (rank + 10) for rank in range(600)])[0]

    people = {}
    while len(people) < PEOPLE:
        given_name = drawn(chance.choice(["es-male-names.txt", "es-female-names.txt"]))
        surnames = f"{drawn('es-surnames.txt')} {drawn('es-surnames.txt')}"
        people[given_name, surnames] = chance.choice(_DEPARTMENTS)
    return tuple(
        reception.Entry(number, *name, department, str(3000 + number))
        for number, (name, department) in enumerate(people.items())
    )
