"""Finds clock times and parts of the day, from a language's tables."""

import datetime as dt
import re
from collections.abc import Sequence
from dataclasses import dataclass

from recognizer.language._expressions import DayPart, Found, token_at
from recognizer.language._readers.calendar import date_in_figures
from recognizer.language._readers.durations import duration
from recognizer.language._readers.numbers import number, seems_amount
from recognizer.language._readers.tables import Half, Tables

_FoundTimes = Found[tuple[dt.time, ...]]

_IN_FIGURES = re.compile(r"(\d\d?)[:.h]([0-5]\d)(?::[0-5]\d)?")
_RUN_TOGETHER = re.compile(r"([012]?\d)([0-5]\d)")
# With no word to link them, a smaller number after an hour is more likely the seats.
_MIN_UNLINKED_MINUTES = 10
# The minutes that people say before an hour without their unit: "twenty to eight".
_ROUND_MINUTES = (5, 10, 15, 20, 25)
# "Four at night" is before dawn, and "ten at midday" is before noon.
_LAST_HOUR_OF_NIGHT = 4
_FIRST_HOUR_OF_MIDDAY = 10


@dataclass
class _Clock:
    """What has been read of a time so far."""

    hour: int
    end: int
    #: None until some are said.
    minutes: int | None = None
    half: Half | None = None
    is_24_hour: bool = False
    #: Something in it, such as "o'clock", shows that it is a time.
    is_marked: bool = False


def day_part(tables: Tables, tokens: Sequence[str], start: int) -> Found[DayPart] | None:
    """Reads a part of the day, unless it belongs to a greeting."""
    found = tables.times.day_parts.at(tokens, start)
    return None if found and tables.times.before_greeting.precedes(tokens, start) else found


def time(
    tables: Tables, tokens: Sequence[str], start: int, *, expected: bool
) -> _FoundTimes | None:
    """Reads a time. Only its hour is required, but a bare hour counts only if `expected`.

    The parts come in this order: a lead ("at"), the half of the day and another lead, minutes
    before the hour ("quarter to"), the hour, and whatever follows it.
    """
    words = tables.times
    index = _after_lead(tables, tokens, start)
    half_before = words.halves_before.at(tokens, index)
    if half_before:
        index = _after_lead(tables, tokens, half_before.end)
    early = _minutes_before_hour(tables, tokens, index, has_lead=index > start)
    hour_at = _after_lead(tables, tokens, early.end) if early else index
    clock = _hour(tables, tokens, hour_at, has_lead=hour_at > start)
    if early and not clock:
        # They were the hour itself, as in "a las diez para la niña".
        early, hour_at = None, index
        clock = _hour(tables, tokens, hour_at, has_lead=hour_at > start)
    if not early and (hourless := words.hourless.at(tokens, start)):
        return Found((), hourless.end, is_unread=True)
    if not clock:
        return None

    hour_end = clock.end
    clock.half = half_before.value if half_before else None
    _read_after_hour(tables, tokens, clock)
    if clock.hour > 24 or _counts_things(tables, tokens, clock):
        return None
    is_bare = clock.minutes is None and seems_amount(tables, tokens, hour_at, hour_end)
    if not (hour_at > start or clock.is_marked or (expected and not is_bare)):
        return None
    end = clock.end
    while vague := words.vague_after.at(tokens, end):
        end = vague.end
    end = _after_impossible_minutes(tables, tokens, end) if clock.minutes is None else end
    if end > clock.end or (early and early.value is None):
        return Found((), words.halves.skip(tokens, end), is_unread=True)
    minutes = (clock.minutes or 0) + ((early and early.value) or 0)
    return Found(tuple(_clock_time(hour, minutes) for hour in _possible_hours(clock)), end)


def _after_lead(tables: Tables, tokens: Sequence[str], start: int) -> int:
    """Returns the index after what leads to a time, or `start` if nothing does."""
    words = tables.times
    if lead := words.before_clock.at(tokens, start):
        return lead.end
    if not (lead := words.before_one.at(tokens, start)):
        return start
    hour = number(tables, tokens, lead.end)
    is_hour = not hour or hour.value == 1 or words.prepositions.precedes(tokens, start)
    return lead.end if is_hour else start


def _minutes_before_hour(
    tables: Tables, tokens: Sequence[str], start: int, *, has_lead: bool
) -> Found[int | None] | None:
    """Reads "quarter to", "ten past", "dos quarts de" or "half an hour before"."""
    words = tables.times
    if length := duration(tables, tokens, start):
        link = tables.durations.directions.at(tokens, length.end)
        link = link or words.hour_links.at(tokens, length.end)
        if link and length.value.is_on_clock:
            minutes = None if length.value.is_vague else link.value * length.value.minutes
            return Found(minutes, link.end)
    fraction = words.fractions.at(tokens, start)
    amount = fraction or number(tables, tokens, start)
    link = words.hour_links.at(tokens, amount.end) if amount else None
    if not (amount and link and (fraction or amount.value in _ROUND_MINUTES)):
        return words.before_hour.at(tokens, start)
    if not fraction and tables.amounts.after_amount.at(tokens, amount.end):
        # "Cinco para las ocho" are seats, and so are ten that somebody asks for.
        is_announced = has_lead or words.prepositions.precedes(tokens, start)
        is_asked_for = tables.amounts.before_amount.precedes(tokens, start)
        is_seats = amount.value == 5 or (amount.value <= 15 and is_asked_for)
        if _after_lead(tables, tokens, link.end) == link.end or (is_seats and not is_announced):
            return None
    return Found(link.value * amount.value, link.end)


