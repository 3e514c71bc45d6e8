"""Sound without speech, and speech made harder."""

import numpy as np
from scipy.signal import fftconvolve

from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import resample

_NOTE_SECONDS = 0.4
_SCALE_SEMITONES = (0, 2, 4, 5, 7, 9, 11, 12)


def tune(seconds, chance):
    """Chords and a melody with vibrato, in a tone that is rich in harmonics, as a voice is."""
    times = np.arange(round(_NOTE_SECONDS * SAMPLE_RATE_HZ)) / SAMPLE_RATE_HZ

    def note(semitones, vibrato):
        phase = 2 * np.pi * 131 * 2 ** (semitones / 12) * times
        phase += vibrato * np.sin(2 * np.pi * 6 * times)
        return sum(np.sin(n * phase) / n for n in range(1, 12)) * np.hanning(len(times)) ** 0.3

    bars = [
        note(root, 0) + note(root + 7, 0) + 2 * note(12 + chance.choice(_SCALE_SEMITONES), 1)
        for root in np.repeat(chance.choice([0, 5, 7], round(seconds / _NOTE_SECONDS / 4)), 4)
    ]
    return np.float32(np.concatenate(bars) / 20)


def made_harder(speech, noise, chance):
    """Faster and higher, in an echoing room, over a noise and some hiss."""
    speech = resample(speech, SAMPLE_RATE_HZ, 13_800)
    room = chance.normal(size=4000) * np.exp(-np.arange(4000) / 700) * 0.035
    room[0] = 1
    speech = fftconvolve(speech, room)[: len(speech)]
    noise, hiss = np.resize(noise, len(speech)), chance.normal(size=len(speech))
    return np.float32(speech + speech.std() * (noise / (noise.std() + 1e-6) / 6 + hiss / 12))
