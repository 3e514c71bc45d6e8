"""The callers of `bookings`, ringing a real site by SIP over G.711, in real time.

Their speech is cut to the telephone band. Times are taken at the caller: when a sound was made, and
when the kernel received a packet.
"""

import contextlib
import functools
import itertools
import json
import random
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from types import SimpleNamespace

import aiortp
import numpy as np
import psutil
from scipy.signal import sosfilt

from recognizer.speech.audio import from_pcm16, resample, to_pcm16
from recognizer.speech.dictation import for_lines, shipped_transcriber
from recognizer.speech.training._kokoro import RESERVED_VOICES
from tests.benchmarks import bookings
from tests.benchmarks.common import (
    TELEPHONE_FILTER,
    Figure,
    cached_speech_path,
    held_out,
    scored_words,
    speech_end,
    synthetic_speech,
)
from tests.benchmarks.data import shared
from tests.site import SERVE_WITH_TELEPHONE, Site, eventually
from tests.telephone import FRAME_SECONDS, PCMA, PCMU, Phone, Relay, status
from webapp.telephone.rtp._coding import Coder

_FRAME_SAMPLES = round(16_000 * FRAME_SECONDS)
_LOSS = 0.03
_JITTER_SECONDS = 0.04
_BOOKINGS_AT_ONCE = 10
_TIMED_AT_ONCE = 6
_INTERRUPTIONS = 24
_INTERRUPTIONS_AT_ONCE = 4
_LOAD_AT_ONCE = 30
_START_WITHIN_SECONDS = 5
# No pause inside a reply is this long.
_REPLY_OVER_SECONDS = 1.0
_STOPPED_FRAMES = 8

_caller_numbers = itertools.count(600_000_000)
_synthesising = threading.Lock()


def measure():
    yield from words()
    for seed in range(bookings.CALLS):
        # A rehearsal has most of the callers' speech synthesised before they ring.
        bookings.call(seed, RESERVED_VOICES[seed % 6])
    with running_site() as site:
        yield from completed_bookings(site)
        yield from timings(site)


def words():
    rows = held_out("es-words-test")
    one_of = for_lines(shared("data/speech/es-words-500.txt"), shipped_transcriber("es"), "es")

    def is_right(row, law):
        narrow = resample(_in_band(row.samples()), 16_000, 8000)
        pcm = Coder(law).decode(aiortp.get_codec(law).encode(to_pcm16(narrow)))
        return scored_words(one_of(from_pcm16(pcm))[0]) == scored_words(row.text)

    for name, law in (("A-law", PCMA), ("µ-law", PCMU)):
        share = np.mean([is_right(row, law) for row in rows])
        yield Figure(f"es-words-test through G.711, {name} ({len(rows)})", share, at_least=0.94)


@contextlib.contextmanager
def running_site():
    command = (*SERVE_WITH_TELEPHONE, "--no-worker")
    with (
        tempfile.TemporaryDirectory() as home,
        Site(home, command, DJANGO_SETTINGS_MODULE="tests.benchmarks.telephone_settings") as site,
    ):
        web = psutil.Process(site.process.pid)
        while web.cpu_percent(1) > 10:
            pass  # The other languages are still being prepared.
        yield site
        assert "Traceback" not in site.output, site.output


def completed_bookings(site):
    for name, is_impaired, target in (
        ("clean", False, 0.95),
        (f"with {_LOSS:.0%} loss and ±{1000 * _JITTER_SECONDS:.0f} ms of jitter", True, 0.9),
    ):
        book = functools.partial(_book, site, is_impaired=is_impaired)
        outcomes = [call.outcome for call in _at_once(_BOOKINGS_AT_ONCE, book, bookings.CALLS)]
        yield Figure(
            f"Bookings over G.711, {name}, synthetic voices ({len(outcomes)} calls)",
            outcomes.count("right") / len(outcomes),
            at_least=target,
        )
        yield Figure("Wrong bookings made", outcomes.count("wrong"), "{}", at_most=0)


def timings(site):
    book = functools.partial(_book, site)
    delays = [
        ms for call in _at_once(_TIMED_AT_ONCE, book, _TIMED_AT_ONCE) for ms in call.delays_ms
    ]
    name = f"End of speech to first reply packet, median ({len(delays)} turns)"
    yield Figure(name, np.median(delays), "{:.0f} ms", at_most=550)

    interrupt = functools.partial(_interrupt, site, _start_of_longest_stretch(site))
    waits = _at_once(_INTERRUPTIONS_AT_ONCE, interrupt, _INTERRUPTIONS, within_seconds=1)
    name = f"Speech over a reply to its last packet, median ({len(waits)} calls)"
    yield Figure(name, np.median(waits), "{:.0f} ms", at_most=300)
    yield Figure("90th percentile", np.quantile(waits, 0.9, method="higher"), "{:.0f} ms")

    calls = _at_once(_LOAD_AT_ONCE, book, _LOAD_AT_ONCE)
    at_once = max(sum(c.began <= each.began < c.ended for c in calls) for each in calls)
    yield Figure("Calls at once", at_once, "{}", at_least=_LOAD_AT_ONCE)
    lateness = np.concatenate([call.lateness_seconds for call in calls])
    name = f"Their frames that were over 20 ms late, or missing ({len(lateness)})"
    yield Figure(name, np.mean(lateness > FRAME_SECONDS), "{:.2%}", at_most=0.01)
    delays = [ms for call in calls for ms in call.delays_ms]
    yield Figure(f"Their wait for a reply, median ({len(delays)})", np.median(delays), "{:.0f} ms")
    yield Figure("95th percentile", np.quantile(delays, 0.95), "{:.0f} ms")
    yield Figure("Their bookings completed", np.mean([c.outcome == "right" for c in calls]))


