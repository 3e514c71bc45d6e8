"""Finds amounts, dates and times for any language that lists its ways of saying them.

The language fills in `Tables`, and needs no parsing code of its own. English and Catalan do this.
"""

import datetime as dt
import functools
from collections.abc import Callable, Collection, Sequence

from recognizer.language._expressions import DayPart, Found, token_at
from recognizer.language._readers.dates import TabledDates
from recognizer.language._readers.numbers import TabledNumbers
from recognizer.language._readers.tables import Tables
from recognizer.language._readers.times import TabledTimes


class TabledExpressions:
    """Implements `Expressions`, which documents each method, from a language's tables."""

    def __init__(self, tables: Callable[[], Tables]) -> None:
        """Takes a function that makes the tables, and calls it when they are first needed."""
        self._tables = functools.cache(tables)

    def tokens(self, text: str) -> list[str]:
        return self._tables().tokens(text)

    def number(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        return self._numbers.number(tokens, start)

    def count(self, tokens: Sequence[str], start: int, nouns: Collection[str]) -> Found[int] | None:
        return self._counts.count(tokens, start, nouns)

    def digits(self, tokens: Sequence[str], start: int) -> Found[str] | None:
        return self._numbers.digits(tokens, start)

    def position(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        return self._numbers.position(tokens, start)

    def date(
        self, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
    ) -> Found[dt.date | None] | None:
        return self._dates.date(tokens, start, today, expected=expected)

    def time(
        self, tokens: Sequence[str], start: int, *, expected: bool
    ) -> Found[tuple[dt.time, ...]] | None:
        return self._times.time(tokens, start, expected=expected)

    def day_part(self, tokens: Sequence[str], start: int) -> Found[DayPart] | None:
        return self._times.day_part(tokens, start)

    @functools.cached_property
    def _numbers(self) -> TabledNumbers:
        return TabledNumbers(self._tables())

    @functools.cached_property
    def _times(self) -> TabledTimes:
        return TabledTimes(self._tables(), self._numbers)

    @functools.cached_property
    def _dates(self) -> TabledDates:
        return TabledDates(self._tables(), self._numbers, self._times)

    @functools.cached_property
    def _counts(self) -> "_TabledCounts":
        return _TabledCounts(self._tables(), self._numbers, self._times, self._dates)


class _TabledCounts:
    """Reads amounts of things or people, and tells them from the numbers in dates and times."""

    def __init__(
        self, tables: Tables, numbers: TabledNumbers, times: TabledTimes, dates: TabledDates
    ) -> None:
        self._numbers = numbers
        self._times = times
        self._dates = dates
        self._groups = tables.index(tables.groups)
        self._before_party = tables.index_alternatives(tables.before_party)
        self._before_noun = tables.index_alternatives(tables.before_noun)
        self._plus = tables.index_alternatives(tables.plus)

    def count(self, tokens: Sequence[str], start: int, nouns: Collection[str]) -> Found[int] | None:
        group = self._groups.at(tokens, start)
        if not (amount := group or self._numbers.number(tokens, start)):
            return None
        noun_at = self._before_noun.skip(tokens, amount.end)
        if token_at(tokens, noun_at) not in nouns:
            return amount if group or self._is_party_size(tokens, start) else None
        # "Two adults and one child" are three.
        plus = self._plus.at(tokens, noun_at + 1)
        if plus and (others := self.count(tokens, plus.end, nouns)):
            return Found(amount.value + others.value, others.end)
        return Found(amount.value, noun_at + 1)

    def _is_party_size(self, tokens: Sequence[str], start: int) -> bool:
        """Tells "for four" from "for four o'clock" and from "for 4 May"."""
        return (
            self._before_party.precedes(tokens, start)
            and not self._times.time(tokens, start, expected=False)
            and not self._dates.date(tokens, start, dt.date.min, expected=False)
        )
