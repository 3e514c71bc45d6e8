"""MFCCs of a vocal tract of any length, with their neighbours in time."""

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

CEPSTRA, SIZE = 13, 39
_NEIGHBOURS = 4
# Below the loudest band. Without it, digital silence would be unlike any that was trained on.
_FLOOR_NATS = 17


def bands_of(samples: Samples) -> Frames:
    bands = log_mel(np.pad(samples, (0, max(WINDOW_SAMPLES - len(samples), 0))))
    return np.asarray(np.logaddexp(bands, bands.max() - _FLOOR_NATS), np.float32)


def warped(bands: Frames, factor: float) -> Frames:
    """Each filter moves by `factor` up to a knee, and from there to the top, which stays."""
    centres = band_edges_hz()[1:-1]
    knee = 7 / 8 * centres[-1] / max(factor, 1)
    moved = np.interp(centres, [0, knee, centres[-1]], [0, knee * factor, centres[-1]])
    places = np.interp(moved, centres, np.arange(MEL_BANDS))
    shares = np.maximum(1 - np.abs(np.arange(MEL_BANDS)[:, None] - places), 0)
    return np.asarray(bands @ shares.astype(np.float32))


def spliced(bands: Frames) -> Frames:
    """The utterance's mean is taken away, and with it the microphone's colour."""
    coefficients = cepstra(bands - bands.mean(axis=0), CEPSTRA)
    padded = np.pad(coefficients, ((_NEIGHBOURS, _NEIGHBOURS), (0, 0)), mode="edge")
    windows = sliding_window_view(padded, 2 * _NEIGHBOURS + 1, axis=0)
    return windows.transpose(0, 2, 1).reshape(len(bands), -1)


def delta_projection() -> Frames:
    """From spliced frames to the MFCCs and their first two derivatives."""
    slope = np.arange(-2, 3) / 10
    filters = [
        np.eye(2 * _NEIGHBOURS + 1)[_NEIGHBOURS],
        np.pad(slope, 2),
        np.convolve(slope, slope),
    ]
    return np.kron(filters, np.eye(CEPSTRA)).T.astype(np.float32)
