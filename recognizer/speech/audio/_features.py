"""Computes log-mel energies, which are the input of every acoustic model."""

import functools

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from recognizer.speech.audio._samples import SAMPLE_RATE_HZ, Samples

#: A row of numbers for each frame of sound.
Frames = NDArray[np.float32]

MEL_BANDS = 64
HOP_SAMPLES = 160
WINDOW_SAMPLES = 400
FRAME_SECONDS = HOP_SAMPLES / SAMPLE_RATE_HZ
# About the noise of 16-bit audio, so that digital silence looks like a very quiet room.
POWER_FLOOR = 1e-7
_FFT_SAMPLES = 512
_LOWEST_HZ = 60
_HIGHEST_HZ = 7600
# The mel scale is linear below this, and logarithmic above it.
_MEL_KNEE_HZ = 700
_WINDOW = np.hanning(WINDOW_SAMPLES).astype(np.float32)


@functools.cache
def band_edges_hz() -> NDArray[np.float64]:
    """Returns the mel bands' edges. Band `i` runs from edge `i` to `i + 2`, and peaks between."""
    lowest, highest = np.log1p(np.array([_LOWEST_HZ, _HIGHEST_HZ]) / _MEL_KNEE_HZ)
    return _MEL_KNEE_HZ * np.expm1(np.linspace(lowest, highest, MEL_BANDS + 2))


@functools.cache
def _mel_bank() -> Frames:
    bins_hz = np.fft.rfftfreq(_FFT_SAMPLES, 1 / SAMPLE_RATE_HZ)
    corners = sliding_window_view(band_edges_hz(), 3)
    return np.stack([np.interp(bins_hz, band, [0, 1, 0]) for band in corners], 1, dtype=np.float32)


def log_mel(samples: Samples) -> Frames:
    """Returns the log energy in each mel band, for each whole 25 ms window, every 10 ms."""
    if len(samples) < WINDOW_SAMPLES:
        return np.zeros((0, MEL_BANDS), np.float32)
    windows = sliding_window_view(samples, WINDOW_SAMPLES)[::HOP_SAMPLES]
    spectrum = np.fft.rfft((windows - windows.mean(axis=1, keepdims=True)) * _WINDOW, _FFT_SAMPLES)
    power = (spectrum.real**2 + spectrum.imag**2).astype(np.float32)
    return np.log(power @ _mel_bank() + np.float32(POWER_FLOOR))


def cepstra(log_mels: Frames, count: int = 13) -> Frames:
    """Converts log-mel frames to MFCCs, the first of which is the loudness."""
    phases = np.outer(np.arange(MEL_BANDS) + 0.5, np.arange(count)) * np.pi / MEL_BANDS
    return np.asarray(log_mels @ np.cos(phases) * np.sqrt(2 / MEL_BANDS), np.float32)


class FeatureStream:
    """Computes `log_mel` for audio that arrives in pieces of any size."""

    def __init__(self) -> None:
        self._pending = np.zeros(0, np.float32)

    def feed(self, samples: Samples) -> Frames:
        """Takes more samples, and returns the frames that they complete."""
        self._pending = np.concatenate([self._pending, samples])
        frames = log_mel(self._pending)
        self._pending = self._pending[len(frames) * HOP_SAMPLES :]
        return frames
