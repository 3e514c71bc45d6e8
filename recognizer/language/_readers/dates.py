"""Finds dates, from a language's tables."""

import datetime as dt
from collections.abc import Sequence

from recognizer.language._expressions import (
    MAX_UNITS_FROM_NOW,
    PLAUSIBLE_YEARS,
    Found,
    coming_weekend,
    date_in_figures,
    next_day,
    token_at,
    weekday_of_next_week,
)
from recognizer.language._readers.numbers import TabledNumbers
from recognizer.language._readers.tables import Tables
from recognizer.language._readers.times import TabledTimes

#: Its value is None for a day that the calendar lacks, such as the 30th of February.
_FoundDate = Found[dt.date | None]


class TabledDates:
    """Reads dates such as "tomorrow", "next Friday", "the 5th of May" and "5/5"."""

    def __init__(self, tables: Tables, numbers: TabledNumbers, times: TabledTimes) -> None:
        self._numbers = numbers
        self._times = times
        self._days_ahead = tables.index(tables.days_ahead)
        self._feasts = tables.index(tables.feasts)
        self._weekend = tables.index_alternatives(tables.weekend)
        self._weekdays = tables.index(tables.weekdays)
        self._months = tables.index(tables.months)
        self._ordinals = tables.index(tables.ordinals)
        self._before_day = tables.index_alternatives(tables.before_day)
        self._before_month = tables.index_alternatives(tables.before_month)
        self._before_year = tables.index_alternatives(tables.before_year)
        self._this_month = tables.index_alternatives(tables.this_month)
        self._this_week = tables.index_alternatives(tables.this_week)
        self._next_week = tables.index_alternatives(tables.next_week)
        self._next = tables.index_alternatives(tables.next)
        self._from_now = tables.index_alternatives(tables.from_now)
        self._day_units = tables.index(tables.day_units)

    def date(
        self, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
    ) -> _FoundDate | None:
        """Reads a date. A bare number counts as a day of the month only if `expected`."""
        if days := self._days_ahead.at(tokens, start) or self._days_from_now(tokens, start):
            # The calendar's first day, which has no yesterday, stands in when today is no matter.
            return Found(dt.date.fromordinal(max(today.toordinal() + days.value, 1)), days.end)
        if feast := self._feasts.at(tokens, start):
            month, day = feast.value
            return Found(next_day(today, day, month), feast.end)
        if weekend := self._weekend.at(tokens, start):
            return Found(coming_weekend(today), weekend.end)
        return (
            date_in_figures(token_at(tokens, start), start, today)
            or self._by_weekday(tokens, start, today)
            or self._by_number(tokens, start, today, expected=expected)
        )

    def _days_from_now(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        """Reads "in three weeks" as a number of days."""
        lead = self._from_now.at(tokens, start)
        amount = self._numbers.number(tokens, lead.end) if lead else None
        if not amount or amount.value > MAX_UNITS_FROM_NOW:
            return None
        unit = self._day_units.at(tokens, amount.end)
        return Found(amount.value * unit.value, unit.end) if unit else None

    def _by_weekday(self, tokens: Sequence[str], start: int, today: dt.date) -> _FoundDate | None:
        """Reads "Friday", "next Friday", "Friday of next week" or "Friday the 5th"."""
        week_before = self._next_week.at(tokens, start)
        lead = week_before or self._next.at(tokens, start)
        name_at = self._before_day.skip(tokens, lead.end) if lead else start
        if not (weekday := self._weekdays.at(tokens, name_at)):
            return None
        if numbered := self._number_after_weekday(tokens, weekday, today):
            return numbered
        week_after = self._next_week.at(tokens, weekday.end)
        if week_before or week_after:
            return Found(weekday_of_next_week(today, weekday.value), (week_after or weekday).end)
        next_after = self._next.at(tokens, weekday.end)
        days_ahead = (weekday.value - today.weekday()) % 7
        if days_ahead == 0 and (lead or next_after):
            # On a Friday, "next Friday" is not today.
            days_ahead = 7
        end = self._this_week.skip(tokens, (next_after or weekday).end)
        return Found(today + dt.timedelta(days_ahead), end)

    def _number_after_weekday(
        self, tokens: Sequence[str], weekday: Found[int], today: dt.date
    ) -> _FoundDate | None:
        day_at = self._before_day.skip(tokens, weekday.end)
        if plain_date := self._by_number(tokens, day_at, today, expected=False):
            return plain_date
        # A bare number that doesn't fall on that weekday is something else, such as the seats.
        bare = self._by_number(tokens, day_at, today, expected=True)
        return bare if bare and bare.value and bare.value.weekday() == weekday.value else None

    def _by_number(
        self, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
    ) -> _FoundDate | None:
        """Reads a day of the month: "May 5th", "the 5th of May 2027" or "the 5th"."""
        month_before = self._months.at(tokens, start)
        day_at = self._before_day.skip(tokens, month_before.end) if month_before else start
        day = self._ordinals.at(tokens, day_at) or self._numbers.number(tokens, day_at)
        if not (day and 1 <= day.value <= 31):
            return None
        month = month_before or self._months.at(tokens, self._before_month.skip(tokens, day.end))
        if month:
            end = max(day.end, month.end)
            year = self._numbers.number(tokens, self._before_year.skip(tokens, end))
            if year and year.value in PLAUSIBLE_YEARS:
                return Found(next_day(today, day.value, month.value, year.value), year.end)
            return Found(next_day(today, day.value, month.value), end)
        this_month = self._this_month.at(tokens, day.end)
        if this_month or self._is_day_without_month(tokens, start, expected=expected):
            return Found(next_day(today, day.value), (this_month or day).end)
        return None

    def _is_day_without_month(self, tokens: Sequence[str], start: int, *, expected: bool) -> bool:
        is_in_figures = tokens[start][0].isdigit()
        # "The second" is more likely one of a list.
        if not is_in_figures and self._numbers.position(tokens, start):
            return False
        if self._times.time(tokens, start, expected=False):
            return False
        is_written_ordinal = is_in_figures and self._ordinals.at(tokens, start) is not None
        return expected or is_written_ordinal or self._before_day.precedes(tokens, start)
