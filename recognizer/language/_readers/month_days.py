"""Finds the days that are named by their place in a month or in a year."""

import datetime as dt
from collections.abc import Sequence
from typing import NamedTuple

from recognizer.language._expressions import Found, token_at
from recognizer.language._readers import calendar
from recognizer.language._readers.calendar import FoundDate, next_day
from recognizer.language._readers.durations import duration
from recognizer.language._readers.numbers import number, seems_amount
from recognizer.language._readers.tables import Tables
from recognizer.language._readers.times import time

_PLAUSIBLE_YEARS = range(2000, 2100)
# "32 May" is a day that does not exist, but "50 may be" is no date at all.
_MAX_MISTAKEN_DAY = 39


class _Month(NamedTuple):
    """A month and its year. Whichever is None is the next that fits."""

    number: int | None
    year: int | None


def feast(tables: Tables, tokens: Sequence[str], start: int, today: dt.date) -> FoundDate | None:
    """Reads "Christmas Eve" or "Good Friday", with its year if one follows."""
    if fixed := tables.dates.feasts.at(tokens, start):
        month, day = fixed.value
        year = _year(tables, tokens, fixed.end, today)
        return Found(next_day(today, day, month, year.value), year.end)
    if moving := tables.dates.easter_feasts.at(tokens, start):
        year = _year(tables, tokens, moving.end, today)
        return Found(calendar.next_easter_feast(today, moving.value, year.value), year.end)
    return None


def in_figures(
    tables: Tables, tokens: Sequence[str], start: int, today: dt.date
) -> FoundDate | None:
    """Reads "5/3", "5-3-27" or "2027-03-05"."""
    may_be_dotted = tables.dates.before_dotted_date.precedes(tokens, start)
    parts = calendar.date_in_figures(token_at(tokens, start), may_be_dotted=may_be_dotted)
    if not parts:
        return None
    day, month, written_year = parts
    if written_year:
        return Found(next_day(today, day, month, written_year), start + 1)
    year = _year(tables, tokens, start + 1, today)
    return Found(next_day(today, day, month, year.value), year.end)


def by_place(tables: Tables, tokens: Sequence[str], start: int, today: dt.date) -> FoundDate | None:
    """Reads "the first Friday of July" or "the last day of the month"."""
    words = tables.dates
    if not (place := words.places_in_month.at(tokens, start)):
        return None
    unit = tables.durations.units.at(tokens, place.end)
    day: Found[int | None] | None = words.weekdays.at(tokens, place.end)
    if weekend := words.weekend.at(tokens, place.end):
        day = Found(calendar.SATURDAY, weekend.end)
    elif unit and unit.value == "day":
        day = Found(None, unit.end)
    if not (day and (month := _month_after(tables, tokens, day.end, today))):
        return None
    date = calendar.next_place_in_month(today, place.value, day.value, *month.value)
    return Found(date, month.end)


def by_number(
    tables: Tables, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
) -> FoundDate | None:
    """Reads "May 5th", "the 5th of May 2027", "el 21 del 3" or "the 5th".

    A bare number counts only if `expected`.
    """
    if month_first := _after_its_month(tables, tokens, start, today):
        return month_first
    if not (day := _day(tables, tokens, start)):
        return None
    if month := _month_after(tables, tokens, day.end, today):
        is_linked = not tables.dates.months.at(tokens, day.end)
        if day.value <= _MAX_MISTAKEN_DAY or is_linked:
            return Found(next_day(today, day.value, *month.value), month.end)
    if 1 <= day.value <= 31 and _is_day_alone(tables, tokens, start, day.end, expected=expected):
        return Found(next_day(today, day.value), day.end)
    return None


def _after_its_month(
    tables: Tables, tokens: Sequence[str], start: int, today: dt.date
) -> FoundDate | None:
    """Reads "May 5th" or "next month on the 5th"."""
    named = tables.dates.months.at(tokens, start)
    if not (month := named or tables.dates.months_ahead.at(tokens, start)):
        return None
    day_at = tables.dates.before_day.skip(tokens, month.end)
    day = _day(tables, tokens, day_at)
    if not (day and 1 <= day.value <= 31 and (named or day_at > month.end)):
        return None
    if not named:
        return Found(next_day(today, day.value, *_months_ahead(today, month.value)), day.end)
    year = _year(tables, tokens, day.end, today)
    return Found(next_day(today, day.value, month.value, year.value), year.end)


def _day(tables: Tables, tokens: Sequence[str], start: int) -> Found[int] | None:
    if tables.amounts.never_digits.at(tokens, start):
        return None
    return (
        tables.dates.ordinals.at(tokens, start)
        or tables.dates.ordinals_with_month.at(tokens, start)
        or number(tables, tokens, start)
    )


def _month_after(
    tables: Tables, tokens: Sequence[str], start: int, today: dt.date
) -> Found[_Month] | None:
    """Reads the month that follows a day: "of May 2027", "of next month", "del 3"."""
    words = tables.dates
    if ahead := words.months_ahead.at(tokens, start):
        return Found(_months_ahead(today, ahead.value), ahead.end)
    month = words.months.at(tokens, words.before_month.skip(tokens, start))
    if not month and (link := words.before_month_number.at(tokens, start)):
        month = words.ordinals.at(tokens, link.end) or number(tables, tokens, link.end)
        # In "dos del 3 de mayo", that number is the day.
        if month and words.months.at(tokens, words.before_month.skip(tokens, month.end)):
            return None
    if month and 1 <= month.value <= 12:
        year = _year(tables, tokens, month.end, today)
        return Found(_Month(month.value, year.value), year.end)
    unnamed = words.any_month.at(tokens, start)
    return Found(_Month(None, None), unnamed.end) if unnamed else None


def _months_ahead(today: dt.date, months: int) -> _Month:
    years, month = divmod(today.month - 1 + months, 12)
    return _Month(month + 1, today.year + years)


def _year(tables: Tables, tokens: Sequence[str], start: int, today: dt.date) -> Found[int | None]:
    """Reads the year that may follow a date. With none, it ends where it starts."""
    if ahead := tables.dates.years_ahead.at(tokens, start):
        return Found(today.year + ahead.value, ahead.end)
    year_at = tables.dates.before_year.skip(tokens, start)
    year = number(tables, tokens, year_at)
    if year and year_at > start and 2000 + year.value in (today.year, today.year + 1):
        return Found(2000 + year.value, year.end)
    return year if year and year.value in _PLAUSIBLE_YEARS else Found(None, start)


def _is_day_alone(
    tables: Tables, tokens: Sequence[str], start: int, end: int, *, expected: bool
) -> bool:
    """Tells whether a number or an ordinal with no month is a day."""
    words = tables.dates
    is_in_figures = tokens[start][0].isdigit()
    # "The second" is more likely one of a list.
    if not is_in_figures and (
        tables.amounts.positions.at(tokens, start) or words.ordinals_with_month.at(tokens, start)
    ):
        return False
    is_ordinal = words.ordinals.at(tokens, start) is not None
    is_announced = (is_in_figures and is_ordinal) or words.before_day.precedes(tokens, start)
    if not (is_announced or (expected and not seems_amount(tables, tokens, start, end))):
        return False
    is_length = not is_announced and duration(tables, tokens, start)
    return not (is_length or time(tables, tokens, start, expected=False))
