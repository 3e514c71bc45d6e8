"""Finds the days that are named by their place in a week."""

import datetime as dt
from collections.abc import Sequence

from recognizer.language._expressions import Found
from recognizer.language._readers import calendar, month_days
from recognizer.language._readers.calendar import SATURDAY, FoundDate, unread_date
from recognizer.language._readers.durations import from_now
from recognizer.language._readers.numbers import is_recognised, number
from recognizer.language._readers.tables import Tables, Which
from recognizer.language._readers.times import day_part, time

# A larger number after a weekday is its day of the month, and not the seats.
_MAX_LIKELY_SEATS = 10
# The most phrases and tokens that may stand between a weekday and its week.
_MAX_ASIDES = 12


def by_weekday(
    tables: Tables, tokens: Sequence[str], start: int, today: dt.date
) -> FoundDate | None:
    """Reads "Friday", "next weekend", "Friday evening next week" or "Friday the 5th"."""
    words = tables.dates
    week = _week(tables, tokens, start)
    which = None if week else _which_before(tables, tokens, start)
    name_at = _after_asides(tables, tokens, week.end) if week else which.end if which else start
    weekend = words.weekend.at(tokens, name_at)
    weekday = Found(SATURDAY, weekend.end) if weekend else words.weekdays.at(tokens, name_at)
    if not weekday:
        return None
    if not weekend and (numbered := _numbered(tables, tokens, weekday, today)):
        return numbered

    end = weekday.end
    if not week and (week := _week(tables, tokens, _after_asides(tables, tokens, end))):
        end = week.end
    # At the weekend, "this week" is the one about to begin.
    if week and (week.value or today.weekday() < SATURDAY):
        return Found(calendar.weekday_of_week(today, weekday.value, week.value), end)
    which_after = words.which_after.at(tokens, end)
    # In "el viernes pasado mañana", that word belongs to the next.
    if which_after and which_after.end >= words.days_ahead.skip(tokens, end):
        which, end = which_after, which_after.end
    if not which:
        days_ahead = weekday.value - today.weekday()
        return Found(calendar.moved(today, max(days_ahead, 0) if weekend else days_ahead % 7), end)
    if which.value == "unclear":
        return unread_date(end)
    # On a Friday, neither "next Friday" nor "last Friday" is today.
    nearest = calendar.nearest_weekday(today, weekday.value, -1 if which.value == "last" else 1)
    return Found(calendar.moved(nearest, 7 if which.value == "after next" else 0), end)


def _which_before(tables: Tables, tokens: Sequence[str], start: int) -> Found[Which] | None:
    which = tables.dates.which_before.at(tokens, start)
    # "The last Friday showing" is not in the past.
    if which and which.value == "last" and tables.amounts.before_pronoun.precedes(tokens, start):
        return None
    return which


def _week(tables: Tables, tokens: Sequence[str], start: int) -> Found[int] | None:
    """Reads "next week" or "in two weeks", as the number of weeks ahead."""
    if named := tables.dates.weeks_ahead.at(tokens, start):
        return named
    if tables.dates.shifts_after.at(tokens, start):
        return None
    length = from_now(tables, tokens, start)
    if not length or length.value.months:
        return None
    # "Quince días" are two weeks, counting both ends.
    weeks, days = divmod(length.value.days, 7)
    return Found(weeks, length.end) if weeks and days <= 1 else None


def _after_asides(tables: Tables, tokens: Sequence[str], start: int) -> int:
    """Skips what may come between a weekday and its week: "evening", "at eight", "on"."""
    index = start
    for _ in range(_MAX_ASIDES):
        if index >= len(tokens) or _week(tables, tokens, index):
            break
        if not tokens[index] or is_recognised(tokens[index]):
            index += 1
        elif aside := (
            time(tables, tokens, index, expected=False)
            or day_part(tables, tokens, index)
            or tables.dates.fillers.at(tokens, index)
        ):
            index = aside.end
        else:
            break
    return index


def _numbered(
    tables: Tables, tokens: Sequence[str], weekday: Found[int], today: dt.date
) -> FoundDate | None:
    """Reads the day of the month that may follow a weekday."""
    day_at = tables.dates.before_day.skip(tokens, weekday.end)
    if plain := month_days.by_number(tables, tokens, day_at, today, expected=False):
        return plain
    said = tables.dates.ordinals.at(tokens, day_at) or number(tables, tokens, day_at)
    if not (said and 1 <= said.value <= 31) or time(tables, tokens, day_at, expected=False):
        return None
    if tables.amounts.never_digits.at(tokens, day_at):
        return None
    date = calendar.next_day(today, said.value)
    if date and date.weekday() == weekday.value:
        return Found(date, said.end)
    # The two disagree, unless the number is something else.
    is_day = said.value > _MAX_LIKELY_SEATS and not number(tables, tokens, said.end)
    return unread_date(said.end) if is_day else None
