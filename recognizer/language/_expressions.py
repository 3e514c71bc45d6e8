"""Dates, times and amounts found in what a person said."""

import datetime as dt
import enum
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
