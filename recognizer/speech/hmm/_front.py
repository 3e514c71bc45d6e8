"""Computes an HMM's features: MFCCs for a vocal tract of any length, with their neighbours."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from recognizer.speech.audio import (
    MEL_BANDS,
    WINDOW_SAMPLES,
    Frames,
    Samples,
    band_edges_hz,
    cepstra,
    log_mel,
)

CEPSTRA = 13
FEATURE_COUNT = 39
_NEIGHBOUR_FRAMES = 4
# Below the loudest band. Without it, digital silence would be unlike any that was trained on.
_FLOOR_NATS = 17
# Of the top band's frequency.
_WARP_KNEE_SHARE = 7 / 8


def bands_of(samples: Samples) -> Frames:
    """Returns the log-mel frames that an HMM starts from. There is always at least one."""
    bands = log_mel(np.pad(samples, (0, max(WINDOW_SAMPLES - len(samples), 0))))
    return np.asarray(np.logaddexp(bands, bands.max() - _FLOOR_NATS), np.float32)


def warped(bands: Frames, factor: float) -> Frames:
    """Returns the bands as a longer or shorter vocal tract would have made them.

    Frequencies move by `factor` up to a knee, and by ever less from there to the top, which stays.
    """
    centres = band_edges_hz()[1:-1]
    knee = _WARP_KNEE_SHARE * centres[-1] / max(factor, 1)
    moved = np.interp(centres, [0, knee, centres[-1]], [0, knee * factor, centres[-1]])
    places = np.interp(moved, centres, np.arange(MEL_BANDS))
    shares = np.maximum(1 - np.abs(np.arange(MEL_BANDS)[:, None] - places), 0)
    return np.asarray(bands @ shares.astype(np.float32))


def spliced(bands: Frames) -> Frames:
    """Returns each frame's MFCCs beside those of its neighbours.

    The utterance's mean is taken away, and with it the microphone's colour.
    """
    coefficients = cepstra(bands - bands.mean(axis=0), CEPSTRA)
    padded = np.pad(coefficients, ((_NEIGHBOUR_FRAMES, _NEIGHBOUR_FRAMES), (0, 0)), mode="edge")
    windows = sliding_window_view(padded, 2 * _NEIGHBOUR_FRAMES + 1, axis=0)
    return windows.transpose(0, 2, 1).reshape(len(bands), -1)


def delta_projection() -> Frames:
    """Returns the matrix from spliced frames to MFCCs and their first two derivatives."""
    slope = np.arange(-2, 3) / 10
    filters = [
        np.eye(2 * _NEIGHBOUR_FRAMES + 1)[_NEIGHBOUR_FRAMES],
        np.pad(slope, 2),
        np.convolve(slope, slope),
    ]
    return np.kron(filters, np.eye(CEPSTRA)).T.astype(np.float32)
