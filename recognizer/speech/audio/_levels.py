"""Whether a recording was made well enough to train on."""

import numpy as np

from recognizer import InputError
from recognizer.speech.audio._samples import Samples

_FULL_SCALE, _MAX_CLIPPED_SHARE = 0.985, 0.001
_QUIETEST_DB, _MIN_ABOVE_NOISE_DB = -40, 15


def check_levels(samples: Samples, rate_hz: int) -> None:
    size = rate_hz // 30
    frames = samples[: len(samples) // size * size].reshape(-1, size)
    if len(frames) < 10:
        raise InputError.worded("The recording is too short.")
    if np.mean(np.abs(samples) >= _FULL_SCALE) > _MAX_CLIPPED_SHARE:
        raise InputError.worded("The recording clips. Move back, or turn the microphone down.")
    noise_db, speech_db = np.quantile(10 * np.log10(frames.var(axis=1) + 1e-10), [0.05, 0.95])
    if speech_db < _QUIETEST_DB:
        raise InputError.worded(
            "The recording is too quiet. Come closer, or turn the microphone up."
        )
    if speech_db - noise_db < _MIN_ABOVE_NOISE_DB:
        raise InputError.worded("There is too much noise behind the voice.")
