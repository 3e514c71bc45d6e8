"""Log-mel energies, the input of every acoustic model."""

import functools

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from recognizer.speech.audio._samples import SAMPLE_RATE_HZ, Samples

Frames = NDArray[np.float32]

MEL_BANDS = 64
HOP_SAMPLES = 160
WINDOW_SAMPLES = 400
FRAME_SECONDS = HOP_SAMPLES / SAMPLE_RATE_HZ
# About the noise of 16-bit audio, so that digital silence looks like a very quiet room.
POWER_FLOOR = 1e-7
_FFT_SIZE = 512
_WINDOW = np.hanning(WINDOW_SAMPLES).astype(np.float32)


@functools.cache
def band_edges_hz() -> NDArray[np.float64]:
    """Band `i` rises from edge `i`, peaks at `i + 1` and falls to `i + 2`."""
    lowest, highest = np.log1p(np.array([60, 7600]) / 700)
    return 700 * np.expm1(np.linspace(lowest, highest, MEL_BANDS + 2))


@functools.cache
def _mel_bank() -> Frames:
    bins_hz = np.fft.rfftfreq(_FFT_SIZE, 1 / SAMPLE_RATE_HZ)
    corners = sliding_window_view(band_edges_hz(), 3)
    return np.stack([np.interp(bins_hz, band, [0, 1, 0]) for band in corners], 1, dtype=np.float32)


def log_mel(samples: Samples) -> Frames:
    """One row for each whole 25 ms window, every 10 ms."""
    if len(samples) < WINDOW_SAMPLES:
        return np.zeros((0, MEL_BANDS), np.float32)
    windows = sliding_window_view(samples, WINDOW_SAMPLES)[::HOP_SAMPLES]
    spectrum = np.fft.rfft((windows - windows.mean(axis=1, keepdims=True)) * _WINDOW, _FFT_SIZE)
    power = (spectrum.real**2 + spectrum.imag**2).astype(np.float32)
    return np.log(power @ _mel_bank() + np.float32(POWER_FLOOR))


def cepstra(log_mels: Frames, count: int = 13) -> Frames:
    """MFCCs. The first is the loudness."""
    phases = np.outer(np.arange(MEL_BANDS) + 0.5, np.arange(count)) * np.pi / MEL_BANDS
    return np.asarray(log_mels @ np.cos(phases) * np.sqrt(2 / MEL_BANDS), np.float32)


class FeatureStream:
    """`log_mel` for audio that arrives in pieces of any size."""

    def __init__(self) -> None:
        self._pending = np.zeros(0, np.float32)

    def feed(self, samples: Samples) -> Frames:
        self._pending = np.concatenate([self._pending, samples])
        frames = log_mel(self._pending)
        self._pending = self._pending[len(frames) * HOP_SAMPLES :]
        return frames