def _at_once(count, make_call, total, within_seconds=_START_WITHIN_SECONDS):
    def staggered(number):
        time.sleep(within_seconds * number / count if number < count else 0)
        return make_call(number)

    with ThreadPoolExecutor(count) as callers:
        return list(callers.map(staggered, range(total)))


class _Caller(bookings._Caller):
    """The Spanish caller of `bookings` that has this seed, with its voice."""

    def __init__(self, seed):
        script = bookings._SCRIPTS["es"]
        super().__init__(random.Random(seed), script, bookings.FILMS)
        self._voice, self._accent = RESERVED_VOICES[seed % 6], script["accents"][seed // 6 % 2]

    def speech(self, exchange, phone=None):
        """Its next turn. The call is on hold while one is synthesised that was not rehearsed."""
        wanted = self.next_turn(exchange), self._voice, self._accent
        if phone and not cached_speech_path(*wanted).exists():
            phone.invite(phone.offer(direction="sendonly"))
            with _synthesising:
                synthetic_speech(*wanted)
            phone.invite()
        return _in_band(synthetic_speech(*wanted))


@dataclass
class _Call:
    began: float
    ended: float = 0.0
    outcome: str = "gave up"
    delays_ms: list = field(default_factory=list)
    lateness_seconds: np.ndarray | None = None


def _book(site, seed, *, is_impaired=False):
    """One caller of `bookings`, who hears each reply out. The laws of G.711 take turns."""
    number = next(_caller_numbers)
    meanings = Path(site.environment["LOCUTORIO_HOME"], f"{number}.jsonl")
    meanings.touch()
    with (
        Relay(_LOSS, _JITTER_SECONDS, seed) if is_impaired else contextlib.nullcontext() as relay,
        Phone(site.sip_port, codec=(PCMA, PCMU)[seed % 2], caller=number, relay=relay) as phone,
    ):
        assert status(phone.invite()) == 200
        call = _Call(time.time())
        _converse(phone, seed, meanings, call)
        call.ended = time.time()
    call.lateness_seconds = _lateness_seconds(phone.heard)
    return call


def _converse(phone, seed, meanings, call):
    caller = _Caller(seed)
    exchange, turns, since = None, [], 0
    for _ in range(bookings._MAX_TURNS):
        phone.hear_out(since, _REPLY_OVER_SECONDS)
        speech = caller.speech(exchange, phone)
        since, before = len(phone.heard), len(turns)
        sent_at = phone.say(speech)
        eventually(lambda n=before: meanings.read_text().count("\n") > n or not phone.is_up)
        if not phone.is_up:
            return
        ended_at = _made_at(sent_at, speech_end(speech))
        call.delays_ms.append(1000 * (phone.wait_for_sound(since).at - ended_at))
        turns = [json.loads(line) for line in meanings.read_text().split("\n")[:-1]]
        if outcome := next(filter(None, (turn["outcome"] for turn in turns)), None):
            if "code" in outcome:
                is_right = all(outcome[slot] == value for slot, value in caller.goal.items())
                call.outcome = "right" if is_right else "wrong"
            return
        exchange = SimpleNamespace(
            slots={name: value for turn in turns for name, value in turn["slots"].items()},
            reply=SimpleNamespace(expects=turns[-1]["expects"]),
        )


def _start_of_longest_stretch(site):
    """The frame of the greeting after which it goes on longest, so that no pause flatters us."""
    with Phone(site.sip_port, caller=next(_caller_numbers)) as phone:
        phone.invite()
        phone.hear_out(0, _REPLY_OVER_SECONDS)
    audible = np.flatnonzero([frame.is_audible for frame in phone.heard])
    stretches = np.split(audible, np.flatnonzero(np.diff(audible) > _STOPPED_FRAMES // 2) + 1)
    return max(stretches, key=len)[0] - audible[0]


def _interrupt(site, start_frame, seed):
    """Milliseconds from where the speech reaches a tenth of its peak to the reply's last sound."""
    speech = _Caller(seed).speech(None)
    with Phone(site.sip_port, caller=next(_caller_numbers)) as phone:
        phone.invite()
        greeted_at = phone.wait_for_sound().at
        time.sleep(max(0, greeted_at + start_frame * FRAME_SECONDS - time.time()))
        onset = np.argmax(np.abs(speech) > 0.1 * np.abs(speech).max())
        began_at = _made_at(phone.say(speech), onset)

        def last_sound_at():
            times = [began_at, *(f.at for f in phone.heard if f.is_audible and f.at > began_at)]
            pairs = itertools.pairwise([*times, phone.heard[-1].at])
            return next((a for a, b in pairs if b - a > _STOPPED_FRAMES * FRAME_SECONDS), None)

        return 1000 * (eventually(last_sound_at) - began_at)


def _in_band(samples):
    return np.float32(sosfilt(TELEPHONE_FILTER, samples))


def _made_at(sent_at, sample):
    """When a sample was spoken. A handset sends a frame once it has all of it."""
    frame, place = divmod(sample, _FRAME_SAMPLES)
    return sent_at[frame] - FRAME_SECONDS * (1 - place / _FRAME_SAMPLES)


def _lateness_seconds(frames):
    """How far each frame was behind the beat of the earliest. One that never came is infinite."""
    ticks = np.array([frame.timestamp for frame in frames], np.uint32)
    seconds = (ticks - ticks[0]).view(np.int32) / 8000
    offsets = np.array([frame.at for frame in frames]) - seconds
    # Timestamps run on through a hold, but sequence numbers do not.
    numbers = np.array([frame.number for frame in frames], np.uint16)
    missing = max(0, np.ptp((numbers - numbers[0]).view(np.int16)) + 1 - len(frames))
    return np.concatenate([offsets - offsets.min(), np.full(missing, np.inf)])
