"""Moments: the short steps of time in which speech is described and given to a speaker."""

import math
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from recognizer.speech._transcript import Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.turns import ACTIVITY_WINDOW_SAMPLES, speech_activity

#: For each moment, the index of its speaker, or `NOBODY`.
Labels = NDArray[np.intp]

NOBODY = -1
MOMENT_SECONDS = 0.12
MOMENT_SAMPLES = round(MOMENT_SECONDS * SAMPLE_RATE_HZ)
_BLOCK_SAMPLES = 250 * MOMENT_SAMPLES
_SPEECH_ABOVE_PROBABILITY = 0.5


def in_blocks(pieces: Iterable[Samples]) -> Iterator[Samples]:
    """Cuts and joins audio into blocks of half a minute, so that memory stays bounded."""
    pending: list[Samples] = []
    count = 0
    for piece in pieces:
        pending.append(piece)
        count += len(piece)
        if count >= _BLOCK_SAMPLES:
            joined = np.concatenate(pending) if pending[1:] else piece
            *blocks, rest = np.split(joined, range(_BLOCK_SAMPLES, count + 1, _BLOCK_SAMPLES))
            yield from blocks
            pending, count = [rest], len(rest)
    if count:
        yield np.concatenate(pending)


def speech_moments(samples: Samples) -> NDArray[np.bool_]:
    """Tells, for each moment, whether the voice detector hears speech in it."""
    padded = np.pad(samples, (0, -len(samples) % MOMENT_SAMPLES))
    middles = np.arange(MOMENT_SAMPLES // 2, len(padded), MOMENT_SAMPLES)
    return speech_activity(padded)[middles // ACTIVITY_WINDOW_SAMPLES] > _SPEECH_ABOVE_PROBABILITY


def moments_of(word: Word) -> slice:
    """Returns the moments in which a word is said, which are at least one."""
    first = max(round(word.start_seconds / MOMENT_SECONDS), 0)
    return slice(first, max(math.ceil(word.end_seconds / MOMENT_SECONDS), first + 1))


def runs(is_true: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """Returns where each run of true values starts and ends."""
    edges = np.flatnonzero(np.diff(is_true, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
