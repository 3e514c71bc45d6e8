"""Hearing open speech while it is spoken, a phrase at a time."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from recognizer.speech._transcript import Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.decoding import Recognizer, Utterance
from recognizer.speech.turns import ACTIVITY_WINDOW_SAMPLES, TurnDetector

_PAUSE_SECONDS = 0.7
# A long phrase ends at the next breath, so that it seldom has to be cut inside a word.
_LONG_PHRASE_SAMPLES = 10 * SAMPLE_RATE_HZ
_BREATH_SECONDS = 0.2
_MAX_PHRASE_SECONDS = 25
_LONG_SILENCE_SAMPLES = 20 * SAMPLE_RATE_HZ
# A phrase that is about to be detected may have begun this long ago.
_UNDECIDED_SAMPLES = SAMPLE_RATE_HZ


class Phrase(NamedTuple):
    """A stretch of a stream that has been heard to its end. Times are in seconds."""

    start: float
    end: float
    words: tuple[Word, ...]


class PhraseListener:
    """Cuts one stream of speech into phrases, and recognises each as it arrives.

    A long silence is a phrase without words, so that a caller knows how far the stream is settled.
    """

    def __init__(self, recognizer: Recognizer, origin_seconds: float = 0) -> None:
        """`origin_seconds` is the time of the stream's first sample."""
        self._recognizer = recognizer
        self._origin_seconds = origin_seconds
        self._detector = TurnDetector(_PAUSE_SECONDS)
        self._detector.max_seconds = _MAX_PHRASE_SECONDS
        self._utterance: Utterance | None = None
        self._pending = np.zeros(0, np.float32)
        self._unrecognised: list[Samples] = []
        self._heard_samples = 0
        #: Where the phrase in progress began, or else where the last one ended.
        self._edge_sample = 0

    def feed(self, samples: Samples) -> Iterator[Phrase]:
        """Takes the next samples, which are mono, at 16 kHz. Yields the phrases that they end."""
        pending = np.concatenate([self._pending, samples])
        whole, self._pending = np.split(
            pending, [len(pending) - len(pending) % ACTIVITY_WINDOW_SAMPLES]
        )
        # The detector tells no times, so it gets one window at a time.
        for window in whole.reshape(-1, ACTIVITY_WINDOW_SAMPLES):
            self._heard_samples += len(window)
            yield from self._hear(window)
        self._recognise()

    def partial_text(self) -> str:
        """Returns the words of the phrase in progress, which may yet change."""
        return self._utterance.partial_text() if self._utterance else ""

    def finish(self) -> Iterator[Phrase]:
        """Ends the stream, and yields the phrase that was in progress, if any."""
        if self._utterance:
            yield self._ended_at(self._heard_samples)

    def _hear(self, window: Samples) -> Iterator[Phrase]:
        is_long = self._detector.speech_samples > _LONG_PHRASE_SAMPLES
        self._detector.wait_seconds = _BREATH_SECONDS if is_long else _PAUSE_SECONDS
        for piece in self._detector.feed(window):
            if not self._utterance:
                self._utterance = self._recognizer.listen()
                self._edge_sample = self._heard_samples - len(piece.samples)
            self._unrecognised.append(piece.samples)
            if piece.ending:
                self._recognise()
                yield self._ended_at(self._heard_samples)
        if not self._utterance and self._heard_samples - self._edge_sample > _LONG_SILENCE_SAMPLES:
            yield self._ended_at(self._heard_samples - _UNDECIDED_SAMPLES)

    def _recognise(self) -> None:
        # Several windows together cost the network little more than one.
        if self._utterance and self._unrecognised:
            self._utterance.feed(np.concatenate(self._unrecognised))
            self._unrecognised.clear()

    def _ended_at(self, last_sample: int) -> Phrase:
        start, end = (
            round(self._origin_seconds + sample / SAMPLE_RATE_HZ, 3)
            for sample in (self._edge_sample, last_sample)
        )
        words = self._utterance.finish().shifted(start).words if self._utterance else ()
        self._utterance, self._edge_sample = None, last_sample
        return Phrase(start, end, words)
