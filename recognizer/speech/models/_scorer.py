"""The interface of whatever scores the phones in audio."""

from collections.abc import Callable
from typing import Protocol

import numpy as np

from recognizer.speech.audio import Samples
from recognizer.speech.models._sounds import Sounds


class ScoreStream(Protocol):
    """Scores one stretch of audio as it arrives, in one thread at a time."""

    def feed(self, samples: Samples, *, final: bool = False) -> Sounds | None:
        """Take the next samples, and return the frames that are ready, or None if none is.

        The last call is `final`, and returns all the frames that remain.
        """


class PhoneScorer(Protocol):
    """Turns audio into the probabilities of phones. Threads may share one.

    Our decoder does the rest, so any scorer serves for grammars, n-grams, alternatives, alignment
    and calls.
    """

    #: Names the model, and is stored with every result.
    version: str

    def score(self, samples: Samples) -> Sounds:
        """Score a whole stretch of audio, which is mono, at 16 kHz, and may be empty."""

    def stream(self) -> ScoreStream:
        """Start scoring audio that is still arriving.

        This default waits for the end, and then calls `score`. A model that can score as it goes
        should replace it: callers then see their words appear, and are answered sooner.
        """
        return _WaitingStream(self.score)

    def __hash__(self) -> int:
        """Searches are cached by scorer."""
        return id(self)


class _WaitingStream:
    def __init__(self, score: Callable[[Samples], Sounds]) -> None:
        self._score = score
        self._pieces: list[Samples] = []

    def feed(self, samples: Samples, *, final: bool = False) -> Sounds | None:
        self._pieces.append(samples.copy())
        return self._score(np.concatenate(self._pieces)) if final else None


def in_blocks(samples: Samples, block_samples: int) -> list[Samples]:
    """Cut audio into blocks of at most that length. No audio gives one empty block."""
    starts = range(0, max(len(samples), 1), block_samples)
    return [samples[start : start + block_samples] for start in starts]
