"""Measures how loud a recording is, and evens that out."""

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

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
_LEVEL_SAMPLES = 512
_LEVELLED_RMS = 0.2
# About the noise of 16-bit audio, which is not worth raising.
_FAINTEST_RMS = 1e-4
# Half a second, so that syllables keep their relief and a short reply still gets its own gain.
_HELD_WINDOWS = 17
_FADED_WINDOWS = 9
_BLOCK_WINDOWS = 256
_FAINT_PEAK = 0.1
_ORDINARY_PEAK = 0.4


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


def levelled(samples: Samples) -> Iterator[Samples]:
    """Yields the sound in blocks, with every half second of it made equally loud.

    That raises the noise in pauses too, so the result is for finding speech, not for hearing it.
    """
    windows = samples[: len(samples) // _LEVEL_SAMPLES * _LEVEL_SAMPLES].reshape(-1, _LEVEL_SAMPLES)
    if not len(windows):
        return
    cuts = range(_BLOCK_WINDOWS, len(windows), _BLOCK_WINDOWS)
    levels = np.concatenate([block.std(axis=1) for block in np.split(windows, cuts)])
    loudest = ndimage.maximum_filter1d(levels, _HELD_WINDOWS).clip(_FAINTEST_RMS)
    gains = np.exp(ndimage.uniform_filter1d(np.log(_LEVELLED_RMS / loudest), _FADED_WINDOWS))
    for block, block_gains in zip(np.split(windows, cuts), np.split(gains, cuts), strict=True):
        middles = (np.arange(len(block)) + 0.5) * _LEVEL_SAMPLES
        faded = np.interp(np.arange(block.size), middles, block_gains).astype(np.float32)
        yield (block.ravel() - block.mean()) * faded


def audible(speech: Samples) -> Samples:
    """Returns faint speech at an ordinary level, and any other as it is."""
    peak = float(np.abs(speech).max(initial=0))
    return speech * np.float32(_ORDINARY_PEAK / peak) if 0 < peak < _FAINT_PEAK else speech
