"""Joins the chosen units into one waveform, changing it as little as possible."""

from collections.abc import Sequence

import numpy as np

from recognizer.speech.audio import Samples
from tts.units._inventory import VOICE_RATE_HZ, Inventory
from tts.units._recordings import RecordingReader

_FADE_SAMPLES = VOICE_RATE_HZ // 100
# Half the pitch period of a low voice.
_MAX_SHIFT_SAMPLES = VOICE_RATE_HZ // 220
# Kept around a phrase, for the burst before its first phone and the decay after its last.
_MARGIN_SAMPLES = VOICE_RATE_HZ // 40
_FADE_IN = (np.sin(np.linspace(0, np.pi / 2, _FADE_SAMPLES)) ** 2).astype(np.float32)


def join_units(inventory: Inventory, units: Sequence[int]) -> Samples:
    """Reads the units' audio, and cross-fades from each stretch to the next, in phase."""
    reader = RecordingReader(inventory)
    stretches = _stretches(inventory, units)
    stretches[0][0] -= _MARGIN_SAMPLES
    stretches[-1][1] += _MARGIN_SAMPLES
    pieces = []
    tail = np.zeros(_FADE_SAMPLES, np.float32)
    for start, end in stretches:
        reach = _FADE_SAMPLES // 2
        end = max(end, start + _FADE_SAMPLES + _MAX_SHIFT_SAMPLES)
        samples = reader.read(start - reach - _MAX_SHIFT_SAMPLES, end + reach)
        samples = samples[_in_phase(tail, samples[: _FADE_SAMPLES + 2 * _MAX_SHIFT_SAMPLES]) :]
        samples[:_FADE_SAMPLES] = tail * (1 - _FADE_IN) + samples[:_FADE_SAMPLES] * _FADE_IN
        pieces.append(samples[:-_FADE_SAMPLES])
        tail = samples[-_FADE_SAMPLES:]
    return np.concatenate([*pieces, tail * (1 - _FADE_IN)])


def _stretches(inventory: Inventory, units: Sequence[int]) -> list[list[int]]:
    """Returns the units' ranges of samples. Those recorded one after another are merged."""
    stretches: list[list[int]] = []
    for unit in units:
        start, end = inventory.cuts[unit // 2, unit % 2 : unit % 2 + 2].tolist()
        if stretches and stretches[-1][1] == start:
            stretches[-1][1] = end
        else:
            stretches.append([start, end])
    return stretches


def _in_phase(tail: Samples, head: Samples) -> int:
    """Finds where in `head` the wave best continues `tail`, so that a fade cancels nothing."""
    energy = np.convolve(head**2, np.ones(len(tail)), "valid")
    likeness = np.correlate(head, tail, "valid") / np.sqrt(energy + 1e-9)
    return int(likeness.argmax()) if tail.any() else _MAX_SHIFT_SAMPLES
