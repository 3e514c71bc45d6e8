"""Takes the channels out of decoded sound, and mixes them into one."""

import av
import numpy as np

from recognizer.speech.audio._samples import Samples

# Channels that are correlated less than this, either way, keep the signs that they had.
_MIN_CORRELATION = 0.5
_FADE_SAMPLES = 256


def channels_of(frame: av.AudioFrame) -> Samples:
    """Returns a frame's samples with a column for each channel, whatever its sample format.

    Full scale is 1, though a frame of floating-point numbers may hold anything.
    """
    # PyAV's own conversion fails on eight planes or more. A resampler is slow to set up.
    if frame.format.is_planar and frame.layout.nb_channels >= 8:
        frame = av.AudioResampler(format=frame.format.packed).resample(frame)[0]
    stored = frame.to_ndarray()
    stored = stored.T if frame.format.is_planar else stored.reshape(frame.samples, -1)
    samples: Samples = stored.astype(np.float32)
    if stored.dtype.kind == "f":
        return samples
    full_scale = np.float32(2 ** (8 * stored.dtype.itemsize - 1))
    return samples / full_scale - np.float32(stored.dtype.kind == "u")


def in_range(samples: Samples) -> Samples:
    """Returns the samples clipped to full scale, with silence for any that is not a number."""
    return np.clip(np.nan_to_num(samples), -1, 1)


class Mixer:
    """Mixes one stream's channels into their mean, and turns over any that would cancel the rest.

    A miswired cable or a stereo effect puts a channel in opposite phase, perhaps in only part of a
    recording. So each block is judged afresh, and should last some tenths of a second.
    """

    def __init__(self) -> None:
        self._signs = np.ones(0, np.float32)

    def mono(self, channels: Samples) -> Samples:
        """Takes the next block, with a column for each channel, and returns it mixed."""
        count = channels.shape[1]
        if count == 1:
            return channels[:, 0]
        is_continued = len(self._signs) == count
        before = self._signs if is_continued else np.ones(count, np.float32)
        self._signs = _agreeing_signs(channels, before)
        mixed: Samples = channels @ self._signs
        if is_continued:
            # A sudden change of sign would click.
            start = channels[:_FADE_SAMPLES]
            mixed[: len(start)] += start @ (before - self._signs) * np.linspace(1, 0, len(start))
        return mixed / np.float32(count)


def _agreeing_signs(channels: Samples, before: Samples) -> Samples:
    """Returns the sign that puts each channel in phase with the loudest. The first is positive."""
    centred = channels - channels.mean(axis=0)
    covariance = centred.T @ centred
    levels = np.sqrt(covariance.diagonal())
    loudest = levels.argmax()
    is_related = np.abs(covariance[loudest]) > _MIN_CORRELATION * levels * levels[loudest]
    signs = np.where(is_related, np.sign(covariance[loudest]) * before[loudest], before)
    return np.asarray(signs * signs[0], np.float32)
