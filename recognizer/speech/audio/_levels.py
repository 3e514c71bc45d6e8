"""Checks that a recording was made well enough to train on."""

import numpy as np

from recognizer import InputError
from recognizer.speech.audio._samples import Samples

_FULL_SCALE = 0.985
_MAX_CLIPPED_SHARE = 0.001
_QUIETEST_DB = -40
_MIN_ABOVE_NOISE_DB = 15
_FRAMES_PER_SECOND = 30
_MIN_FRAMES = 10
# The quietest frames are taken for the noise, and the loudest for the speech.
_NOISE_QUANTILE = 0.05
_SPEECH_QUANTILE = 0.95


def check_levels(samples: Samples, rate_hz: int) -> None:
    """Raises `InputError` if the recording is too short, clipped, too quiet or too noisy."""
    size = rate_hz // _FRAMES_PER_SECOND
    frames = samples[: len(samples) // size * size].reshape(-1, size)
    if len(frames) < _MIN_FRAMES:
        raise InputError.worded("The recording is too short.")
    if np.mean(np.abs(samples) >= _FULL_SCALE) > _MAX_CLIPPED_SHARE:
        raise InputError.worded("The recording clips. Move back, or turn the microphone down.")
    levels_db = 10 * np.log10(frames.var(axis=1) + 1e-10)
    noise_db, speech_db = np.quantile(levels_db, [_NOISE_QUANTILE, _SPEECH_QUANTILE])
    if speech_db < _QUIETEST_DB:
        raise InputError.worded(
            "The recording is too quiet. Come closer, or turn the microphone up."
        )
    if speech_db - noise_db < _MIN_ABOVE_NOISE_DB:
        raise InputError.worded("There is too much noise behind the voice.")
