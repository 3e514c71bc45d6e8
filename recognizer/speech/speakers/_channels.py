"""Tells the speakers of a call that was recorded with each of them on a channel of their own."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import uniform_filter1d

from recognizer.speech.audio import Samples
from recognizer.speech.speakers._moments import (
    MOMENT_SAMPLES,
    MOMENT_SECONDS,
    NOBODY,
    Labels,
    in_blocks,
    speech_moments,
)

# Ten decibels. A room's pair of microphones seldom parts people so far, and a line's echo is lower.
_LOUDER_POWER_RATIO = 10
_SMOOTHED_MOMENTS = 3
_MIN_ONE_SIDED_SHARE = 0.7
_MIN_SIDE_SECONDS = 0.5


def speaking_channels(stereo: Iterable[Samples], is_speech: NDArray[np.bool_]) -> Labels | None:
    """Returns the channel that speaks in each moment, or None unless the channels truly differ.

    They do if most of the speech is far louder in one of them, and each has some of it.
    """
    sides, done = np.full(len(is_speech), NOBODY), 0
    allowed = (1 - _MIN_ONE_SIDED_SHARE) * is_speech.sum()
    for block in in_blocks(stereo):
        found = _sides(block)[: len(sides) - done]
        sides[done : done + len(found)] = found
        done += len(found)
        # Most files fail early, which spares decoding the rest.
        if np.sum(is_speech[:done] & (sides[:done] == NOBODY)) > allowed:
            return None
    seconds = np.bincount(sides[sides != NOBODY], minlength=2) * MOMENT_SECONDS
    return sides if seconds.min() >= _MIN_SIDE_SECONDS else None


def _sides(block: Samples) -> Labels:
    """Returns, for each moment, the channel that has speech and is far the louder, if either is."""
    padded = np.pad(block, ((0, -len(block) % MOMENT_SAMPLES), (0, 0)))
    power = padded.reshape(-1, MOMENT_SAMPLES, 2).var(axis=1)
    power = uniform_filter1d(power, _SMOOTHED_MOMENTS, axis=0)
    sides = np.full(len(power), NOBODY)
    for channel, other in ((0, 1), (1, 0)):
        if (is_louder := power[:, channel] > _LOUDER_POWER_RATIO * power[:, other]).any():
            sides[is_louder & speech_moments(block[:, channel])] = channel
    return sides
