"""Moves the Gaussians' means towards a speaker by MLLR, with a map for each class that has data."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import Frames
from recognizer.speech.hmm._front import CEPSTRA
from recognizer.speech.hmm._mixtures import Labels, Mixtures

MATRICES = ("full", "block", "diagonal", "least-squares")
#: A class with fewer frames takes its parent's map. If all together have fewer, nothing changes.
MIN_FRAMES = 700
_TREE_DEPTH = 5
# Frames' worth of pull towards the identity.
_PRIOR_FRAMES = 20
_CLUSTERING_ROUNDS = 5


def adapted(mixtures: Mixtures, frames: Frames, labels: Labels, matrix: str = "block") -> Mixtures:
    """Returns the mixtures with their means moved to fit the frames.

    `matrix` is one of `MATRICES`. Frames that are labelled -1 are left out.
    """
    counts, sums = np.zeros(len(mixtures.means)), np.zeros(mixtures.means.shape)
    for rows, own, shares in mixtures.posteriors(frames, labels):
        if matrix == "least-squares":
            shares = np.eye(shares.shape[1], dtype=np.float32)[shares.argmax(axis=1)]
        counts[own], sums[own] = shares.sum(axis=0), shares.T @ frames[rows]
    precisions = np.ones(sums.shape) if matrix == "least-squares" else 1 / mixtures.variances
    inputs = np.pad(mixtures.means, ((0, 0), (0, 1)), constant_values=1)
    means = mixtures.means.copy()
    shifts = sums - counts[:, None] * mixtures.means
    # Parents come first, so that each Gaussian ends with the map of its smallest class.
    for members in _classes(mixtures, counts):
        own_inputs = inputs[members]
        ridge = _PRIOR_FRAMES * np.diag(np.mean(own_inputs**2, axis=0) + 1e-3)
        for row, used in enumerate(_shape(matrix, means.shape[1])):
            weighted, seen = own_inputs[:, used].T * precisions[members, row], own_inputs[:, used]
            scatter = (
                weighted * counts[members] @ seen
                + ridge[np.ix_(used, used)] * precisions[members, row].mean()
            )
            change = np.linalg.solve(scatter, weighted @ shifts[members, row])
            means[members, row] = mixtures.means[members, row] + seen @ change
    return replace(mixtures, means=means)


def _shape(matrix: str, size: int) -> NDArray[np.bool_]:
    """Marks which inputs each row of the map may use. The last is the offset."""
    groups = np.arange(size) // {"block": CEPSTRA, "diagonal": 1}.get(matrix, size)
    return np.pad(groups[:, None] == groups, ((0, 0), (0, 1)), constant_values=True)


def _classes(mixtures: Mixtures, counts: NDArray[np.float64]) -> Iterator[Labels]:
    """Yields the regression tree's nodes that have enough frames. Silence parts off first."""
    level = [np.arange(len(counts))]
    for depth in range(_TREE_DEPTH + 1):
        yield from (level := [each for each in level if counts[each].sum() >= MIN_FRAMES])
        sides = (_sides(mixtures.means[each]) if depth else mixtures.states > 0 for each in level)
        level = [
            each[half] for each, side in zip(level, sides, strict=True) for half in (side, ~side)
        ]


def _sides(means: Frames) -> NDArray[np.bool_]:
    """Parts the means by two centroids, started either side of the direction of most spread."""
    centred = means - means.mean(axis=0)
    side = centred @ np.linalg.eigh(centred.T @ centred)[1][:, -1] > 0
    for _ in range(_CLUSTERING_ROUNDS if side.any() else 0):
        near, far = (
            np.sum((centred - centred[each].mean(axis=0)) ** 2, axis=1) for each in (side, ~side)
        )
        side = near < far
    return np.asarray(side)
