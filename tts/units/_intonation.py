"""Makes the rise that ends a yes-or-no question, by PSOLA, since recordings seldom have it."""

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import FRAME_SECONDS, SAMPLE_RATE_HZ, WINDOW_SAMPLES, Samples, resample
from tts.units._inventory import VOICE_RATE_HZ
from tts.units._pitch import VOICED_ABOVE, log_pitch

_RISE_FRAMES = 26
_HELD_FRAMES = 5
_TAIL_SAMPLES = VOICE_RATE_HZ
_MIN_TAIL_SAMPLES = VOICE_RATE_HZ // 5
_LEAD_IN_SAMPLES = VOICE_RATE_HZ // 50
# A frame that is less voiced than this is left as it was recorded.
_RAISED_ABOVE_VOICING = 0.4
_SEMITONE = np.log(2) / 12
# Above the phrase's usual pitch. Past the second, the sound turns thin.
_RISE_LOG_RATIO = 7 * _SEMITONE
_MAX_SHIFT_LOG_RATIO = 13 * _SEMITONE


def with_final_rise(samples: Samples) -> Samples:
    """Returns the phrase with its pitch rising over its last voiced frames.

    A phrase that is too short, or has too little voice, is returned as it is.
    """
    head, tail = np.split(samples, [max(len(samples) - _TAIL_SAMPLES, 0)])
    if len(tail) < _MIN_TAIL_SAMPLES:
        return samples
    pitch, voicing = log_pitch(resample(tail, VOICE_RATE_HZ, SAMPLE_RATE_HZ))
    if len(voiced := np.flatnonzero(voicing > VOICED_ABOVE)) < _RISE_FRAMES // 2:
        return samples
    first, last = voiced[-min(_RISE_FRAMES, len(voiced))], voiced[-1]
    frames = np.arange(len(pitch))
    wanted = np.interp(
        frames,
        [first, last - _HELD_FRAMES],
        [pitch[first], np.median(pitch[voiced]) + _RISE_LOG_RATIO],
    )
    shift = np.clip(wanted - pitch, 0, _MAX_SHIFT_LOG_RATIO) * (frames >= first)
    places = (frames * FRAME_SECONDS + WINDOW_SAMPLES / 2 / SAMPLE_RATE_HZ) * VOICE_RATE_HZ
    is_raised = (voicing > _RAISED_ABOVE_VOICING) & (frames >= first)
    periods, ratios, shares = (
        np.interp(np.arange(len(tail)), places, each)
        for each in (
            VOICE_RATE_HZ / np.exp(pitch),
            np.exp(shift),
            is_raised,
        )
    )
    raised = _overlapped(tail, periods, ratios, int(places[first]) - _LEAD_IN_SAMPLES)
    mixed = np.clip(raised * shares + tail * (1 - shares), -1, 1)
    return np.concatenate([head, mixed], dtype=np.float32)


def _overlapped(
    samples: Samples, periods: NDArray[np.float64], ratios: NDArray[np.float64], start: int
) -> Samples:
    """Lays each pitch pulse from `start` on down again, closer to the last by that ratio."""
    margin = 2 * int(periods.max())
    padded, pulses = np.pad(samples, margin), [max(start, 0)]
    while (expected := pulses[-1] + int(periods[pulses[-1]])) < len(samples) - 1:
        reach = (expected - pulses[-1]) // 5
        near = samples[expected - reach : expected + reach + 1]
        pulses.append(expected - reach + int(near.argmax()))
    raised, place = np.zeros_like(padded), float(pulses[0])
    while place < len(samples):
        at = int(place)
        pulse, period = min(pulses, key=lambda each: abs(each - at)), int(periods[at])
        grain = padded[margin + pulse - period : margin + pulse + period] * np.hanning(2 * period)
        # Closer pulses are louder, which makes up for a statement's fading end.
        raised[margin + at - period : margin + at + period] += grain
        place += periods[at] / ratios[at]
    return raised[margin:-margin]
