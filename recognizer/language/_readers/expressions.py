"""Finds amounts, dates and times for any language that lists its ways of saying them.

The language fills in `Tables`, and needs no parsing code of its own.
"""

import datetime as dt
import functools
from collections.abc import Callable, Collection, Sequence

from recognizer.language._expressions import DayPart, Found, token_at
from recognizer.language._readers import counts, dates, durations, numbers, times
from recognizer.language._readers.tables import Tables


class TabledExpressions:
    """Implements `Expressions` and `TimeExpressions`, which document each method."""

    def __init__(self, tokenise: Callable[[str], list[str]], tables: Callable[[], Tables]) -> None:
        """`tables` makes the language's tables, and is called when they are first needed."""
        self._tokenise = tokenise
        self._tables = functools.cache(tables)

    def tokens(self, text: str) -> list[str]:
        return self._tokenise(text)

    def number(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        return numbers.number(self._tables(), tokens, start)

    def count(self, tokens: Sequence[str], start: int, nouns: Collection[str]) -> Found[int] | None:
        return counts.count(self._tables(), tokens, start, nouns)

    def digits(self, tokens: Sequence[str], start: int) -> Found[str] | None:
        return numbers.digits(self._tables(), tokens, start)

    def position(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        return self._tables().amounts.positions.at(tokens, start)

    def date(
        self, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
    ) -> Found[dt.date | None] | None:
        if not self._may_begin(tokens, start):
            return None
        return dates.date(self._tables(), tokens, start, today, expected=expected)

    def time(
        self, tokens: Sequence[str], start: int, *, expected: bool
    ) -> Found[tuple[dt.time, ...]] | None:
        if not self._may_begin(tokens, start):
            return None
        return times.time(self._tables(), tokens, start, expected=expected)

    def day_part(self, tokens: Sequence[str], start: int) -> Found[DayPart] | None:
        return times.day_part(self._tables(), tokens, start)

    def duration(self, tokens: Sequence[str], start: int) -> Found[dt.timedelta | None] | None:
        return durations.on_clock(durations.duration(self._tables(), tokens, start))

    def delay(self, tokens: Sequence[str], start: int) -> Found[dt.timedelta | None] | None:
        return durations.on_clock(durations.from_now(self._tables(), tokens, start))

    def time_words(self) -> frozenset[str]:
        return self._time_words

    @functools.cached_property
    def _time_words(self) -> frozenset[str]:
        tables = self._tables()
        groups = (tables.durations, tables.dates, tables.times)
        every_table = [table for group in groups for table in vars(group).values()]
        every_table += [tables.amounts.numbers, tables.amounts.thousand]
        return frozenset(word for table in every_table for word in table.words())

    def _may_begin(self, tokens: Sequence[str], start: int) -> bool:
        """Rules out most words at a glance, which saves trying every table on them."""
        word = token_at(tokens, start)
        return word[:1].isdigit() or word in self._time_words
