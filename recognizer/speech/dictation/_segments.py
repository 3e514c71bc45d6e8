"""Cutting speech into segments: at pauses, and where the voice changes without one."""

import itertools
from collections.abc import Iterator

import numpy as np

from recognizer.speech.audio import HOP_SAMPLES, Frames, Samples, cepstra, log_mel
from recognizer.speech.speakers import best_split
from recognizer.speech.turns import ACTIVITY_WINDOW_SAMPLES, Span, active_spans, speech_activity

# The weight of the BIC's penalty. At the textbook's 1, every change of vowel is a new speaker.
_PENALTY_WEIGHT = 2.3
_MIN_SIDE_FRAMES = 100
_STEP_FRAMES = 5
_SNAP_FRAMES = 30


def segments(samples: Samples) -> list[Span]:
    """Return each segment's first and last sample. Silence, and most noise, is in none of them."""
    activity = speech_activity(samples)
    found: list[Span] = []
    for first, last in active_spans(activity, samples):
        start, end = first * ACTIVITY_WINDOW_SAMPLES, last * ACTIVITY_WINDOW_SAMPLES
        features = cepstra(log_mel(samples[start:end]))
        windows = first + np.arange(len(features)) * HOP_SAMPLES // ACTIVITY_WINDOW_SAMPLES
        voiced = np.flatnonzero(activity[windows] > 0.5)
        cuts = (_quietest_near(features, voiced[index]) for index in _changes(features[voiced]))
        found += itertools.pairwise([start, *(start + cut * HOP_SAMPLES for cut in cuts), end])
    return found


def _changes(features: Frames) -> Iterator[int]:
    splits = np.arange(_MIN_SIDE_FRAMES, len(features) - _MIN_SIDE_FRAMES, _STEP_FRAMES)
    if split := best_split(features, splits, _PENALTY_WEIGHT):
        yield from _changes(features[:split])
        yield split
        yield from (split + later for later in _changes(features[split:]))


def _quietest_near(features: Frames, frame: int) -> int:
    """Move a cut to the quietest frame nearby, so that it falls between words."""
    first = frame - _SNAP_FRAMES
    loudness = np.convolve(features[first : frame + _SNAP_FRAMES, 0], np.ones(7), "valid")
    return int(first + loudness.argmin() + 3)
