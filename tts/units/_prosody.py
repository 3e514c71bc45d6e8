"""Predicts each phone's duration and pitch, by a linear model of its context."""

import numpy as np
from numpy.typing import NDArray

from tts.text import SOUNDS, Contexts, Feature

#: Columns of prosody: the logarithms of seconds and of hertz.
DURATION_COLUMN = 0
PITCH_COLUMN = 1
_RIDGE = 5.0


def _terms(contexts: Contexts) -> NDArray[np.int64]:
    """Returns the weights that each phone adds up: one for each feature's value."""
    return contexts + np.arange(len(Feature)) * len(SOUNDS)


def fit_prosody(contexts: Contexts, observed: NDArray[np.float32]) -> NDArray[np.float32]:
    """Fits the model's weights to the `observed` prosody of recorded phones."""
    design = np.zeros((len(contexts), len(Feature) * len(SOUNDS)), np.float32)
    np.put_along_axis(design, _terms(contexts), 1, axis=1)
    mean = observed.mean(axis=0)
    normal = design.T @ design + _RIDGE * np.eye(design.shape[1])
    weights = np.linalg.solve(normal, design.T @ (observed - mean))
    return np.asarray(weights + mean / len(Feature), np.float32)


def predict_prosody(weights: NDArray[np.float32], contexts: Contexts) -> NDArray[np.float32]:
    """Returns the log duration and the log pitch that each phone should have."""
    return np.asarray(weights[_terms(contexts)].sum(axis=1))
