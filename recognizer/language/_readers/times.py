"""Finds clock times and parts of the day, from a language's tables."""

import datetime as dt
from collections.abc import Sequence

from recognizer.language._expressions import (
    MIN_UNLINKED_MINUTES,
    TIME_IN_FIGURES,
    DayPart,
    Found,
    clock_time,
    token_at,
)
from recognizer.language._readers.numbers import TabledNumbers
from recognizer.language._readers.tables import Half, Tables

# "Four at night" is before dawn, and "ten at midday" is before noon.
_LAST_HOUR_OF_NIGHT = 4
_FIRST_HOUR_OF_MIDDAY = 10


class TabledTimes:
    """Reads times such as "at quarter to eight in the evening", "8:30" and "noon"."""

    def __init__(self, tables: Tables, numbers: TabledNumbers) -> None:
        self._numbers = numbers
        self._day_parts = tables.index(tables.day_parts)
        self._before_greeting = tables.index_alternatives(tables.before_greeting)
        self._halves = tables.index(tables.halves)
        self._before_clock = tables.index_alternatives(tables.before_clock)
        self._before_hour = tables.index(tables.before_hour)
        self._after_hour = tables.index(tables.after_hour)
        self._minute_links = tables.index(tables.minute_links)
        self._named_times = tables.index(tables.named_times)

    def day_part(self, tokens: Sequence[str], start: int) -> Found[DayPart] | None:
        """Reads a part of the day, unless it belongs to a greeting."""
        if self._before_greeting.precedes(tokens, start):
            return None
        return self._day_parts.at(tokens, start)

    def time(
        self, tokens: Sequence[str], start: int, *, expected: bool
    ) -> Found[tuple[dt.time, ...]] | None:
        """Reads a time. Only its hour is required, but a bare hour counts only if `expected`.

        The parts come in this order: a lead ("at"), the half of the day and another lead, minutes
        before the hour ("quarter to"), the hour, minutes after it, and the half of the day.
        """
        index = self._before_clock.skip(tokens, start)
        if named := self._named_times.at(tokens, index):
            return Found((dt.time(named.value),), named.end)
        if half_before := self._halves.at(tokens, index):
            index = self._before_clock.skip(tokens, half_before.end)
        minutes_before = self._before_hour.at(tokens, index) or Found(0, index)

        hour_at = minutes_before.end
        if figures := TIME_IN_FIGURES.fullmatch(token_at(tokens, hour_at)):
            hour = int(figures["hour"])
            minutes_after = Found(int(figures["minutes"]), hour_at + 1)
        elif number := self._numbers.number(tokens, hour_at):
            hour = number.value
            minutes_after = self._minutes_after_hour(tokens, number.end)
        else:
            return None
        half_after = self._halves.at(tokens, minutes_after.end)

        has_lead = hour_at > start
        has_mark = figures or half_after or self._after_hour.at(tokens, hour_at + 1)
        if hour > 24 or not (expected or has_lead or has_mark):
            return None
        half = half_after or half_before
        is_24_hour = tokens[hour_at].startswith("0")
        hours = _possible_hours(hour, half.value if half else None, is_24_hour=is_24_hour)
        minutes = minutes_before.value + minutes_after.value
        times = tuple(clock_time(each, minutes) for each in hours)
        return Found(times, (half_after or minutes_after).end)

    def _minutes_after_hour(self, tokens: Sequence[str], start: int) -> Found[int]:
        if phrase := self._after_hour.at(tokens, start):
            return phrase
        link = self._minute_links.at(tokens, start)
        amount = self._numbers.number(tokens, link.end if link else start)
        least = 0 if link else MIN_UNLINKED_MINUTES
        if not (amount and least <= amount.value < 60):
            return Found(0, start)
        sign = link.value if link else 1
        return Found(sign * amount.value, amount.end)


def _possible_hours(hour: int, half: Half | None, *, is_24_hour: bool) -> tuple[int, ...]:
    """Returns the hours from 0 to 23 that a spoken hour may mean, the likelier first."""
    if hour > 12 or hour == 0:
        return (hour % 24,)
    before_noon = hour % 12
    after_noon = before_noon + 12
    match half:
        case None:
            return (hour,) if is_24_hour else (after_noon, before_noon)
        case "am":
            return (before_noon,)
        case "night" if before_noon <= _LAST_HOUR_OF_NIGHT:
            return (before_noon,)
        case "noon" if before_noon >= _FIRST_HOUR_OF_MIDDAY:
            return (before_noon,)
        case _:
            return (after_noon,)
