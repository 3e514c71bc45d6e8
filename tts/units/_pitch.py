"""Tracks the pitch of speech every 10 ms, by autocorrelation."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from recognizer.speech.audio import HOP_SAMPLES, SAMPLE_RATE_HZ, WINDOW_SAMPLES, Frames, Samples

_LOWEST_HZ = 65
_HIGHEST_HZ = 450
_PITCH_WINDOW_SAMPLES = 640
VOICED_ABOVE = 0.6
# Favours the shorter of two periods that fit, since twice the period always fits too.
_OCTAVE_COST = 0.04
_FFT_SAMPLES = 1024
# A frame whose pitch is further than this from the median is taken for an octave error.
_MAX_LOG_RATIO_TO_MEDIAN = 0.6
_SMOOTHED_FRAMES = 5


def log_pitch(samples: Samples) -> tuple[Frames, Frames]:
    """Returns each frame's pitch in log hertz, and how voiced it is, from 0 to 1.

    The pitch is carried across unvoiced frames.
    """
    padded = np.pad(samples, (_PITCH_WINDOW_SAMPLES - WINDOW_SAMPLES) // 2)
    window = np.hanning(_PITCH_WINDOW_SAMPLES)
    frames = sliding_window_view(padded, _PITCH_WINDOW_SAMPLES)[::HOP_SAMPLES] * window
    lags = np.arange(SAMPLE_RATE_HZ // _HIGHEST_HZ, SAMPLE_RATE_HZ // _LOWEST_HZ)
    power = np.abs(np.fft.rfft(np.vstack([window, frames]), _FFT_SAMPLES)) ** 2
    correlation = np.fft.irfft(power)
    correlation = correlation[:, lags] / (correlation[:, :1] + 1e-6)
    periodicity = correlation[1:] / correlation[0]
    best = (periodicity - _OCTAVE_COST * np.log2(lags)).argmax(axis=1)
    voicing = np.clip(periodicity[np.arange(len(best)), best], 0, 1)
    pitch = np.log(SAMPLE_RATE_HZ / lags[best])
    voiced = np.flatnonzero(voicing > VOICED_ABOVE)
    if len(voiced):
        median = np.quantile(pitch[voiced], 0.5, method="lower")
        voiced = voiced[np.abs(pitch[voiced] - median) < _MAX_LOG_RATIO_TO_MEDIAN]
        extended = np.pad(pitch[voiced], _SMOOTHED_FRAMES // 2, "edge")
        smooth = np.median(sliding_window_view(extended, _SMOOTHED_FRAMES), axis=1)
        pitch = np.interp(np.arange(len(pitch)), voiced, smooth)
    return pitch.astype(np.float32), voicing.astype(np.float32)
