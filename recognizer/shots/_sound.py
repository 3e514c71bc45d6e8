"""Finds where a video's sound changes, as it streams by."""

import abc

import av
import numpy as np
import soxr

from recognizer.speech.audio import (
    FRAME_SECONDS,
    SAMPLE_RATE_HZ,
    FeatureStream,
    Frames,
    Mixer,
    Samples,
    cepstra,
    channels_of,
    in_range,
)
from recognizer.speech.speakers import best_split, bic_gains

_SEARCHED_EVERY_SECONDS = 5
# After a longer gap in the sound, the search starts afresh.
_MAX_GAP_SECONDS = 0.1
_CEPSTRA = 13


class SoundChanges(abc.ABC):
    """Collects the moments at which a stream of sound changes. Subclasses do the search."""

    def __init__(self) -> None:
        self._found: list[float] = []
        self._mixer = Mixer()
        self._restart(0, 0.0)

    def hear(self, frame: av.AudioFrame, seconds: float) -> None:
        """Takes the next frame of sound, which starts at `seconds`."""
        if frame.sample_rate != self._rate_hz or seconds - self._due_seconds > _MAX_GAP_SECONDS:
            self._digest()
            self._restart(frame.sample_rate, seconds)
        channels = channels_of(frame)
        if self._blocks and channels.shape[1] != self._blocks[0].shape[1]:
            self._digest()
        self._blocks.append(channels)
        self._due_seconds += frame.samples / frame.sample_rate
        if len(self._blocks) * frame.samples > _SEARCHED_EVERY_SECONDS * frame.sample_rate:
            self._digest()

    def finish(self) -> list[float]:
        """Searches what is left, and returns the time of every change, in seconds."""
        self._digest()
        return self._found

    @abc.abstractmethod
    def _search(self, features: Frames) -> tuple[list[int], int]:
        """Returns the changes among these MFCCs, and how many frames are done with."""

    def _restart(self, rate_hz: int, seconds: float) -> None:
        self._rate_hz, self._start_seconds, self._due_seconds = rate_hz, seconds, seconds
        self._resampler = (
            soxr.ResampleStream(rate_hz or 1, SAMPLE_RATE_HZ, 1, quality="LQ") if rate_hz else None
        )
        self._blocks: list[Samples] = []
        self._stream, self._features = FeatureStream(), np.zeros((0, _CEPSTRA), np.float32)

    def _digest(self) -> None:
        if not (self._resampler and self._blocks):
            return
        samples = self._mixer.mono(in_range(np.concatenate(self._blocks)))
        fresh = cepstra(self._stream.feed(self._resampler.resample_chunk(samples)))
        changes, done = self._search(features := np.concatenate([self._features, fresh]))
        self._found += [self._start_seconds + (change + 1) * FRAME_SECONDS for change in changes]
        self._blocks, self._features = [], features[done:]
        self._start_seconds += done * FRAME_SECONDS


class SharpChanges(SoundChanges):
    """Finds the peaks of the BIC between the second before a moment and the second after."""

    _SIDE_FRAMES = 100
    _STEP_FRAMES = 5
    _PENALTY_WEIGHT = 1.6

    def _search(self, features: Frames) -> tuple[list[int], int]:
        side = self._SIDE_FRAMES
        splits = np.arange(side, len(features) - side, self._STEP_FRAMES)
        if len(splits) < 3:
            return [], 0
        gained = bic_gains(features, splits - side, splits, splits + side)
        is_peak = gained[1:-1] > np.maximum(
            np.maximum(gained[:-2], gained[2:]), self._PENALTY_WEIGHT
        )
        return splits[1:-1][is_peak].tolist(), int(splits[-2]) - side


class GrowingWindowChanges(SoundChanges):
    """The baseline's search: a window grows until it holds a change, and starts again there."""

    _FIRST_FRAMES = 200
    _GROWTH_FRAMES = 50
    _MAX_FRAMES = 1500
    _MARGIN_FRAMES = 50
    _STEP_FRAMES = 10
    _PENALTY_WEIGHT = 1.0

    def _search(self, features: Frames) -> tuple[list[int], int]:
        changes, start, size = [], 0, self._FIRST_FRAMES
        while start + size <= len(features):
            splits = np.arange(self._MARGIN_FRAMES, size - self._MARGIN_FRAMES, self._STEP_FRAMES)
            if split := best_split(features[start : start + size], splits, self._PENALTY_WEIGHT):
                changes.append(start := start + split)
                size = self._FIRST_FRAMES
            elif size < self._MAX_FRAMES:
                size += self._GROWTH_FRAMES
            else:
                start += self._GROWTH_FRAMES
        return changes, start
