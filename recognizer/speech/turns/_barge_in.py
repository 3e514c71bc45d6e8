"""Tells, from its first sounds, speech that wants the floor from a cough or an "ajá"."""

import functools
from pathlib import Path

import numpy as np

from recognizer.files import load_model
from recognizer.speech.audio import SAMPLE_RATE_HZ, FeatureStream, Samples
from recognizer.speech.models import (
    NetworkStream,
    Weights,
    likeliest_units,
    load_acoustic_model,
    softmax,
)

BARGE_IN_KIND = "barge-in"
SHIPPED_MODEL = Path(__file__).parents[1] / "shipped" / BARGE_IN_KIND
_SURE_PROBABILITY = 0.97
# The acoustic model would rather say nothing than guess at a sound that has only begun.
_BLANK_WEIGHT = 0.2


@functools.cache
def _weights(folder: Path) -> Weights:
    arrays = load_model(folder, BARGE_IN_KIND).arrays
    return {name: array.astype(np.float32) for name, array in arrays.items()}


class BargeInDetector:
    """Judges whether one sound is an interruption. Feed it from a little before its start."""

    def __init__(self, model: Path = SHIPPED_MODEL) -> None:
        self._features = FeatureStream()
        self._network = NetworkStream(_weights(model), lookahead=0)
        self._last_second: Samples = np.zeros(0, np.float32)

    def wants_floor(self, next_samples: Samples) -> bool:
        """Takes more of the sound, and tells whether it is now surely a turn."""
        self._last_second = np.concatenate([self._last_second, next_samples])[-SAMPLE_RATE_HZ:]
        probabilities = softmax(self._network.feed(self._features.feed(next_samples)))
        return bool((probabilities[:, 1] > _SURE_PROBABILITY).any()) and self._has_phones()

    def _has_phones(self) -> bool:
        """Asks the acoustic model, which is slower but has heard far more noises."""
        heard = load_acoustic_model().score(self._last_second)
        return len(likeliest_units(heard.posteriors, _BLANK_WEIGHT)) > 0
