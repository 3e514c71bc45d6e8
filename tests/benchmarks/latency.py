"""From the last sound of a turn to the first reply audio, at clients that send in real time."""

import asyncio
import json
import tempfile
import time

import numpy as np
import psutil
from websockets.asyncio.client import connect

from recognizer.speech.audio import resample, to_pcm16
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks.common import Figure, speech_end, synthetic_speech
from tests.caller import FRAME_SECONDS, Caller, frames, silence, speech
from tests.reference import converted_whisper, text_encoder
from tests.site import Site, eventually

_RATE_HZ, _CALLS_AT_ONCE = 48_000, 30
_TURNS = [
    "¿Qué películas hay mañana?",
    "Quiero ver La última cosecha.",
    "A las seis y cuarto.",
    "Tres entradas.",
    "Sí, por favor.",
]
_QUESTIONS = [
    "¿Dónde puedo dejar la moto?",
    "¿Los jubilados pagan menos?",
    "Ayer me dejé la bufanda en la sala.",
    "¿Qué autobús me deja cerca?",
    "¿Aceptan tarjeta o solo efectivo?",
]
_LONGEST_REPLY_SECONDS = 3


def measure():
    calls = [in_voice(_TURNS, voice) for voice in RESERVED_VOICES]
    with tempfile.TemporaryDirectory() as home:
        with Site(home):
            pass
        speech(_TURNS[0])
        started = time.monotonic()
        with Site(home) as site:
            with Caller(site) as caller:
                caller.say(_TURNS[0])
            name = "Second start, to the first spoken answer"
            yield Figure(name, time.monotonic() - started, "{:.1f} s", at_most=15)
            yield from _delays(site, calls)
            install_second_ear(site)
            yield from delays_with_both_ears(site, calls)


def in_voice(texts, voice):
    return [resample(synthetic_speech(text, voice), 16_000, _RATE_HZ) for text in texts]


def install_second_ear(site):
    text_encoder()
    site.run("install_encoder")
    site.run("install_whisper", converted_whisper("whisper-small"))
    with Caller(site):
        eventually(lambda: "now have a second ear" in site.output, 300)
    _when_idle(site)


def delays_with_both_ears(site, calls):
    booking = [delay for turns in calls for delay in asyncio.run(_call(site, turns))]
    name = f"With the second ear installed, the turns of a booking ({len(booking)}), median"
    yield Figure(name, np.median(booking), "{:.0f} ms", at_most=450)
    heard, asking = [], [in_voice(_QUESTIONS, voice) for voice in RESERVED_VOICES[: len(calls)]]
    delays = [delay for turns in asking for delay in asyncio.run(_call(site, turns, heard=heard))]
    # The grammar's words have neither capitals nor punctuation.
    again = [delay for delay, text in zip(delays, heard, strict=True) if text != text.lower()]
    name = f"Free questions that it heard ({len(again)} of {len(delays)}), median"
    yield Figure(name, np.median(again), "{:.0f} ms", at_most=1200)
    yield Figure("The slowest", max(again), "{:.0f} ms")


def _when_idle(site):
    """Its web process, once that has prepared its models and its other languages."""
    web = psutil.Process(site.process.pid)
    while web.cpu_percent(1) > 10:
        pass
    return web


def _delays(site, calls):
    web = _when_idle(site)
    alone = [delay for turns in calls for delay in asyncio.run(_call(site, turns))]
    name = f"End of speech to first reply audio ({len(alone)} turns)"
    yield Figure(f"{name}, median", np.median(alone), "{:.0f} ms", at_most=450)
    yield Figure("95th percentile", np.quantile(alone, 0.95), "{:.0f} ms", at_most=800)

    before = web.memory_info().rss
    together, peak = asyncio.run(_together(site, calls, web))
    name = f"With {_CALLS_AT_ONCE} calls at once ({len(together)} turns)"
    yield Figure(f"{name}, median", np.median(together), "{:.0f} ms")
    yield Figure("95th percentile", np.quantile(together, 0.95), "{:.0f} ms", at_most=1000)
    yield Figure(
        "Memory for each call", (peak - before) / _CALLS_AT_ONCE / 1e6, "{:.1f} MB", at_most=20
    )


async def _together(site, calls, web):
    """They start over five seconds, and each lasts about 25."""
    running = asyncio.gather(
        *(
            _call(site, calls[n % len(calls)], 5 * n / _CALLS_AT_ONCE, is_patient=True)
            for n in range(_CALLS_AT_ONCE)
        )
    )
    peak = 0
    while not running.done():
        peak = max(peak, web.memory_info().rss)
        await asyncio.sleep(0.5)
    return np.concatenate(running.result()), peak


async def _call(site, turns, after_seconds=0, *, is_patient=False, heard=None):
    """The microphone never stops. A patient caller listens to the start of each reply.

    A filler does not count as a reply. `heard` gathers the words that each turn was taken for.
    """
    await asyncio.sleep(after_seconds)
    url = site.url.replace("http", "ws") + "/ws/call/cinema/"
    async with connect(url, origin=site.url, proxy=None, max_queue=None) as socket:
        await socket.send(json.dumps({"type": "start", "sample_rate": _RATE_HZ}))
        delays_ms = []
        for samples in [silence(0, _RATE_HZ), *turns]:
            ends_at = time.monotonic() + (speech_end(samples) if len(samples) else 0) / _RATE_HZ
            talking = asyncio.create_task(_send(socket, samples))
            first_sound_at = reply = None
            async with asyncio.timeout(30):
                async for message in socket:
                    if isinstance(message, bytes):
                        first_sound_at = first_sound_at or (reply and time.monotonic())
                    elif (content := json.loads(message))["type"] == "reply":
                        reply = content
                    elif content["type"] == "reply_end":
                        break
            if heard is not None and len(samples):
                heard.append(reply.get("heard", ""))
            delays_ms.append(1000 * (first_sound_at - ends_at))
            await asyncio.sleep(_LONGEST_REPLY_SECONDS * is_patient)
            talking.cancel()
            await socket.send(json.dumps({"type": "played", "turn": content["turn"]}))
    return delays_ms[1:]


async def _send(socket, samples):
    started = time.monotonic()
    for number, frame in enumerate(
        frames(np.concatenate([samples, silence(30, _RATE_HZ)]), _RATE_HZ), 1
    ):
        # A microphone hands a frame over when its last sample has been recorded.
        await asyncio.sleep(started + number * FRAME_SECONDS - time.monotonic())
        await socket.send(to_pcm16(frame))
