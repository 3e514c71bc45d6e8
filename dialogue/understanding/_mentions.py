"""From the values that a turn mentions to those that the caller means."""

import statistics
from collections.abc import Sequence

from dialogue.definition import Domain, Meaning, SlotValue
from dialogue.understanding._slots import DAY_PART, POSITION, Mention
from recognizer.language import DayPart


def note_mentions(
    meaning: Meaning,
    domain: Domain,
    mentions: Sequence[Mention],
    tokens: Sequence[str],
    confidences: Sequence[float],
) -> None:
    """Adds a turn's mentions to `meaning`, as values given, refused or impossible."""
    for mention in mentions:
        slot, first = mention.slot, next(iter(mention.values), None)
        start = max((other.end for other in mentions if other.end <= mention.start), default=0)
        before, after = " ".join(tokens[start : mention.start]), " ".join(tokens[mention.end :])
        # As the Saturday is in "el sábado no" and in "el domingo en vez del sábado".
        if domain.cues["refuses_next"].search(before) or domain.cues["refuses_last"].match(after):
            meaning.rejected |= {slot} - {DAY_PART, POSITION}
        elif isinstance(first, DayPart):
            meaning.day_part = first
        elif slot == POSITION and isinstance(first, int):
            meaning.position = first
        elif first is None:
            (meaning.rejected if mention.is_unread else meaning.impossible).add(slot)
        else:
            span = slice(mention.start, mention.end)
            follows_its_like = any(m.slot == slot and m.end == mention.start for m in mentions)
            is_name_part = isinstance(first, str) and not mention.is_whole
            _note_values(meaning, mention, follows_its_like and is_name_part)
            meaning.slot_words[slot] = " ".join(tokens[span])
            meaning.slot_confidences[slot] = mention.confidence * statistics.fmean(
                confidences[span]
            )


def _note_values(meaning: Meaning, mention: Mention, is_same_name: bool) -> None:
    """Adds one mention's values.

    A later mention narrows an earlier one down or replaces it, because people correct themselves.
    """
    slot = mention.slot
    earlier = (
        (meaning.slots.pop(slot),) if slot in meaning.slots else meaning.candidates.pop(slot, ())
    )
    said: list[SlotValue] = [value for value in mention.values if not isinstance(value, DayPart)]
    values = [value for value in said if value in earlier] or ([] if is_same_name else said)
    meaning.impossible.discard(slot)
    if not values:
        # One person's given name with another's surname.
        meaning.impossible.add(slot)
    elif len(values) == 1:
        meaning.slots[slot] = values[0]
    else:
        meaning.candidates[slot] = tuple(values)
