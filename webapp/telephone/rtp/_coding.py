"""The codecs, all as seen from 16 kHz."""

import aiortp
import numpy as np
from numpy.typing import NDArray

from webapp.telephone.rtp._messages import RATE_HZ, SILENT_FRAME

# Soxr's streams hold back 100 ms of telephone sound, and this filter holds back 2 ms.
_TAPS = 63
_CUT_OFF_HZ = 3750
_LOW_PASS = np.sinc(2 * _CUT_OFF_HZ / RATE_HZ * (np.arange(_TAPS) - _TAPS // 2))
_LOW_PASS *= np.kaiser(_TAPS, 7)
_LOW_PASS /= _LOW_PASS.sum()


class Coder:
    """Encodes one stream of sound and decodes another, in the codec of a payload type."""

    def __init__(self, payload_type: int) -> None:
        self._codec = aiortp.get_codec(payload_type)
        self._is_narrow = self._codec.sample_rate < RATE_HZ
        self._is_silent = True
        self._outgoing = _Filter()
        self._incoming = _Filter()

    def encode(self, pcm: bytes) -> bytes:
        # Most frames are silence after silence, which the filter would leave as it is.
        was_silent, self._is_silent = self._is_silent, pcm == SILENT_FRAME
        if self._is_narrow and was_silent and self._is_silent:
            pcm = pcm[: len(pcm) // 2]
        elif self._is_narrow:
            pcm = self._outgoing.apply(np.frombuffer(pcm, "<i2").astype(float))[::2].tobytes()
        return self._codec.encode(pcm)

    def decode(self, payload: bytes) -> bytes:
        pcm = self._codec.decode(payload)
        if not self._is_narrow:
            return pcm
        spread = np.zeros(len(pcm))
        spread[::2] = 2.0 * np.frombuffer(pcm, "<i2")
        return self._incoming.apply(spread).tobytes()


def as_16_bits(samples: NDArray[np.float64]) -> NDArray[np.int16]:
    # On a frame, `clip` takes several times as long.
    return np.asarray(np.minimum(np.maximum(np.rint(samples), -(2**15)), 2**15 - 1), "<i2")


class _Filter:
    """Removes from a stream what 8 kHz cannot carry."""

    def __init__(self) -> None:
        self._past: NDArray[np.float64] = np.zeros(_TAPS - 1)

    def apply(self, samples: NDArray[np.float64]) -> NDArray[np.int16]:
        joined = np.concatenate([self._past, samples])
        self._past = joined[len(samples) :]
        filtered = np.convolve(joined, _LOW_PASS, "valid")
        return as_16_bits(filtered)
