"""Cutting a recording at its pauses."""

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import Samples
from recognizer.speech.turns._voice_activity import (
    ACTIVITY_WINDOW_SAMPLES,
    ACTIVITY_WINDOW_SECONDS,
    VoiceActivity,
)

Span = tuple[int, int]

_SPEECH_ABOVE, _SILENCE_BELOW = 0.5, 0.25
_MIN_PAUSE_WINDOWS = round(0.7 / ACTIVITY_WINDOW_SECONDS)
_MARGIN_WINDOWS = round(0.25 / ACTIVITY_WINDOW_SECONDS)
_MAX_WINDOWS = round(15 / ACTIVITY_WINDOW_SECONDS)
_MIN_SPEECH_WINDOWS = 3
_SMOOTHING = np.hanning(9)


def speech_activity(samples: Samples) -> NDArray[np.floating]:
    """The probability of speech in each window."""
    return np.array([probability for _, probability in VoiceActivity().feed(samples)])


def speech_regions(samples: Samples) -> list[Span]:
    """From sample to sample."""
    activity = speech_activity(samples)
    return [
        (start * ACTIVITY_WINDOW_SAMPLES, end * ACTIVITY_WINDOW_SAMPLES)
        for start, end in active_spans(activity)
    ]


def active_spans(activity: NDArray[np.floating]) -> list[Span]:
    """Stretches of up to 15 s, in windows, with a margin of silence. They never overlap."""
    voiced = np.flatnonzero(activity > _SILENCE_BELOW)
    runs = np.split(voiced, np.flatnonzero(np.diff(voiced) > _MIN_PAUSE_WINDOWS) + 1)
    spans = []
    for run in runs:
        if (activity[run] > _SPEECH_ABOVE).sum() < _MIN_SPEECH_WINDOWS:
            continue
        start = max(int(run[0]) - _MARGIN_WINDOWS, 0)
        end = min(int(run[-1]) + 1 + _MARGIN_WINDOWS, len(activity))
        while end - start > _MAX_WINDOWS:
            first, last = (
                start + _MAX_WINDOWS // 4,
                min(start + _MAX_WINDOWS, end - _MAX_WINDOWS // 4),
            )
            quietest = int(np.convolve(activity[first:last], _SMOOTHING, "valid").argmin())
            spans.append((start, cut := first + quietest + len(_SMOOTHING) // 2))
            start = cut
        spans.append((start, end))
    return spans
