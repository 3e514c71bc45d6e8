"""Cuts a recording at its pauses."""

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import Samples, levelled
from recognizer.speech.turns._voice_activity import (
    ACTIVITY_WINDOW_SAMPLES,
    ACTIVITY_WINDOW_SECONDS,
    VoiceActivity,
)

Span = tuple[int, int]

_SPEECH_ABOVE_PROBABILITY = 0.5
_SILENCE_BELOW_PROBABILITY = 0.25
_MIN_PAUSE_WINDOWS = round(0.7 / ACTIVITY_WINDOW_SECONDS)
_MARGIN_WINDOWS = round(0.25 / ACTIVITY_WINDOW_SECONDS)
_MAX_WINDOWS = round(15 / ACTIVITY_WINDOW_SECONDS)
_MIN_SPEECH_WINDOWS = 3
_MAX_LATE_WINDOWS = round(0.6 / ACTIVITY_WINDOW_SECONDS)
# Within 10 dB of a phrase's first syllables.
_AS_LOUD_SHARE = 0.3
_LATE_PROBABILITY = 0.3
_SMOOTHING = np.hanning(9)


def speech_activity(samples: Samples) -> NDArray[np.floating]:
    """Returns the probability of speech in each window of `ACTIVITY_WINDOW_SAMPLES`.

    The sound is levelled first. The detector misses faint speech, above all after a loud voice.
    """
    detector = VoiceActivity()
    return np.array([chance for block in levelled(samples) for _, chance in detector.feed(block)])


def speech_regions(samples: Samples) -> list[Span]:
    """Returns where each stretch of speech starts and ends, in samples."""
    activity = speech_activity(samples)
    return [
        (start * ACTIVITY_WINDOW_SAMPLES, end * ACTIVITY_WINDOW_SAMPLES)
        for start, end in active_spans(activity, samples)
    ]


def active_spans(activity: NDArray[np.floating], samples: Samples | None = None) -> list[Span]:
    """Returns where each stretch of speech starts and ends, in windows.

    Each has a margin of silence, and they never overlap. One of over 15 s is cut where it is
    quietest. With the `samples` that the activity is of, none starts inside its first word.
    """
    if samples is not None:
        _add_missed_onsets(activity := activity.copy(), samples)
    voiced = np.flatnonzero(activity > _SILENCE_BELOW_PROBABILITY)
    runs = np.split(voiced, np.flatnonzero(np.diff(voiced) > _MIN_PAUSE_WINDOWS) + 1)
    spans = []
    for run in runs:
        if (activity[run] > _SPEECH_ABOVE_PROBABILITY).sum() < _MIN_SPEECH_WINDOWS:
            continue
        start = max(int(run[0]) - _MARGIN_WINDOWS, 0)
        end = min(int(run[-1]) + 1 + _MARGIN_WINDOWS, len(activity))
        while end - start > _MAX_WINDOWS:
            first = start + _MAX_WINDOWS // 4
            last = min(start + _MAX_WINDOWS, end - _MAX_WINDOWS // 4)
            quietest = int(np.convolve(activity[first:last], _SMOOTHING, "valid").argmin())
            cut = first + quietest + len(_SMOOTHING) // 2
            spans.append((start, cut))
            start = cut
        spans.append((start, end))
    return spans


def _add_missed_onsets(activity: NDArray[np.floating], samples: Samples) -> None:
    """Takes each phrase back to where its sound rises.

    The detector may be half a second late, as for a voice on the telephone after one in the room.
    """
    size = ACTIVITY_WINDOW_SAMPLES
    voiced = np.flatnonzero(activity > _SILENCE_BELOW_PROBABILITY)
    for onset in voiced[np.diff(voiced, prepend=-1) > _MAX_LATE_WINDOWS]:
        first, last = onset - _MAX_LATE_WINDOWS, min(onset + _MARGIN_WINDOWS, len(activity))
        levels = samples[first * size : last * size].reshape(-1, size).std(axis=1)
        before, after = np.split(levels, [_MAX_LATE_WINDOWS])
        # A noise that is as loud all along has no rise, and is left out.
        if len(quiet := np.flatnonzero(before < _AS_LOUD_SHARE * after.mean())):
            activity[first + quiet[-1] + 1 : onset] = _LATE_PROBABILITY
