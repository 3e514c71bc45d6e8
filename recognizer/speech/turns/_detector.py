"""Finds where a speaker's turn starts and ends in a live stream."""

import enum
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from recognizer.speech.audio import Samples
from recognizer.speech.turns._voice_activity import (
    ACTIVITY_WINDOW_SAMPLES,
    ACTIVITY_WINDOW_SECONDS,
    VoiceActivity,
)

MAX_TURN_SECONDS = 20
_STARTS_ABOVE_PROBABILITY = 0.5
_CONTINUES_ABOVE_PROBABILITY = 0.35
# Two windows are enough for a lone "sí", and too long for a click.
_ONSET_WINDOWS = 2
# A turn's audio begins with this much, since its first sound comes before it is detected.
_LEAD_IN_WINDOWS = 14


class Ending(enum.Enum):
    """The reason why a turn ended."""

    SILENCE = enum.auto()
    TOO_LONG = enum.auto()


@dataclass(frozen=True)
class TurnAudio:
    """The next piece of the turn, which is the last if it has an `ending`."""

    samples: Samples
    ending: Ending | None = None


class TurnDetector:
    """Cuts one stream of audio into turns, and drops the silence between them."""

    def __init__(self, wait_seconds: float) -> None:
        #: The silence that ends a turn. It may be changed at any time.
        self.wait_seconds = wait_seconds
        self.max_seconds: float = MAX_TURN_SECONDS
        self.last_silence_seconds = 0.0
        self._activity = VoiceActivity()
        self._lead_in: deque[Samples] = deque(maxlen=_LEAD_IN_WINDOWS)
        self.reset()

    @property
    def speech_samples(self) -> int:
        """Returns the length of the turn in progress, from its onset, or 0."""
        return self._turn_windows * ACTIVITY_WINDOW_SAMPLES

    def reset(self) -> None:
        """Forgets any turn in progress."""
        self._lead_in.clear()
        self._onset_windows = self._turn_windows = self._silent_windows = 0

    def feed(self, samples: Samples) -> Iterator[TurnAudio]:
        """Takes more audio, and yields the pieces of it that belong to a turn."""
        for window, probability in self._activity.feed(samples):
            if self._turn_windows:
                yield TurnAudio(window, self._ending(probability))
                continue
            self._lead_in.append(window)
            self._onset_windows = (
                self._onset_windows + 1 if probability > _STARTS_ABOVE_PROBABILITY else 0
            )
            if self._onset_windows >= _ONSET_WINDOWS:
                self._turn_windows, self.last_silence_seconds = self._onset_windows, 0.0
                yield TurnAudio(np.concatenate(self._lead_in))

    def _ending(self, probability: float) -> Ending | None:
        self._turn_windows += 1
        self._silent_windows = (
            0 if probability > _CONTINUES_ABOVE_PROBABILITY else self._silent_windows + 1
        )
        self.last_silence_seconds = self._silent_windows * ACTIVITY_WINDOW_SECONDS
        if self.last_silence_seconds >= self.wait_seconds - 1e-6:
            self.reset()
            return Ending.SILENCE
        if self._turn_windows * ACTIVITY_WINDOW_SECONDS >= self.max_seconds:
            self.reset()
            return Ending.TOO_LONG
        return None
