"""The rise that ends a yes-or-no question. Recordings seldom have it, so it is made, by PSOLA."""

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import FRAME_SECONDS, SAMPLE_RATE_HZ, WINDOW_SAMPLES, Samples, resample
from tts.units._inventory import VOICE_RATE_HZ
from tts.units._pitch import VOICED_ABOVE, log_pitch

_RISE_FRAMES, _HELD_FRAMES, _HEARD_SAMPLES = 26, 5, VOICE_RATE_HZ
_SEMITONE = np.log(2) / 12
# Above the phrase's usual pitch. Past the second, the sound turns thin.
_RISE, _MAX_SHIFT = 7 * _SEMITONE, 13 * _SEMITONE


def with_final_rise(samples: Samples) -> Samples:
    head, tail = np.split(samples, [max(len(samples) - _HEARD_SAMPLES, 0)])
    if len(tail) < VOICE_RATE_HZ // 5:
        return samples
    pitch, voicing = log_pitch(resample(tail, VOICE_RATE_HZ, SAMPLE_RATE_HZ))
    if len(voiced := np.flatnonzero(voicing > VOICED_ABOVE)) < _RISE_FRAMES // 2:
        return samples
    first, last = voiced[-min(_RISE_FRAMES, len(voiced))], voiced[-1]
    frames = np.arange(len(pitch))
    wanted = np.interp(
        frames, [first, last - _HELD_FRAMES], [pitch[first], np.median(pitch[voiced]) + _RISE]
    )
    shift = np.clip(wanted - pitch, 0, _MAX_SHIFT) * (frames >= first)
    places = (frames * FRAME_SECONDS + WINDOW_SAMPLES / 2 / SAMPLE_RATE_HZ) * VOICE_RATE_HZ
    periods, ratios, shares = (
        np.interp(np.arange(len(tail)), places, each)
        for each in (
            VOICE_RATE_HZ / np.exp(pitch),
            np.exp(shift),
            (voicing > 0.4) * (frames >= first),
        )
    )
    raised = _overlapped(tail, periods, ratios, int(places[first]) - VOICE_RATE_HZ // 50)
    mixed = np.clip(raised * shares + tail * (1 - shares), -1, 1)
    return np.concatenate([head, mixed], dtype=np.float32)


def _overlapped(
    samples: Samples, periods: NDArray[np.float64], ratios: NDArray[np.float64], start: int
) -> Samples:
    """From `start`, each pitch pulse is laid down again, closer to the last by that ratio."""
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
