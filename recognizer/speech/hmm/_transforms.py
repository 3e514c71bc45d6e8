"""Linear maps of the features: LDA and MLLT for all speakers, and fMLLR for one."""

import numpy as np
import scipy.linalg
from numpy.typing import NDArray

from recognizer.speech.audio import Frames
from recognizer.speech.hmm._mixtures import Labels, Mixtures

_Doubles = NDArray[np.float64]

_SWEEPS = 8
# Frames drawn from the model itself, which keep a transform from little speech near the identity.
_PRIOR_FRAMES = 300


def lda(frames: Frames, labels: Labels, size: int) -> Frames:
    """Finds the `size` directions that part the states best, scaled to unit variance in a state."""
    _, labels, counts = np.unique(labels, return_inverse=True, return_counts=True)
    centred = frames - frames.mean(axis=0)
    sums = np.stack([np.bincount(labels, column) for column in centred.T], axis=1)
    between = sums.T @ (sums / counts[:, None]) / len(frames)
    within = centred.T @ centred / len(frames) - between
    _, directions = scipy.linalg.eigh(between, within + 1e-3 * np.eye(len(within)))
    return np.asarray(directions[:, ::-1][:, :size], np.float32)


def mllt(mixtures: Mixtures, frames: Frames, labels: Labels) -> Frames:
    """Finds the map of the features under which diagonal covariances lose least."""
    best = mixtures.best_gaussians(frames, labels)
    residuals, precisions = frames - mixtures.means[best], 1 / mixtures.variances[best]
    size = frames.shape[1]
    return _maximised(_scatters(residuals, precisions), np.zeros((size, size)), len(frames)).T


def fmllr(mixtures: Mixtures, frames: Frames, labels: Labels) -> Frames:
    """Finds the map, for `transformed`, that makes one speaker's frames fit the mixtures best.

    Frames that are labelled with silence or with -1 are left out.
    """
    frames, labels = frames[labels > 0], labels[labels > 0]
    best = mixtures.best_gaussians(frames, labels)
    random = np.random.default_rng(0)
    drawn = random.integers(mixtures.firsts[1], len(mixtures.means), _PRIOR_FRAMES)
    imagined = random.normal(mixtures.means[drawn], np.sqrt(mixtures.variances[drawn]))
    best = np.r_[best, drawn]
    seen = _with_ones(np.concatenate([frames, imagined], dtype=np.float32))
    precisions = 1 / mixtures.variances[best]
    pulls = (mixtures.means[best] * precisions).T @ seen
    return _maximised(_scatters(seen, precisions), pulls, len(seen)).T


def transformed(frames: Frames, transform: Frames) -> Frames:
    """Applies an affine map, whose last row is its offset, to the frames."""
    return _with_ones(frames) @ transform


def _with_ones(frames: Frames) -> Frames:
    return np.pad(frames, ((0, 0), (0, 1)), constant_values=1)


def _scatters(rows: Frames, precisions: NDArray[np.floating]) -> _Doubles:
    return np.array([(rows * column[:, None]).T @ rows for column in precisions.T], np.float64)


def _maximised(scatters: _Doubles, pulls: NDArray[np.floating], count: int) -> Frames:
    """Runs Gales's update of one row at a time, which allows for the map's determinant."""
    size, width = pulls.shape
    inverses, matrix = np.linalg.inv(scatters + 1e-3 * np.eye(width)), np.eye(size, width)
    for row in np.tile(np.arange(size), _SWEEPS):
        cofactors = np.pad(np.linalg.inv(matrix[:, :size])[:, row], (0, width - size))
        a, b = cofactors @ inverses[row] @ np.column_stack([cofactors, pulls[row]])
        matrix[row] = (
            (np.sqrt(b**2 + 4 * a * count) - b) / (2 * a) * cofactors + pulls[row]
        ) @ inverses[row]
    return matrix.astype(np.float32)
