"""Finds dates, from a language's tables: a day, what moves it, and what leaves it unread."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace

from recognizer.language._expressions import Found, token_at
from recognizer.language._readers import month_days
from recognizer.language._readers.calendar import FoundDate, moved, nearest_weekday, unread_date
from recognizer.language._readers.durations import Duration, duration, from_now
from recognizer.language._readers.tables import Tables
from recognizer.language._readers.week_days import by_weekday

# "Two days before the day after tomorrow" is counted twice from another day.
_MAX_DEPTH = 2
# The words that may stand between a link and its period: of "the other" week.
_MAX_WORDS_BEFORE_PERIOD = 3


def date(
    tables: Tables,
    tokens: Sequence[str],
    start: int,
    today: dt.date,
    *,
    expected: bool,
    depth: int = 0,
) -> FoundDate | None:
    """Reads a date. A bare number counts as a day of the month only if `expected`."""
    at = (tables, tokens, start, today)
    readings = (
        _with_later_shift(tables, tokens, _by_name(*at), is_weekday=False),
        _counted_from_today(*at),
        month_days.feast(*at),
        month_days.in_figures(*at),
        month_days.by_place(*at),
        _with_later_shift(tables, tokens, by_weekday(*at), is_weekday=True),
        month_days.by_number(*at, expected=expected),
        _counted_from_another(*at, depth + 1) if depth < _MAX_DEPTH else None,
        _vague(*at),
    )
    found = max(filter(None, readings), key=lambda reading: reading.end, default=None)
    if found and (end := _after_period(tables, tokens, found.end)) > found.end:
        # The day in "el sábado de la semana del 22" is the period's.
        day_at = tables.dates.before_day.skip(tokens, end)
        day = month_days.by_number(tables, tokens, day_at, today, expected=False)
        return unread_date(day.end if day else end)
    return found


def _by_name(tables: Tables, tokens: Sequence[str], start: int, today: dt.date) -> FoundDate | None:
    days = tables.dates.days_ahead.at(tokens, start)
    if not days or tables.dates.not_before_days_ahead.precedes(tokens, start):
        return None
    return Found(moved(today, days.value), days.end)


def _counted_from_today(
    tables: Tables, tokens: Sequence[str], start: int, today: dt.date
) -> FoundDate | None:
    length = from_now(tables, tokens, start)
    if not length or length.value.is_on_clock:
        return None
    return _shifted(Found(today, length.end), length.value, 1)


def _with_later_shift(
    tables: Tables, tokens: Sequence[str], day: FoundDate | None, *, is_weekday: bool
) -> FoundDate | None:
    """Adds what may follow a day: "de hoy en ocho", "Friday week", "tomorrow in two weeks"."""
    if not day:
        return None
    shift = tables.dates.shifts_after.at(tokens, day.end)
    length = from_now(tables, tokens, day.end)
    if shift and not (length and length.end > shift.end):
        return replace(day, value=moved(day.value, shift.value), end=shift.end)
    if not length or length.value.is_on_clock:
        return day
    if is_weekday:
        # Whole weeks were read with it, and any other length leads to another weekday.
        return unread_date(length.end)
    return _shifted(replace(day, end=length.end), length.value, 1)


def _counted_from_another(
    tables: Tables, tokens: Sequence[str], start: int, today: dt.date, depth: int
) -> FoundDate | None:
    """Reads "a week on Friday", "two days before Saturday" or "the Friday after Christmas"."""

    def anchor(index: int) -> FoundDate | None:
        places = dict.fromkeys((index, tables.dates.fillers.skip(tokens, index)))
        days = (date(tables, tokens, at, today, expected=False, depth=depth) for at in places)
        return next(filter(None, days), None)

    directions = tables.durations.directions
    if (shift := tables.dates.shifts_before.at(tokens, start)) and (day := anchor(shift.end)):
        return replace(day, value=moved(day.value, shift.value))
    length = duration(tables, tokens, start)
    weekday = tables.dates.weekdays.at(tokens, start)
    lead = length or weekday
    link = directions.at(tokens, lead.end if lead else start)
    if not (link and (day := anchor(link.end))):
        return None
    if length and not length.value.is_on_clock:
        return _shifted(day, length.value, link.value)
    if weekday:
        return replace(day, value=nearest_weekday(day.value, weekday.value, link.value))
    # "Before Saturday" is any day but the one that it names.
    return unread_date(day.end)


def _shifted(day: FoundDate, length: Duration, sign: int) -> FoundDate:
    if length.is_vague:
        return unread_date(day.end)
    return replace(day, value=moved(day.value, sign * length.days, sign * length.months))


def _vague(tables: Tables, tokens: Sequence[str], start: int, today: dt.date) -> FoundDate | None:
    """Reads words that speak of the future without naming a day: "next week", "in April"."""
    words = tables.dates
    ahead = words.weeks_ahead.at(tokens, start) or words.months_ahead.at(tokens, start)
    found = words.vague.at(tokens, start) or (ahead if ahead and ahead.value > 0 else None)
    # In "en mayo veintiuno", its last word begins a date.
    if not found or month_days.by_number(tables, tokens, found.end - 1, today, expected=False):
        return None
    return unread_date(found.end)


def _after_period(tables: Tables, tokens: Sequence[str], start: int) -> int:
    """Returns the index after a period that a date is tied to, or `start` if there is none.

    Whatever can be read has been, so such a period would change the date in an unknown way.
    """
    words = tables.dates
    month = words.months_ahead.at(tokens, start)
    if period := (month if month and month.value else None) or words.periods.at(tokens, start):
        return period.end
    if not (link := words.before_period.at(tokens, start)):
        return start
    if named := words.months.at(tokens, link.end) or words.feasts.at(tokens, link.end):
        return named.end
    for index in range(link.end, link.end + _MAX_WORDS_BEFORE_PERIOD + 1):
        if period := words.periods.at(tokens, index):
            return words.which_after.skip(tokens, period.end)
        if not token_at(tokens, index).isalnum():
            break
    return start
