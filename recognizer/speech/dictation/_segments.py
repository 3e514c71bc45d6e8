"""Cutting speech into segments: at pauses, and where the voice changes without one."""

import itertools
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from recognizer.speech._audio import Samples
from recognizer.speech._features import HOP_SAMPLES, Frames, cepstra, log_mel
from recognizer.speech._regions import Span, active_spans, speech_activity
from recognizer.speech._turns import WINDOW_SAMPLES

# The weight of the BIC's penalty. At the textbook's 1, every change of vowel is a new speaker.
_PENALTY_WEIGHT = 2.3
_MIN_SIDE_FRAMES, _STEP_FRAMES = 100, 5
_SNAP_FRAMES = 30


def segments(samples: Samples) -> list[Span]:
    """From sample to sample. Silence, and most noise, is in none of them."""
    activity = speech_activity(samples)
    found: list[Span] = []
    for first, last in active_spans(activity):
        start, end = first * WINDOW_SAMPLES, last * WINDOW_SAMPLES
        features = cepstra(log_mel(samples[start:end]))
        windows = first + np.arange(len(features)) * HOP_SAMPLES // WINDOW_SAMPLES
        voiced = np.flatnonzero(activity[windows] > 0.5)
        cuts = (_quietest_near(features, voiced[index]) for index in _changes(features[voiced]))
        found += itertools.pairwise([start, *(start + cut * HOP_SAMPLES for cut in cuts), end])
    return found


def _changes(features: Frames) -> Iterator[int]:
    """Where two Gaussians explain the frames better than one, by Chen and Gopalakrishnan's BIC."""
    count, size = features.shape
    splits = np.arange(_MIN_SIDE_FRAMES, count - _MIN_SIDE_FRAMES, _STEP_FRAMES)
    if not len(splits):
        return
    centred = (features - features.mean(axis=0)).astype(np.float64)
    sums, squares = centred.cumsum(axis=0), np.einsum("ti,tj->tij", centred, centred).cumsum(axis=0)
    before = _cost(splits, sums[splits - 1], squares[splits - 1])
    after = _cost(count - splits, sums[-1] - sums[splits - 1], squares[-1] - squares[splits - 1])
    gains = _cost(np.array([count]), sums[-1:], squares[-1:]) - before - after
    if gains.max() > _PENALTY_WEIGHT / 2 * (size + size * (size + 1) / 2) * np.log(count):
        split = int(splits[gains.argmax()])
        yield from _changes(features[:split])
        yield split
        yield from (split + later for later in _changes(features[split:]))


def _cost(
    counts: NDArray[np.int64], sums: NDArray[np.float64], squares: NDArray[np.float64]
) -> NDArray[np.float64]:
    means = sums / counts[:, None]
    covariances = squares / counts[:, None, None] - np.einsum("ni,nj->nij", means, means)
    return np.asarray(
        counts / 2 * np.linalg.slogdet(covariances + 1e-3 * np.eye(means.shape[1]))[1]
    )


def _quietest_near(features: Frames, frame: int) -> int:
    """So that the cut falls between words."""
    first = frame - _SNAP_FRAMES
    loudness = np.convolve(features[first : frame + _SNAP_FRAMES, 0], np.ones(7), "valid")
    return int(first + loudness.argmin() + 3)
