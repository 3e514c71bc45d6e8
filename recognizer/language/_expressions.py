"""Dates, times and amounts found in what a person said."""

import datetime as dt
import enum
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

_Value = TypeVar("_Value", covariant=True)


@dataclass(frozen=True)
class Found(Generic[_Value]):
    value: _Value
    #: The index of the first token after it.
    end: int


class DayPart(enum.Enum):
    """Each with the hours that it covers. They overlap, as people's use of them does."""

    MORNING = (6, 14)
    MIDDAY = (12, 16)
    AFTERNOON = (14, 21)
    EVENING = (18, 24)
    NIGHT = (20, 30)

    def includes(self, time: dt.time) -> bool:
        first_hour, end_hour = self.value
        return first_hour <= time.hour < end_hour or time.hour + 24 < end_hour


class Expressions(Protocol):
    """A language's readers. Each looks at `tokens` from `start`, and only from there."""

    def tokens(self, text: str) -> list[str]:
        """Words and figures in lower case, without accents or punctuation."""

    def number(self, tokens: Sequence[str], start: int) -> Found[int] | None: ...

    def count(self, tokens: Sequence[str], start: int, nouns: Collection[str]) -> Found[int] | None:
        """An amount that is clearly one: of `nouns`, or of people."""

    def digits(self, tokens: Sequence[str], start: int) -> Found[str] | None:
        """A dictated run of digits, singly or in groups."""

    def position(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        """A place in a list, from 0; the last is -1."""

    def date(
        self, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
    ) -> Found[dt.date | None] | None:
        """The value is None for a day that the calendar lacks."""

    def time(
        self, tokens: Sequence[str], start: int, *, expected: bool
    ) -> Found[tuple[dt.time, ...]] | None:
        """Both readings, when nothing says which half of the day is meant."""

    def day_part(self, tokens: Sequence[str], start: int) -> Found[DayPart] | None: ...


def token_at(words: Sequence[str], index: int) -> str:
    return words[index] if 0 <= index < len(words) else ""


def next_day(
    today: dt.date, day: int, month: int | None = None, year: int | None = None
) -> dt.date | None:
    """The first such date from today on, or in the year given."""
    for candidate_year in [year] if year else (today.year, today.year + 1):
        for candidate_month in range(1, 13) if month is None else [month]:
            try:
                found = dt.date(candidate_year, candidate_month, day)
            except ValueError:
                continue
            if year or found >= today:
                return found
    return None


def date_in_figures(word: str, start: int, today: dt.date) -> Found[dt.date | None] | None:
    """The day comes before the month, unless that cannot be."""
    if not word[:1].isdigit():
        return None
    if match := re.fullmatch(r"(\d{4})[/-](\d\d?)[/-](\d\d?)", word):
        year, month, day = map(int, match.groups())
    elif match := re.fullmatch(r"(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)", word):
        day, month, year = map(int, match.groups())
        year += 2000 * (year < 100)
    elif match := re.fullmatch(r"(\d\d?)[/-](\d\d?)", word):
        day, month, year = int(match[1]), int(match[2]), 0
    else:
        return None
    day, month = (month, day) if day <= 12 < month else (day, month)
    return Found(next_day(today, day, month, year), start + 1)
