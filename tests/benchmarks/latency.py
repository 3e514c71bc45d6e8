"""From the last sound of a turn to the first reply audio, at a client that sends in real time."""

import contextlib
import json
import tempfile
import time

import numpy as np

from recognizer.speech._audio import resample, to_pcm16
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks.common import Figure, synthetic_speech
from tests.caller import FRAME_SECONDS, Caller, frames, silence
from tests.site import Site

_RATE_HZ = 48_000
_TURNS = [
    "¿Qué películas hay mañana?",
    "Quiero ver La última cosecha.",
    "A las seis y cuarto.",
    "Tres entradas.",
    "Sí, por favor.",
]
_SILENT_BELOW_PEAK_DB = 35


def measure():
    calls = [[synthetic_speech(text, voice) for text in _TURNS] for voice in RESERVED_VOICES]
    delays_ms = []
    with tempfile.TemporaryDirectory() as home, Site(home) as site:
        for turns in calls:
            with Caller(site, _RATE_HZ) as caller:
                delays_ms += [1000 * _delay_seconds(caller, samples) for samples in turns]
    name = f"End of speech to first reply audio ({len(delays_ms)} turns)"
    yield Figure(f"{name}, median", np.median(delays_ms), "{:.0f} ms", at_most=800)
    yield Figure(f"{name}, 95th percentile", np.quantile(delays_ms, 0.95), "{:.0f} ms")


def _delay_seconds(caller, samples):
    samples = resample(samples, 16_000, _RATE_HZ)
    is_sound = np.abs(samples) > np.abs(samples).max() * 10 ** (-_SILENT_BELOW_PEAK_DB / 20)
    started = time.monotonic()
    speech_ends = started + np.flatnonzero(is_sound)[-1] / _RATE_HZ
    turn = None
    for number, frame in enumerate(
        frames(np.concatenate([samples, silence(5, _RATE_HZ)]), _RATE_HZ), 1
    ):
        # A microphone hands a frame over when its last sample has been recorded.
        with contextlib.suppress(TimeoutError):
            while True:
                message = caller.socket.recv(
                    max(started + number * FRAME_SECONDS - time.monotonic(), 0)
                )
                if isinstance(message, bytes):
                    delay = time.monotonic() - speech_ends
                    caller.receive("reply_end")
                    caller.send("played", turn=turn)
                    return delay
                turn = json.loads(message).get("turn", turn)
        caller.socket.send(to_pcm16(frame))
    raise TimeoutError("A turn got no reply.")
