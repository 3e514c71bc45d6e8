"""One meaning from the recogniser's several hypotheses of a turn."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence

from dialogue.definition import Assent, Meaning, SlotValue

# What the conversation so far does to the odds of a hypothesis that names such a value.
_OFFERED_ODDS = 30.0
_REFUSED_ODDS = 0.01
# The recogniser doubts itself too much. These correct its odds, as fitted to the intents and slots
# of synthetic turns in noise.
_CALIBRATION_FACTOR = 3.7
_CALIBRATION_POWER = 1.3
# A spoken yes is plain only if hypotheses that are plain too have this share of the probability.
_MIN_PLAIN_SHARE = 0.7


def combined(
    hypotheses: Sequence[tuple[Meaning, float]],
    offered: Collection[SlotValue],
    refused: Collection[SlotValue],
) -> Meaning:
    """Returns the meaning with the most probability behind it.

    Hypotheses come likeliest first, each with its odds against the first.
    """
    meanings = [meaning for meaning, _ in hypotheses]
    best = _best_supported(
        [(meaning, odds * _context_odds(meaning, offered, refused)) for meaning, odds in hypotheses]
    )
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
    if not _is_surely_plain(hypotheses):
        best.doubt_assent()
    return best


def _best_supported(hypotheses: Sequence[tuple[Meaning, float]]) -> Meaning:
    """Picks the likeliest meaning of the likeliest group that could all be one request.

    "At nine" and "nine at night" differ, but must not lose to a third by splitting their odds.
    """
    groups = (
        [(other, odds) for other, odds in hypotheses if _may_be_same(meaning, other)]
        for meaning, _ in hypotheses
    )
    group = max(groups, key=lambda group: sum(odds for _, odds in group))
    support: dict[object, float] = defaultdict(float)
    for meaning, odds in group:
        support[_frame(meaning)] += odds
    return max((meaning for meaning, _ in group), key=lambda meaning: support[_frame(meaning)])


def _may_be_same(first: Meaning, second: Meaning) -> bool:
    """Says whether two meanings have the same intent and slots, and a value in common for each."""

    def values(meaning: Meaning, slot: str) -> set[SlotValue]:
        return set(meaning.candidates.get(slot) or [meaning.slots[slot]])

    is_alike = (first.intent, first.given) == (second.intent, second.given)
    return is_alike and all(values(first, slot) & values(second, slot) for slot in first.given)


def _context_odds(
    meaning: Meaning, offered: Collection[SlotValue], refused: Collection[SlotValue]
) -> float:
    candidates = (value for values in meaning.candidates.values() for value in values)
    if any(value in offered for value in (*meaning.slots.values(), *candidates)):
        return _OFFERED_ODDS
    if meaning.intent != "yes" and any(value in refused for value in meaning.slots.values()):
        return _REFUSED_ODDS
    return 1.0


def _is_surely_plain(hypotheses: Sequence[tuple[Meaning, float]]) -> bool:
    """Says whether the sound alone makes it a plain yes. No runner-up is promoted to one."""
    likeliest, _ = hypotheses[0]
    plain_odds = sum(odds for meaning, odds in hypotheses if meaning.assent is Assent.PLAIN)
    all_odds = sum(odds for _, odds in hypotheses)
    return likeliest.assent is Assent.PLAIN and plain_odds >= _MIN_PLAIN_SHARE * all_odds


def _calibrated(confidence: float) -> float:
    confidence = min(confidence, 0.99)
    odds = _CALIBRATION_FACTOR * math.pow(confidence / (1 - confidence), _CALIBRATION_POWER)
    return odds / (1 + odds)


def _frame(meaning: Meaning) -> object:
    """Returns what two hypotheses must share to mean the same."""
    return meaning.intent, frozenset(meaning.slots.items()), frozenset(meaning.candidates.items())


def _value(meaning: Meaning, slot: str) -> object:
    return meaning.slots.get(slot), meaning.candidates.get(slot)
