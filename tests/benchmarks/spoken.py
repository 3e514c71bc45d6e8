"""The typed turns of `understanding`, spoken in the reserved voices, on records of their own."""

import re
import time

import numpy as np

from dialogue import Conversation
from dialogue.management._customisation import UNCUSTOMISED, Customisation
from recognizer.speech.models import general_ngram, load_whisper_scorer
from tests.benchmarks import understanding
from tests.benchmarks.common import (
    SPANISH,
    CountingEar,
    Figure,
    in_a_reserved_voice,
    kokoro,
    whisper_hears,
)
from tests.reference import converted_whisper_base, text_encoder
from tts import shipped_voice

_TURNS_IN_A_DOMAIN = 60
_RARE_TURNS_IN_A_DOMAIN = 15
_TIMED_TURNS = 8


def measure():
    yield from with_both_ears()
    turns = spoken_turns()
    rescored = Customisation(rescorer=load_whisper_scorer(converted_whisper_base()))
    yield Figure(
        "By the grammar with the Whisper scorer", _exact(turns, Conversation.listen, rescored)
    )
    theirs = _exact(turns, lambda conversation, samples: conversation.read(whisper_hears(samples)))
    yield Figure("Whisper base feeding the same understanding", theirs)
    yield from _work(turns[:: len(turns) // _TIMED_TURNS])


def with_both_ears():
    turns, ear = spoken_turns(), CountingEar()
    with_encoder = Customisation(encoder=text_encoder())

    def listen_twice(conversation, samples):
        conversation.second_ear = ear
        return conversation.listen(samples)

    name = f"Exact intent and slots on spoken turns, with the second ear ({len(turns)})"
    yield Figure(name, _exact(turns, listen_twice, with_encoder), at_least=0.95)
    yield Figure("Of those, heard again", ear.turns_heard / len(turns))
    yield Figure(
        "By the grammar alone, with no encoder", _exact(turns, Conversation.listen), at_least=0.92
    )
    typed = [(domain, row, row["text"]) for domain, row, _ in turns]
    yield Figure("The same turns, typed", _exact(typed, Conversation.read, with_encoder))
    rare = spoken_turns(_RARE_TURNS_IN_A_DOMAIN, has_rare_words=True)
    name = f"Turns with a rare word or a typo, with the second ear ({len(rare)})"
    yield Figure(name, _exact(rare, listen_twice, with_encoder))
    yield Figure("By the grammar alone", _exact(rare, Conversation.listen))


def _exact(turns, answer, customisation=UNCUSTOMISED):
    return np.mean(
        [
            understanding.is_exact(row, answer(understanding.led(domain, row, customisation), said))
            for domain, row, said in turns
        ]
    )


def spoken_turns(count=_TURNS_IN_A_DOMAIN, *, has_rare_words=False):
    """Evenly from those whose every word is known, or from the rest, in which typos are spoken."""
    found = []
    for domain in understanding.LEADS:
        names = " ".join(record.value for record in understanding.start(domain).records())
        known = {*SPANISH.words(names), *(n[0] for n in general_ngram(SPANISH).log_probabilities)}
        rows = [
            row
            for row in understanding.rows(understanding.TURNS / f"{domain}.tsv")
            if re.search(r"\w", row["text"])
            and known.issuperset(SPANISH.words(row["text"])) != has_rare_words
        ]
        for number, place in enumerate(np.linspace(0, len(rows) - 1, count, dtype=int)):
            found.append((domain, rows[place], in_a_reserved_voice(rows[place]["text"], number)))
    return found


def _work(turns):
    """Processor time to hear a turn and to say its reply, with no phrase already made."""
    voice, ours, theirs = shipped_voice("es"), 0.0, 0.0
    kokoro()
    for domain, row, samples in turns:
        conversation = understanding.led(domain, row)
        conversation.recognizer()
        voice._spoken.cache_clear()
        started = time.process_time()
        reply = conversation.speakable(conversation.listen(samples).reply.text)
        voice.say(reply)
        ours, started = ours + time.process_time() - started, time.process_time()
        whisper_hears(samples)
        kokoro().speak(SPANISH.spell_out(reply), {"ef_dora": 1.0})
        theirs += time.process_time() - started
    name = (
        f"Whisper base plus Kokoro's work for a turn, against our {1000 * ours / len(turns):.0f} ms"
    )
    yield Figure(name, theirs / ours, "{:.0f} ×", at_least=20)
