"""From the values that a turn mentions to those that the caller means."""

import datetime as dt
import statistics
from collections.abc import Sequence

from dialogue.definition import Bound, Domain, Meaning, SlotValue
from dialogue.understanding._slots import DAY_PART, POSITION, Mention
from dialogue.understanding._turn_text import TurnText
from dialogue.understanding._values import AGE, FIGURE, MOST_MINUTES, SHIFT
from recognizer.language import DayPart

_ADULT_AGE = 18
# A time's mention may begin with its preposition, so a bound's cue is looked for this far into it.
_PREPOSITION_TOKENS = 3


def note_mentions(
    meaning: Meaning, domain: Domain, mentions: Sequence[Mention], turn: TurnText
) -> None:
    """Adds a turn's mentions to `meaning`, as values given, refused or impossible."""
    is_last_refused = False
    for earlier, mention in zip([None, *mentions], mentions, strict=False):
        slot, first = mention.slot, next(iter(mention.values), None)
        before = " ".join(turn.tokens[earlier.end if earlier else 0 : mention.start])
        is_alike = bool(earlier and earlier.slot == slot)
        goes_on = is_last_refused and is_alike and domain.cue("refuses_too").fullmatch(before)
        is_last_refused = bool(goes_on) or _is_refused(domain, turn, mention, mentions, before)
        if slot in (AGE, FIGURE, MOST_MINUTES, SHIFT):
            _note_number(meaning, mention)
        elif bound := _bound(domain, turn, mention, before, meaning):
            meaning.bounds[bound] = tuple(v for v in mention.values if isinstance(v, dt.time))
        elif is_last_refused:
            _note_refusal(meaning, mention)
        elif isinstance(first, DayPart):
            meaning.day_part = first
        elif slot == POSITION and isinstance(first, int):
            meaning.position = first
        elif first is None:
            (meaning.unread if mention.is_unread else meaning.impossible).add(slot)
        elif not _is_part_of_count(domain, turn, mention, mentions, meaning):
            follows_its_like = is_alike and not before
            is_name_part = isinstance(first, str) and not mention.is_whole
            _note_values(meaning, mention, follows_its_like and is_name_part)
            span = slice(mention.start, mention.end)
            meaning.slot_words[slot] = " ".join(turn.tokens[span])
            heard_well = statistics.fmean(turn.confidences[span])
            meaning.slot_confidences[slot] = mention.confidence * heard_well
    for slot in meaning.unread:
        # The rest of "in the first week of April, on Friday" is only half of a date too.
        meaning.slots.pop(slot, None)
        meaning.candidates.pop(slot, None)
    if meaning.shift and not meaning.given.isdisjoint(domain.slots_of("count")):
        # "Una más, así que somos cuatro" has done the sum.
        meaning.shift = 0


def _is_refused(
    domain: Domain, turn: TurnText, mention: Mention, mentions: Sequence[Mention], before: str
) -> bool:
    """Says whether a value is named only to be ruled out, as Friday is in "el viernes no"."""
    start, end = mention.start, mention.end
    after = " ".join(turn.tokens[end:])
    is_bare_no = domain.cues["refuses_all"].match(after) and turn.pauses_before(end + 1)
    is_declined = domain.cues["refuses_last"].match(after) or domain.cue("refuses_before").match(
        after
    )
    if is_bare_no or is_declined:
        return not turn.pauses_before(end)
    if turn.pauses_before(start):
        return False
    if domain.cues["refuses_next"].search(before) or domain.cue("excepts").search(before):
        return True
    # "El sábado, no el viernes" refuses Friday, and "el viernes, no, el sábado" is a correction.
    negation = domain.cue("contrasts_values").search(before)
    if not (
        negation and any(other.slot == mention.slot and other.end <= start for other in mentions)
    ):
        return False
    negation_at = start - len(before[negation.start() :].split())
    # With no comma to go by, it is taken for a correction, unless an "and" or a "but" leads it.
    is_led = not domain.cues["refuses_all"].match(negation[0])
    return (is_led or turn.pauses_before(negation_at)) and not turn.pauses_before(negation_at + 1)


def _bound(
    domain: Domain, turn: TurnText, mention: Mention, before: str, meaning: Meaning
) -> Bound | None:
    """Says which end of a span a time is, if it is one: "antes de las diez"."""
    if not any(isinstance(value, dt.time) for value in mention.values):
        return None
    if Bound.FROM in meaning.bounds and domain.cue("closes_span").fullmatch(before):
        return Bound.UNTIL
    opening = turn.tokens[mention.start : mention.start + _PREPOSITION_TOKENS]
    leads = [" ".join([before, *opening[:count]]).strip() for count in range(len(opening) + 1)]
    after = " ".join(turn.tokens[mention.end :])
    for bound, name in ((Bound.FROM, "from"), (Bound.UNTIL, "until")):
        # In "a quarter after six", the word is part of the time itself.
        cues = (domain.cue(f"{name}_next").search(lead) for lead in leads)
        is_led = any(cue and cue.start() <= len(before) + bool(before) for cue in cues)
        if is_led or domain.cue(f"{name}_last").match(after):
            return bound
    return None


def _is_part_of_count(
    domain: Domain, turn: TurnText, mention: Mention, mentions: Sequence[Mention], meaning: Meaning
) -> bool:
    """Says whether a count only breaks down an earlier one: "tres entradas, una de niño"."""
    if mention.slot not in domain.slots_of("count") or mention.slot not in meaning.slots:
        return False
    earlier = [each for each in mentions if each.slot == mention.slot and each.end <= mention.start]
    between = " ".join(turn.tokens[earlier[-1].end : mention.start])
    names = domain.slots[mention.slot].names[:2]
    is_clearer = mention.is_whole and not any(each.is_whole for each in earlier)
    is_order = turn.tokens[mention.end - 1] in names and earlier[-1].values != mention.values
    return not (is_clearer or is_order or domain.cue("recounts").search(between))


def _note_number(meaning: Meaning, mention: Mention) -> None:
    (number,) = mention.values
    assert isinstance(number, int)
    if mention.slot == SHIFT:
        meaning.shift = number
    elif mention.slot == MOST_MINUTES:
        meaning.most_minutes = number
    elif mention.slot == AGE and number < _ADULT_AGE:
        meaning.age = min(number, meaning.age or number)


def _note_refusal(meaning: Meaning, mention: Mention) -> None:
    if mention.slot not in (DAY_PART, POSITION):
        meaning.rejected.add(mention.slot)
        meaning.excluded.setdefault(mention.slot, set()).update(_slot_values(mention))


def _note_values(meaning: Meaning, mention: Mention, is_same_name: bool) -> None:
    """Adds one mention's values.

    A later mention narrows an earlier one down or replaces it, because people correct themselves.
    """
    slot = mention.slot
    earlier = (
        (meaning.slots.pop(slot),) if slot in meaning.slots else meaning.candidates.pop(slot, ())
    )
    said = _slot_values(mention)
    values = [value for value in said if value in earlier] or ([] if is_same_name else said)
    meaning.impossible.discard(slot)
    if not values:
        # One person's given name with another's surname.
        meaning.impossible.add(slot)
    elif len(values) == 1:
        meaning.slots[slot] = values[0]
    else:
        meaning.candidates[slot] = tuple(values)


def _slot_values(mention: Mention) -> list[SlotValue]:
    return [value for value in mention.values if not isinstance(value, DayPart)]
