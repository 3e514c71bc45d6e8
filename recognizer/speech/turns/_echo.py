"""Tells our own voice, come back through a loudspeaker, from someone else's."""

import numpy as np
from scipy import signal

from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples

_WINDOW_SAMPLES = 512
_BAND_HZ = (200, 5000)
# In standard deviations over all lags. Another voice's best lag stays below this.
_MIN_PEAK_DEVIATIONS = 10.5
_QUIETEST_SHARE = 0.003


def is_echo(heard: Samples, played: Samples) -> bool:
    """Tells whether `heard` is somewhere in `played`, at any level and through any room."""
    if min(len(heard), len(played)) < _WINDOW_SAMPLES:
        return False
    correlation = signal.correlate(_phases(played), _phases(heard), method="fft")
    return bool(np.abs(correlation).max() > _MIN_PEAK_DEVIATIONS * correlation.std())


def _phases(samples: Samples) -> Samples:
    """Makes every frequency equally loud, which removes a room's colour and a shared pitch."""
    hertz, _, spectra = signal.stft(samples, SAMPLE_RATE_HZ, nperseg=_WINDOW_SAMPLES)
    is_kept = (hertz > _BAND_HZ[0]) & (hertz < _BAND_HZ[1])
    # Without a floor, the faint hum that two synthetic voices share would pass for an echo.
    floor = _QUIETEST_SHARE * np.abs(spectra).max() + 1e-9
    levelled = is_kept[:, None] * spectra / (np.abs(spectra) + floor)
    return np.asarray(signal.istft(levelled)[1], np.float32)
