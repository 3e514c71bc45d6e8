"""One meaning from the recogniser's several readings of a turn."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence

from dialogue.definition import Meaning, SlotValue

# What the conversation so far does to the odds of a reading that names such a value.
_OFFERED_ODDS, _REFUSED_ODDS = 30.0, 0.01
# The recogniser doubts itself too much. This corrects its odds, as fitted to the intents and slots
# of synthetic turns in noise.
_CALIBRATION_FACTOR, _CALIBRATION_POWER = 3.7, 1.3


def combined(
    readings: Sequence[tuple[Meaning, float]],
    offered: Collection[SlotValue],
    refused: Collection[SlotValue],
) -> Meaning:
    """The meaning with the most probability behind it. Readings come likeliest first."""
    support: dict[object, float] = defaultdict(float)
    for meaning, share in readings:
        values = [*meaning.slots.values(), *(v for vs in meaning.candidates.values() for v in vs)]
        if any(value in offered for value in values):
            share *= _OFFERED_ODDS
        elif meaning.intent != "yes" and any(value in refused for value in meaning.slots.values()):
            share *= _REFUSED_ODDS
        support[_frame(meaning)] += share
    meanings = [meaning for meaning, _ in readings]
    best = max(meanings, key=lambda meaning: support[_frame(meaning)])
    for slot in best.slot_words:
        # Different words for one value, such as Jiménez and Giménez, are no reason to doubt it.
        by_wording = {
            other.slot_words[slot]: other.slot_confidences[slot]
            for other in reversed(meanings)
            if slot in other.slot_words and _value(other, slot) == _value(best, slot)
        }
        best.slot_confidences[slot] = _calibrated(sum(by_wording.values()))
    agreeing = (other.confidence for other in meanings if other.intent == best.intent)
    best.confidence = _calibrated(max(agreeing))
    return best


def _calibrated(confidence: float) -> float:
    confidence = min(confidence, 0.99)
    odds = _CALIBRATION_FACTOR * math.pow(confidence / (1 - confidence), _CALIBRATION_POWER)
    return odds / (1 + odds)


def _frame(meaning: Meaning) -> object:
    return meaning.intent, frozenset(meaning.slots.items()), frozenset(meaning.candidates.items())


def _value(meaning: Meaning, slot: str) -> object:
    return meaning.slots.get(slot), meaning.candidates.get(slot)
