"""Simulates other voices, rooms and microphones on mel energies, where it costs little.

The numbers in the draws are the chance of each change and the range of its strength.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.signal import lfilter

from recognizer.speech.audio import FRAME_SECONDS, MEL_BANDS, POWER_FLOOR, Frames, band_edges_hz

_CENTRES_HZ = band_edges_hz()[1:-1]
_BAND_POSITIONS = np.linspace(0, 1, MEL_BANDS)


def interpolate_rows(rows: NDArray[np.floating], positions: NDArray[np.floating]) -> Frames:
    """Returns the rows at fractional positions, interpolated, and held at the ends."""
    positions = np.clip(positions, 0, len(rows) - 1)
    below = positions.astype(int)
    share = (positions - below).astype(np.float32)[:, None]
    rows = rows.astype(np.float32)
    return np.asarray(rows[below] * (1 - share) + rows[np.ceil(positions).astype(int)] * share)


def _power_ratio(decibels: float | NDArray[np.float64]) -> Frames:
    return np.asarray(10 ** (decibels / 10), np.float32)


class Augmenter:
    """Makes log-mel frames of speech sound as if they had been recorded somewhere else."""

    def __init__(self, noises: Sequence[Frames], chance: np.random.Generator) -> None:
        """Takes the log-mel frames of some sounds without speech, to mix in."""
        self._noises = [np.exp(noise) for noise in noises]
        self._chance = chance

    def scene(self, speech: Frames, start: int, frame_count: int) -> Frames:
        """Returns `frame_count` frames of a simulated recording, with `speech` from `start`."""
        chance = self._chance
        power = np.exp(self._other_vocal_tract(speech))
        level = float(np.quantile(power.sum(axis=1), 0.8))
        scene = self._room_tone(power, frame_count)
        scene[start : start + len(power)] = power
        if chance.random() < 0.3:
            scene = self._reverberated(scene)
        if chance.random() < 0.5:
            scene += self._noise(frame_count) * level * _power_ratio(-chance.uniform(5, 35))
        if chance.random() < 0.15:
            scene = self._suppressed(scene)
        return self._masked(self._recorded(scene / level))

    def noise_scene(self, frame_count: int) -> Frames:
        """Returns a simulated recording that has only noise."""
        return self._recorded(self._noise(frame_count))

    def _other_vocal_tract(self, speech: Frames) -> Frames:
        warp = np.exp(self._chance.uniform(-0.14, 0.14))
        bands = np.interp(_CENTRES_HZ * warp, _CENTRES_HZ, np.arange(MEL_BANDS))
        return np.ascontiguousarray(interpolate_rows(speech.T, bands).T)

    def _room_tone(self, power: Frames, frame_count: int) -> Frames:
        if self._chance.random() < 0.2:
            return np.zeros((frame_count, MEL_BANDS), np.float32)
        quietest = np.argsort(power.sum(axis=1))[: max(len(power) // 20, 3)]
        return power.take(self._chance.choice(quietest, frame_count), axis=0)

    def _reverberated(self, power: Frames) -> Frames:
        rt60_seconds = self._chance.uniform(0.15, 0.8)
        decay = 10 ** (-6 * FRAME_SECONDS / rt60_seconds)
        tail = lfilter([0, 0, 1 - decay], [1, -decay], power, axis=0).astype(np.float32)
        tail *= self._flutter(len(power)) * _power_ratio(self._chance.uniform(-16, 1))
        return np.asarray(power + tail)

    def _flutter(self, frame_count: int) -> Frames:
        """Draws how noise varies from frame to frame: more in the narrow low bands."""
        normal = self._chance.standard_normal((frame_count, MEL_BANDS), np.float32)
        return np.exp(normal * (0.8 - 0.45 * _BAND_POSITIONS), dtype=np.float32)

    def _noise(self, frame_count: int) -> Frames:
        """Draws an everyday sound, or a steady hum or hiss, of unit mean power."""
        chance = self._chance
        if self._noises and chance.random() < 0.6:
            source = self._noises[chance.integers(len(self._noises))]
            noise = source[(chance.integers(len(source)) + np.arange(frame_count)) % len(source)]
        else:
            tilt_db = _BAND_POSITIONS * chance.uniform(-30, 10)
            noise = self._flutter(frame_count) * _power_ratio(tilt_db + self._response_db(5))
        return np.asarray(noise / noise.sum(axis=1).mean())

    def _suppressed(self, power: Frames) -> Frames:
        """Imitates a browser's noise suppression, which also eats weak sounds."""
        floor = np.quantile(power, 0.25, axis=0).astype(np.float32) * self._chance.uniform(1, 4)
        return np.asarray(power * np.maximum(power / (power + floor + 1e-12), 0.1) ** 2)

    def _response_db(self, spread_db: float) -> NDArray[np.float64]:
        knots_db = self._chance.normal(0, spread_db, 7)
        return np.interp(_BAND_POSITIONS, np.linspace(0, 1, len(knots_db)), knots_db)

    def _recorded(self, power: Frames) -> Frames:
        """Passes the sound through a microphone with its own colour, bandwidth and gain."""
        chance = self._chance
        gain_db = self._response_db(3.5) + chance.uniform(0, 40)
        draw = chance.random()
        is_band_limited, is_telephone = draw < 0.35, draw < 0.12
        if is_band_limited:
            low_hz = chance.uniform(200, 350) if is_telephone else chance.uniform(30, 250)
            high_hz = chance.uniform(3300, 3900) if is_telephone else chance.uniform(4500, 9000)
            gain_db -= 10 * np.log10(1 + (low_hz / _CENTRES_HZ) ** chance.uniform(4, 10))
            gain_db -= 10 * np.log10(1 + (_CENTRES_HZ / high_hz) ** chance.uniform(16, 90))
        return np.log(power * _power_ratio(gain_db) + np.float32(POWER_FLOOR))

    def _masked(self, features: Frames) -> Frames:
        chance = self._chance
        if chance.random() < 0.5:
            first = chance.integers(MEL_BANDS)
            features[:, first : first + chance.integers(1, 9)] = features.mean()
        for first in chance.integers(len(features), size=chance.poisson(len(features) / 250)):
            features[first : first + chance.integers(1, 6)] = features.mean(axis=0)
        return features