def _hour(tables: Tables, tokens: Sequence[str], start: int, *, has_lead: bool) -> _Clock | None:
    """Reads an hour, with its minutes if they are in the same figure."""
    word = token_at(tokens, start)
    if named := tables.times.named_hours.at(tokens, start):
        return _Clock(named.value, named.end, is_24_hour=True, is_marked=True)
    if figures := _IN_FIGURES.fullmatch(word):
        follows_article = tables.dates.before_dotted_date.precedes(tokens, start)
        if date_in_figures(word, may_be_dotted=follows_article):
            return None
    elif figures := _RUN_TOGETHER.fullmatch(word):
        is_likely = has_lead and (len(word) == 4 or figures[2] in ("15", "30", "45"))
        marks = (tables.times.halves, tables.times.hour_marks)
        if not (is_likely or any(table.at(tokens, start + 1) for table in marks)):
            return None
    is_24_hour = word.startswith("0")
    if figures:
        hour, minutes = map(int, figures.groups())
        return _Clock(hour, start + 1, minutes, is_24_hour=is_24_hour, is_marked=True)
    said = number(tables, tokens, start)
    return _Clock(said.value, said.end, is_24_hour=is_24_hour) if said else None


def _read_after_hour(tables: Tables, tokens: Sequence[str], clock: _Clock) -> None:
    """Adds to `clock` its minutes, its half of the day and its marks, which come in any order."""
    words = tables.times
    is_length = False
    if noun := words.hour_nouns.at(tokens, clock.end):
        is_length = clock.hour <= 12
        clock.end, clock.is_marked = noun.end, clock.is_marked or not is_length
    has_half = False
    while True:
        may_take_minutes = clock.minutes is None
        half = words.halves.at(tokens, clock.end)
        if mark := words.hour_marks.at(tokens, clock.end):
            clock.end, clock.is_marked = mark.end, True
        elif not has_half and (any_half := half or words.loose_halves.at(tokens, clock.end)):
            # "Two in the evening" is more likely two seats than a time.
            is_odd = any_half.value in ("evening", "night") and clock.hour <= _LAST_HOUR_OF_NIGHT
            clock.is_marked |= bool(half) and not (is_odd and may_take_minutes)
            clock.half, clock.end, has_half = any_half.value, any_half.end, True
        elif may_take_minutes and (fraction := words.after_hour.at(tokens, clock.end)):
            clock.minutes, clock.end = fraction.value, fraction.end
            clock.is_marked |= not is_length
        elif may_take_minutes and (said := _minutes(tables, tokens, clock.end, has_half)):
            clock.minutes, clock.end = said.value, said.end
        else:
            return


def _minutes(
    tables: Tables, tokens: Sequence[str], start: int, needs_link: bool
) -> Found[int] | None:
    """Reads the minutes after an hour, as a number: "y cinco", "oh five", "thirty"."""
    link = tables.times.minute_links.at(tokens, start)
    amount_at = link.end if link else start
    amount = number(tables, tokens, amount_at)
    if not amount or amount.value >= 60:
        return None
    is_padded = len(tokens[amount_at]) == 2 and tokens[amount_at].startswith("0")
    if not link and (needs_link or not (is_padded or amount.value >= _MIN_UNLINKED_MINUTES)):
        return None
    unit = tables.durations.units.at(tokens, amount.end)
    end = unit.end if unit and unit.value == "minute" else amount.end
    # As in "a las ocho y una para mi hijo".
    if amount.value < 5 and tables.amounts.after_amount.at(tokens, amount.end):
        return None
    return Found((link.value if link else 1) * amount.value, end)


def _after_impossible_minutes(tables: Tables, tokens: Sequence[str], start: int) -> int:
    """Returns the index after minutes such as "y setenta", or `start` if there are none."""
    link = tables.times.minute_links.at(tokens, start)
    amount = number(tables, tokens, link.end) if link else None
    return amount.end if amount and 60 <= amount.value < 100 else start


def _counts_things(tables: Tables, tokens: Sequence[str], clock: _Clock) -> bool:
    """Tells "las dos películas" and "two and a half hours" from times."""
    is_number = clock.half is None and not _IN_FIGURES.fullmatch(tokens[clock.end - 1])
    is_unit_next = tables.durations.units.at(tokens, clock.end)
    is_noun_next = not clock.minutes and tables.amounts.counted_things.at(tokens, clock.end)
    is_late = clock.hour > 12
    return is_number and not is_late and bool(is_unit_next or is_noun_next)


def _possible_hours(clock: _Clock) -> tuple[int, ...]:
    """Returns the hours from 0 to 23 that a spoken hour may mean, the likelier first."""
    if clock.hour > 12 or clock.hour == 0:
        return (clock.hour % 24,)
    before_noon = clock.hour % 12
    after_noon = before_noon + 12
    match clock.half:
        case None:
            return (clock.hour,) if clock.is_24_hour else (after_noon, before_noon)
        case "am":
            return (before_noon,)
        case "morning":
            return (clock.hour,)
        case "night" if before_noon <= _LAST_HOUR_OF_NIGHT:
            return (before_noon,)
        case "noon" if before_noon >= _FIRST_HOUR_OF_MIDDAY:
            return (before_noon,)
        case _:
            return (after_noon,)


def _clock_time(hour: int, minutes: int) -> dt.time:
    """Returns the time that is `minutes` after the hour, or before it if they are negative."""
    return dt.time(*divmod((60 * hour + minutes) % (24 * 60), 60))
