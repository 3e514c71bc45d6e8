"""The pitch of speech, every 10 ms."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from recognizer.speech.audio import HOP_SAMPLES, SAMPLE_RATE_HZ, WINDOW_SAMPLES, Frames, Samples

_LOWEST_HZ, _HIGHEST_HZ = 65, 450
_PITCH_WINDOW_SAMPLES = 640
VOICED_ABOVE = 0.6
# Favours the shorter of two periods that fit, since twice the period always fits too.
_OCTAVE_COST = 0.04


def log_pitch(samples: Samples) -> tuple[Frames, Frames]:
    """The logarithm of hertz, carried across unvoiced frames; and how voiced each frame is."""
    padded = np.pad(samples, (_PITCH_WINDOW_SAMPLES - WINDOW_SAMPLES) // 2)
    window = np.hanning(_PITCH_WINDOW_SAMPLES)
    frames = sliding_window_view(padded, _PITCH_WINDOW_SAMPLES)[::HOP_SAMPLES] * window
    lags = np.arange(SAMPLE_RATE_HZ // _HIGHEST_HZ, SAMPLE_RATE_HZ // _LOWEST_HZ)
    power = np.abs(np.fft.rfft(np.vstack([window, frames]), 1024)) ** 2
    correlation = np.fft.irfft(power)
    correlation = correlation[:, lags] / (correlation[:, :1] + 1e-6)
    periodicity = correlation[1:] / correlation[0]
    best = (periodicity - _OCTAVE_COST * np.log2(lags)).argmax(axis=1)
    voicing = np.clip(periodicity[np.arange(len(best)), best], 0, 1)
    pitch = np.log(SAMPLE_RATE_HZ / lags[best])
    voiced = np.flatnonzero(voicing > VOICED_ABOVE)
    if len(voiced):
        voiced = voiced[
            np.abs(pitch[voiced] - np.quantile(pitch[voiced], 0.5, method="lower")) < 0.6
        ]
        smooth = np.median(sliding_window_view(np.pad(pitch[voiced], 2, "edge"), 5), axis=1)
        pitch = np.interp(np.arange(len(pitch)), voiced, smooth)
    return pitch.astype(np.float32), voicing.astype(np.float32)
