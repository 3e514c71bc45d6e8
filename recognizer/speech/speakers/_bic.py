"""Tells whether two Gaussians explain some frames better than one.

The measure is Chen and Gopalakrishnan's Bayesian information criterion (BIC).
"""

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import Frames

#: Indexes of frames.
Places = NDArray[np.int_] | int

_VARIANCE_FLOOR = 1e-3


def bic_gains(
    features: Frames, starts: Places, splits: Places, ends: Places
) -> NDArray[np.float64]:
    """Returns what splitting each stretch gains, in units of the criterion's penalty."""
    size = features.shape[1]
    starts, splits, ends = np.broadcast_arrays(starts, splits, ends)
    # With a one beside the features, a single running sum has their count, sum and squares.
    rows = np.column_stack([np.ones(len(features)), features - features.mean(axis=0)])
    moments = np.zeros((1 + len(rows), 1 + size, 1 + size))
    np.cumsum(rows[:, :, None] * rows[:, None], axis=0, out=moments[1:])

    def cost(first: Places, last: Places) -> NDArray[np.float64]:
        own = moments[last] - moments[first]
        counts = own[:, :1, :1]
        covariances = (own[:, 1:, 1:] - own[:, 1:, :1] * own[:, :1, 1:] / counts) / counts
        return np.asarray(
            counts.ravel() / 2 * np.linalg.slogdet(covariances + _VARIANCE_FLOOR * np.eye(size))[1]
        )

    penalty = (size + size * (size + 1) / 2) / 2 * np.log(ends - starts)
    return np.asarray((cost(starts, ends) - cost(starts, splits) - cost(splits, ends)) / penalty)


def best_split(features: Frames, splits: NDArray[np.int_], penalty_weight: float) -> int | None:
    """Returns the best of `splits`, or None if it gains no more than `penalty_weight`."""
    if not len(splits):
        return None
    gained = bic_gains(features, 0, splits, len(features))
    return int(splits[gained.argmax()]) if gained.max() > penalty_weight else None
