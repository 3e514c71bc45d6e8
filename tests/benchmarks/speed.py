"""Dictation as a whole process beside Whisper's, and turns as the records grow."""

import json
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from dialogue.domains import cinema, reception
from tests.benchmarks import bookings, directory
from tests.benchmarks.common import Figure, held_out, word_error_rate
from tests.caller import speech
from tests.reference import converted_whisper_base
from tests.site import LOCUTORIO
from tts import shipped_voice

_WHISPER = """
import sys
from faster_whisper import WhisperModel
model = WhisperModel(sys.argv[1], compute_type="int8", cpu_threads=2)
for file in sys.argv[2:]:
    passages, _ = model.transcribe(file, language="es", temperature=0, without_timestamps=True)
    print(" ".join(passage.text for passage in passages))
"""


def measure():
    yield from dictation()
    for name, start, turns in (
        (
            "films, from 8",
            _cinema,
            ["¿Qué hay mañana?", "Dos entradas para Tormenta de arena.", "A las nueve."],
        ),
        (
            "people, from 100",
            _reception,
            ["¿Cuál es la extensión de Ana García?", "Quiero hablar con Pablo."],
        ),
    ):
        few, many = (_turn_seconds(start(times), turns) for times in (1, 10))
        yield Figure(
            f"Turn time with ten times the {name}, against {1000 * few:.0f} ms",
            many / few,
            "{:.2f} ×",
            at_most=2,
        )


def dictation():
    rows, whisper = held_out("es-sentences-test"), converted_whisper_base()
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{number}.opus") for number in range(len(rows))]
        for file, row in zip(files, rows, strict=True):
            file.write_bytes(row.location.read_bytes())

        def run(*command):
            started = time.monotonic()
            lines = subprocess.check_output([*command, *files], text=True).splitlines()
            texts = [json.loads(line)["text"] for line in lines] if "--json" in command else lines
            return word_error_rate([row.text for row in rows], texts), time.monotonic() - started

        ours, seconds = run(LOCUTORIO, "transcribe", "--json")
        yield Figure("es-sentences-test, open dictation, WER", ours, at_most=0.45)
        yield Figure(
            "With the Whisper scorer",
            run(LOCUTORIO, "transcribe", "--json", "--teacher", whisper)[0],
        )
        theirs, their_seconds = run(sys.executable, "-c", _WHISPER, whisper)
        yield Figure("Whisper base", theirs)
    name = f"Speed as a whole process ({seconds:.1f} s), against Whisper base on both cores"
    yield Figure(name, their_seconds / seconds, "{:.1f} ×", at_least=5)


def _cinema(times):
    chance, words = random.Random(0), " ".join(bookings.FILMS).split()
    more = {" ".join(chance.sample(words, 4)): ["18:00", "21:15"] for _ in range(8 * (times - 1))}
    box_office = cinema.MemoryBoxOffice(bookings.programme(bookings.FILMS | more))
    return lambda: cinema.start_conversation(box_office, lambda: bookings.NOW)


def _reception(times):
    entries = tuple(directory.directory(0)[: 100 * times])
    return lambda: reception.start_conversation(lambda: entries)


def _turn_seconds(start, turns):
    """Hearing, deciding and the first phrase of the voice. The first call builds the graphs."""
    calls = []
    for _ in range(6):
        conversation, started = start(), time.process_time()
        for text in turns:
            shipped_voice("es")._spoken.cache_clear()
            next(
                shipped_voice("es").phrases(
                    conversation.speakable(conversation.listen(speech(text)).reply.text)
                )
            )
        calls.append((time.process_time() - started) / len(turns))
    return np.median(calls[1:])
