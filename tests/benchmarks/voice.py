"""Whisper base listens to replies that are in no voice's recording script."""

from pathlib import Path

from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import resample
from tests.benchmarks.common import Figure, held_out, whisper_hears, word_error_rate
from tts import shipped_voice

REPLIES = Path(__file__).with_name("replies.txt").read_text("utf-8").splitlines()


def measure():
    error = word_error_rate(REPLIES, heard(shipped_voice("es"), REPLIES))
    yield Figure(f"Whisper base's WER on the voice ({len(REPLIES)} replies)", error, at_most=0.13)
    texts = [row.text for row in held_out("es-sentences-test")]
    error = word_error_rate(texts, heard(shipped_voice("es"), texts))
    yield Figure(f"The same on open text ({len(texts)} sentences)", error, at_most=0.25)


def heard(voice, lines):
    return [
        whisper_hears(resample(voice.say(line), voice.rate_hz, SAMPLE_RATE_HZ), voice.language.code)
        for line in lines
    ]
