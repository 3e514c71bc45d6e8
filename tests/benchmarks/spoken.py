"""The typed turns of `understanding`, spoken in the reserved voices, on records of their own."""

import re
import time

import numpy as np

from dialogue.management._customisation import UNCUSTOMISED, Customisation
from recognizer.speech.models import general_ngram, load_whisper_scorer
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks import understanding
from tests.benchmarks.common import (
    SPANISH,
    Figure,
    kokoro,
    synthetic_speech,
    whisper_hears,
)
from tests.reference import converted_whisper_base
from tts import shipped_voice

_TURNS_IN_A_DOMAIN, _TIMED_TURNS = 60, 8


def measure():
    turns, rescored = (
        spoken_turns(),
        Customisation(rescorer=load_whisper_scorer(converted_whisper_base())),
    )

    def exact(answer, customisation=UNCUSTOMISED):
        return np.mean(
            [
                understanding.is_exact(
                    row, answer(understanding.led(domain, row, customisation), samples)
                )
                for domain, row, samples in turns
            ]
        )

    theirs = exact(lambda conversation, samples: conversation.read(whisper_hears(samples)))
    name = f"Exact intent and slots on spoken turns ({len(turns)})"
    yield Figure(
        name,
        exact(lambda conversation, samples: conversation.listen(samples)),
        at_least=max(0.92, theirs),
    )
    yield Figure(
        "With the Whisper scorer",
        exact(lambda conversation, samples: conversation.listen(samples), rescored),
    )
    yield Figure("Whisper base feeding the same understanding", theirs)
    yield from _work(turns[:: len(turns) // _TIMED_TURNS])


def spoken_turns():
    """Evenly from those without typos, which nobody would say."""
    found = []
    for domain in understanding.LEADS:
        names = " ".join(record.value for record in understanding.start(domain).records())
        known = {*SPANISH.words(names), *(n[0] for n in general_ngram(SPANISH).log_probabilities)}
        rows = [
            row
            for row in understanding.rows(understanding.TURNS / f"{domain}.tsv")
            if re.search(r"\w", row["text"]) and set(SPANISH.words(row["text"])) <= known
        ]
        for number, place in enumerate(
            np.linspace(0, len(rows) - 1, _TURNS_IN_A_DOMAIN, dtype=int)
        ):
            voice, accent = RESERVED_VOICES[number % 6], ["es", "es-419"][number // 6 % 2]
            found.append(
                (domain, rows[place], synthetic_speech(rows[place]["text"], voice, accent))
            )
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
