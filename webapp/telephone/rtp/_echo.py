"""Taking our own sound out of what a line sends back.

A call would know the echo for no turn anyway, but could not hear a caller who speaks over it. A
line's echo is a delay and a short filter. Both are fitted to the last half second, and adopted only
if they explain nearly all of it. So a caller's own voice can never teach us a wrong one.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from webapp.telephone.rtp._coding import as_16_bits
from webapp.telephone.rtp._messages import RATE_HZ, SILENT_FRAME

_Signal = NDArray[np.float64]

_MAX_DELAY_SAMPLES = RATE_HZ * 7 // 10
_FITTED_SAMPLES = RATE_HZ // 2
_TAPS = 192
_TAPS_BEFORE_PEAK = 48
_SENT_SAMPLES = _MAX_DELAY_SAMPLES + _FITTED_SAMPLES + _TAPS
_FFT_SIZE = 2**15
_EDGE_SAMPLES = RATE_HZ // 25
_TAPER = np.sin(np.pi / 2 * np.minimum(1, np.arange(_FITTED_SAMPLES) / _EDGE_SAMPLES)) ** 2
_TAPER *= _TAPER[::-1].copy()
_LAGS = np.abs(np.subtract.outer(np.arange(_TAPS), np.arange(_TAPS)))

_QUIET_RMS = 20
# Shares of an echo's energy: what a fit may leave unexplained, and what is taken for its remains.
_MAX_UNEXPLAINED = 0.05
_REMAINS = 0.1
# Taking a true echo from under a loud voice can, by chance, leave a little more than there was.
_MAX_GROWTH = 1.2
_FIT_EVERY_SAMPLES = RATE_HZ // 10
# After this many fits in vain, the line probably has no echo, and is tried only now and then.
_EAGER_FITS = 20
_RARE_FIT_EVERY_SAMPLES = RATE_HZ


class _History:
    """The latest samples of a stream, by their places in the whole of it."""

    def __init__(self, kept_samples: int) -> None:
        self.end = 0
        self._pcm = bytearray(2 * kept_samples)

    def add(self, pcm: bytes) -> None:
        self.end += len(pcm) // 2
        self._pcm += pcm
        del self._pcm[: len(pcm)]

    def before(self, end: int, count: int) -> _Signal | None:
        """Gives the samples that lead up to a place, if they are all still here."""
        stop = len(self._pcm) - 2 * (self.end - end)
        if not 2 * count <= stop <= len(self._pcm):
            return None
        return np.frombuffer(self._pcm[stop - 2 * count : stop], "<i2").astype(float)


@dataclass(frozen=True)
class _Path:
    """How what we send comes back."""

    #: A place in the heard stream, less the latest place in the sent one that it echoes.
    lag: int
    taps: _Signal


class EchoCanceller:
    """Cleans one call's incoming sound. On a line with no echo, it changes nothing."""

    def __init__(self) -> None:
        self._sent = _History(_SENT_SAMPLES)
        self._heard = _History(_FITTED_SAMPLES)
        self._path: _Path | None = None
        self._may_echo_until = 0
        self._fit_at = 0
        self._fits_in_vain = 0

    def note_sent(self, frame: bytes) -> None:
        self._sent.add(frame)
        if frame != SILENT_FRAME:
            self._may_echo_until = self._sent.end + _MAX_DELAY_SAMPLES

    def clean(self, pcm: bytes) -> bytes:
        self._heard.add(pcm)
        if self._sent.end >= self._may_echo_until:
            return pcm
        heard = np.frombuffer(pcm, "<i2").astype(float)
        rest = self._without_echo(heard)
        if _energy(rest) > _QUIET_RMS**2 * len(rest) and self._heard.end >= self._fit_at:
            self._fit()
            rest = self._without_echo(heard)
        return pcm if rest is heard else as_16_bits(rest).tobytes()

    def _without_echo(self, heard: _Signal) -> _Signal:
        if not self._path or (echo := self._echo(self._path, len(heard))) is None:
            return heard
        rest = heard - echo
        if _energy(rest) < _REMAINS * _energy(echo):
            return np.zeros_like(rest)
        # The path may have changed, and the wrong echo would only add to the right one.
        return heard if _energy(rest) > _MAX_GROWTH * _energy(heard) else rest

    def _echo(self, path: _Path, count: int) -> _Signal | None:
        """Predicts the echo in the last samples that were heard."""
        sent = self._sent.before(self._heard.end - path.lag, count + _TAPS - 1)
        return None if sent is None else np.convolve(sent, path.taps, "valid")

    def _fit(self) -> None:
        self._fits_in_vain += 1
        heard = self._heard.before(self._heard.end, _FITTED_SAMPLES)
        if heard is not None and (path := self._likeliest_path(heard)):
            echo = self._echo(path, len(heard))
            if echo is not None and _energy(heard - echo) < _MAX_UNEXPLAINED * _energy(heard):
                self._path, self._fits_in_vain = path, 0
        is_eager = self._fits_in_vain < _EAGER_FITS
        self._fit_at = self._heard.end + (
            _FIT_EVERY_SAMPLES if is_eager else _RARE_FIT_EVERY_SAMPLES
        )

    def _likeliest_path(self, heard: _Signal) -> _Path | None:
        if (sent := self._sent.before(self._sent.end, _SENT_SAMPLES)) is None:
            return None
        # With every frequency made equally loud, the correlation has one sharp peak.
        cross = np.fft.rfft(sent, _FFT_SIZE) * np.fft.rfft(heard * _TAPER, _FFT_SIZE).conj()
        levelled = cross / (np.abs(cross) + 1e-3 * np.abs(cross).max() + 1e-9)
        starts = np.abs(np.fft.irfft(levelled)[_TAPS : _SENT_SAMPLES - _FITTED_SAMPLES])
        peak_end = self._sent.end - len(starts) + int(starts.argmax())
        aligned = self._sent.before(peak_end, _FITTED_SAMPLES)
        if aligned is None or not aligned.any():
            return None
        lag = self._heard.end - peak_end - _TAPS_BEFORE_PEAK
        return _Path(lag, _least_squares_taps(aligned * _TAPER, heard * _TAPER))


def _least_squares_taps(sent: _Signal, heard: _Signal) -> _Signal:
    """Solves the Wiener-Hopf equations, for signals that are aligned at the filter's peak."""
    size = _FFT_SIZE // 4
    spectrum = np.fft.rfft(sent, size)
    own = np.fft.irfft(np.abs(spectrum) ** 2)[:_TAPS]
    own[0] *= 1 + 1e-5
    shared = np.fft.irfft(np.fft.rfft(heard, size) * spectrum.conj())
    return np.asarray(
        np.linalg.solve(own[_LAGS], np.roll(shared, _TAPS_BEFORE_PEAK)[:_TAPS]), float
    )


def _energy(signal: _Signal) -> float:
    return float(signal @ signal)
