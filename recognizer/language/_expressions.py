"""The interface for finding dates, times and amounts in a text, and what all languages share."""

import datetime as dt
import enum
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

_Value = TypeVar("_Value", covariant=True)

#: A longer figure is a code or a telephone number, and not an amount.
MAX_NUMBER_DIGITS = 9
#: With no word to link them, a smaller number after an hour is more likely the seats.
MIN_UNLINKED_MINUTES = 10
#: The most days or weeks in a phrase such as "in three weeks".
MAX_UNITS_FROM_NOW = 999
PLAUSIBLE_YEARS = range(2000, 2100)
TIME_IN_FIGURES = re.compile(r"(?P<hour>\d\d?)[:.h](?P<minutes>[0-5]\d)(:00)?")
_SATURDAY = 5


@dataclass(frozen=True)
class Found(Generic[_Value]):
    """A value that was read from some tokens, and where it ends."""

    value: _Value
    #: The index of the first token after it.
    end: int


class DayPart(enum.Enum):
    """A part of the day, with its hours. The parts overlap, as people's use of them does."""

    MORNING = (6, 14)
    MIDDAY = (12, 16)
    AFTERNOON = (14, 21)
    EVENING = (18, 24)
    NIGHT = (20, 30)

    def includes(self, time: dt.time) -> bool:
        """Tells whether the time is in this part of the day. Night runs past midnight."""
        first_hour, end_hour = self.value
        return first_hour <= time.hour < end_hour or time.hour + 24 < end_hour


class Expressions(Protocol):
    """Finds a language's numbers, amounts, dates and times in a list of tokens.

    Each method reads only what begins at `start`, and returns None if nothing does. `expected`
    means that the speaker was just asked for such a value, so that a bare number may be one.
    """

    def tokens(self, text: str) -> list[str]:
        """Cuts a text into words and figures, in lower case and without accents."""

    def number(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        """Reads a whole number, in words or in figures."""

    def count(self, tokens: Sequence[str], start: int, nouns: Collection[str]) -> Found[int] | None:
        """Reads a number that is clearly an amount: of `nouns`, or of people."""

    def digits(self, tokens: Sequence[str], start: int) -> Found[str] | None:
        """Reads a dictated run of digits, said singly or in groups."""

    def position(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        """Reads a place in a list, from 0. The last is -1."""

    def date(
        self, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
    ) -> Found[dt.date | None] | None:
        """Reads a date. Its value is None for a day that the calendar lacks."""

    def time(
        self, tokens: Sequence[str], start: int, *, expected: bool
    ) -> Found[tuple[dt.time, ...]] | None:
        """Reads a clock time. There are two when nothing says which half of the day is meant."""

    def day_part(self, tokens: Sequence[str], start: int) -> Found[DayPart] | None:
        """Reads a part of the day, such as "in the evening"."""


def token_at(words: Sequence[str], index: int) -> str:
    """Returns the token at `index`, or "" beyond either end."""
    return words[index] if 0 <= index < len(words) else ""


def next_day(
    today: dt.date, day: int, month: int | None = None, year: int | None = None
) -> dt.date | None:
    """Returns the first such date from today on, or the one in `year`. None if there is none."""
    for candidate_year in [year] if year else (today.year, today.year + 1):
        for candidate_month in range(1, 13) if month is None else [month]:
            try:
                found = dt.date(candidate_year, candidate_month, day)
            except ValueError:
                continue
            if year or found >= today:
                return found
    return None


def coming_weekend(today: dt.date) -> dt.date:
    """Returns the next Saturday, or today if the weekend has begun."""
    return today + dt.timedelta(max(_SATURDAY - today.weekday(), 0))


def weekday_of_next_week(today: dt.date, weekday: int) -> dt.date:
    """Returns that day of the week which begins next Monday. Monday is 0."""
    return today + dt.timedelta(7 - today.weekday() + weekday)


def clock_time(hour: int, minutes: int) -> dt.time:
    """Returns the time that is `minutes` after the hour, or before it if they are negative."""
    return dt.time(*divmod((60 * hour + minutes) % (24 * 60), 60))


def date_in_figures(word: str, start: int, today: dt.date) -> Found[dt.date | None] | None:
    """Reads a token such as "5/3/27". The day comes before the month, unless it cannot."""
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
