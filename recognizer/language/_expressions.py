"""The interface for finding dates, times and amounts in a text."""

import datetime as dt
import enum
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar, runtime_checkable

_Value = TypeVar("_Value", covariant=True)


@dataclass(frozen=True)
class Found(Generic[_Value]):
    """A value that was read from some tokens, and where it ends."""

    value: _Value
    #: The index of the first token after it.
    end: int
    #: The words are a date or a time, but not all of them could be read, as in "at seven
    #: something". The value is then empty, because a part of it would mislead.
    is_unread: bool = False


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
        """Reads a date. Its value is None for a day that the calendar lacks, or that is unread."""

    def time(
        self, tokens: Sequence[str], start: int, *, expected: bool
    ) -> Found[tuple[dt.time, ...]] | None:
        """Reads a clock time. There are two when nothing says which half of the day is meant."""

    def day_part(self, tokens: Sequence[str], start: int) -> Found[DayPart] | None:
        """Reads a part of the day, such as "in the evening"."""


@runtime_checkable
class TimeExpressions(Protocol):
    """What a language's `Expressions` may add, so that "in two hours" is understood."""

    def duration(self, tokens: Sequence[str], start: int) -> Found[dt.timedelta | None] | None:
        """Reads a length of time in hours and minutes. Its value is None if it is unread."""

    def delay(self, tokens: Sequence[str], start: int) -> Found[dt.timedelta | None] | None:
        """Reads such a length that is counted from now: "in half an hour"."""

    def time_words(self) -> frozenset[str]:
        """Returns the tokens that its dates and times are made of, which are no typos."""


def token_at(words: Sequence[str], index: int) -> str:
    """Returns the token at `index`, or "" beyond either end."""
    return words[index] if 0 <= index < len(words) else ""


def with_plain_fractions(text: str) -> str:
    """Returns the text with signs such as "½" written as "1/2", apart from any figure before."""
    return text.replace("½", " 1/2").replace("¼", " 1/4").replace("¾", " 3/4")
