"""Choosing the next 20 ms that the far end hears."""

import collections
import itertools
from collections.abc import Iterator

import numpy as np

from webapp.telephone.rtp._messages import (
    FRAME_BYTES,
    FRAME_SECONDS,
    RATE_HZ,
    SILENT_FRAME,
    Mark,
)

# A live voice comes unevenly, so it starts once this much is waiting.
_VOICE_LEAD_BYTES = 3 * FRAME_BYTES
# With more than this waiting, its pauses are skipped, and so is one frame in every few.
_VOICE_LATE_BYTES = 10 * FRAME_BYTES
_HURRY_EVERY_FRAMES = 8
_QUIET_PEAK = 300
_MAX_VOICE_BYTES = 150 * FRAME_BYTES

# The ringing tone of Spain and most of Europe.
_RING_HZ = 425
_RING_SECONDS = 1.5
_RING_PAUSE_SECONDS = 3
_RING_PEAK = 4000


class Playback:
    """The sound that is waiting for one call: first speech, then a live voice, then any ringing."""

    def __init__(self) -> None:
        self.is_paused = False
        self._speech: collections.deque[bytearray | Mark] = collections.deque()
        self._voice = bytearray()
        self._is_voice_flowing = False
        self._late_frames = 0
        self._ringing: Iterator[bytes] | None = None

    @property
    def is_drained(self) -> bool:
        return not self._speech and len(self._voice) < _VOICE_LEAD_BYTES

    def add_speech(self, pcm: bytes) -> None:
        if self._speech and isinstance(last := self._speech[-1], bytearray):
            last += pcm
        else:
            self._speech.append(bytearray(pcm))

    def add_mark(self, mark: Mark) -> None:
        self._speech.append(mark)

    def add_voice(self, pcm: bytes) -> None:
        self._voice += pcm
        del self._voice[:-_MAX_VOICE_BYTES]

    def ring(self, *, is_ringing: bool) -> None:
        self._ringing = itertools.cycle(_ringing_frames()) if is_ringing else None

    def reached_marks(self) -> Iterator[Mark]:
        """Takes out the marks that have nothing left before them."""
        while self._speech and isinstance(mark := self._speech[0], Mark):
            self._speech.popleft()
            yield mark

    def next_frame(self) -> bytes:
        if self._speech and not self.is_paused and isinstance(first := self._speech[0], bytearray):
            frame = _take_frame(first)
            if not first:
                self._speech.popleft()
            return frame
        needed_bytes = FRAME_BYTES if self._is_voice_flowing else _VOICE_LEAD_BYTES
        self._is_voice_flowing = len(self._voice) >= needed_bytes
        if self._is_voice_flowing:
            self._catch_up()
            return _take_frame(self._voice)
        return next(self._ringing) if self._ringing else SILENT_FRAME

    def _catch_up(self) -> None:
        while len(self._voice) > _VOICE_LATE_BYTES and _is_quiet(self._voice[:FRAME_BYTES]):
            _take_frame(self._voice)
        if len(self._voice) > _VOICE_LATE_BYTES:
            self._late_frames += 1
            if self._late_frames % _HURRY_EVERY_FRAMES == 0:
                _take_frame(self._voice)


def _take_frame(pcm: bytearray) -> bytes:
    frame = bytes(pcm[:FRAME_BYTES])
    del pcm[:FRAME_BYTES]
    return frame.ljust(FRAME_BYTES, b"\0")


def _is_quiet(frame: bytearray) -> bool:
    return bool(np.abs(np.frombuffer(frame, "<i2").astype(int)).max() < _QUIET_PEAK)


def _ringing_frames() -> Iterator[bytes]:
    seconds = np.arange(round(_RING_SECONDS * RATE_HZ)) / RATE_HZ
    tone = bytearray((_RING_PEAK * np.sin(2 * np.pi * _RING_HZ * seconds)).astype("<i2").tobytes())
    while tone:
        yield _take_frame(tone)
    yield from itertools.repeat(SILENT_FRAME, round(_RING_PAUSE_SECONDS / FRAME_SECONDS))
