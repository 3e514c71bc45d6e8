"""Dictation as a whole process beside Whisper's, and turns as the records grow."""

import itertools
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

# Whisper costs the same for any audio up to 30 s. It prints each window's count of clips and text.
_WHISPER = """
import json, sys
import numpy as np
from faster_whisper import WhisperModel, decode_audio
folder, window_seconds, beam_size, *files = sys.argv[1:]
model = WhisperModel(folder, compute_type="int8", cpu_threads=2)
windows = []
for clip in map(decode_audio, files):
    if not windows or sum(map(len, windows[-1])) + len(clip) > 16_000 * int(window_seconds):
        windows.append([])
    windows[-1].append(clip)
for clips in windows:
    passages, _ = model.transcribe(
        np.concatenate(clips),
        language="es",
        beam_size=int(beam_size),
        temperature=0,
        without_timestamps=True,
    )
    print(json.dumps({"clips": len(clips), "text": " ".join(each.text for each in passages)}))
"""
#: Ways to feed Whisper: the seconds of clips that share a window, and the size of its beam.
_WHISPER_SETTINGS = {
    "a clip at a time": (0, 5),
    "windows of 28 s, as our engine feeds it": (28, 5),
    "windows of 28 s, greedy": (28, 1),
}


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

        texts = [row.text for row in rows]
        ours, seconds = _timed([LOCUTORIO, "transcribe", "--json", *files], texts)
        yield Figure("es-sentences-test, open dictation, WER", ours, at_most=0.45)
        rescored, _ = _timed(
            [LOCUTORIO, "transcribe", "--json", "--teacher", whisper, *files], texts
        )
        yield Figure("With the Whisper scorer", rescored)
        their_seconds = []
        for name, settings in _WHISPER_SETTINGS.items():
            command = [sys.executable, "-c", _WHISPER, whisper, *map(str, settings), *files]
            theirs, spent = _timed(command, texts)
            their_seconds.append(spent)
            yield Figure(f"Whisper base, {name}: WER", theirs)
            yield Figure("Our speed against that", spent / seconds, "{:.1f} ×")
    name = f"Speed as a whole process ({seconds:.1f} s), against Whisper base at its quickest"
    yield Figure(name, min(their_seconds) / seconds, "{:.1f} ×", at_least=5)


def _timed(command, references):
    """Returns the word error rate of a command that prints JSON lines, and the seconds it took."""
    started = time.monotonic()
    output = subprocess.check_output(command, text=True)
    seconds = time.monotonic() - started
    results, left = [json.loads(line) for line in output.splitlines()], iter(references)
    said = [" ".join(itertools.islice(left, result.get("clips", 1))) for result in results]
    return word_error_rate(said, [result["text"] for result in results]), seconds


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
