"""Corrects what ordinary files get wrong about their sound: its clock and its scale."""

import math
from collections import Counter
from collections.abc import Iterable

import numpy as np

from recognizer.speech.audio._samples import Samples

_MIN_GAP_SECONDS = 0.1
# A smaller step back is an overlap or a slow clock, which a later gap makes up for.
_MIN_SPLICE_BACK_SECONDS = 1
# Some programs write the values of 16-, 24- or 32-bit integers as floating-point numbers.
_INTEGER_SCALE_BITS = (15, 23, 31)
# A floating-point recorder may go this far over full scale, which is 36 dB.
_MAX_HEADROOM_BITS = 6
_STRAY_SHARE = 0.02


class Clock:
    """Follows a stream's time stamps, and tells a gap in its sound from a splice.

    A gap is silence, which keeps later times true to a player's. At a splice the stamps go back,
    or further ahead than `max_gap_seconds`, and the sound simply carries on.
    """

    def __init__(self, start_seconds: float, max_gap_seconds: float) -> None:
        self._due_seconds = start_seconds
        self._max_gap_seconds = max_gap_seconds

    def silence_before(self, stamp_seconds: float | None, frame_seconds: float) -> float:
        """Takes the next frame's stamp and length, and returns the seconds missing before it."""
        step = 0 if stamp_seconds is None else stamp_seconds - self._due_seconds
        is_gap = _MIN_GAP_SECONDS < step <= self._max_gap_seconds
        is_splice = step > self._max_gap_seconds or step < -_MIN_SPLICE_BACK_SECONDS
        self._due_seconds += frame_seconds + (step if is_gap or is_splice else 0)
        return step if is_gap else 0


def full_scale_of(frames: Iterable[Samples]) -> float:
    """Returns what to divide floating-point sound by so that it fits between -1 and 1.

    It is a power of two. The loudest few frames are passed over, since they may be damaged.
    """
    peaks = (float(np.abs(frame).max(initial=0)) for frame in frames)
    counts = Counter(math.ceil(math.log2(peak)) for peak in peaks if 0 < peak < math.inf)
    strays = max(counts.total() * _STRAY_SHARE, 1)
    for bits in sorted(counts, reverse=True):
        if (strays := strays - counts[bits]) < 0:
            if bits > _MAX_HEADROOM_BITS:
                return 2.0 ** next((each for each in _INTEGER_SCALE_BITS if each >= bits), bits)
            return 2.0 ** max(bits, 0)
    return 1
