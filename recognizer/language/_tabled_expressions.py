"""Reading amounts, dates and times for a language that lists its ways of saying them."""

import datetime as dt
import functools
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from recognizer.language._expressions import DayPart, Found, date_in_figures, next_day, token_at

Half = Literal["am", "pm", "night", "noon"]

_SATURDAY = 5
_MAX_PHRASE_TOKENS = 8


@dataclass(frozen=True, eq=False)
class Tables:
    """Phrases as they are written. A plain string has them between bars, with no values."""

    tokens: Callable[[str], list[str]]
    #: Every way of saying each of 0 to 999.
    numbers: Mapping[str, int]
    thousand: str
    #: After one of these, "one" is a pronoun.
    before_pronoun: str
    #: Words that are a digit only among others.
    digit_words: Mapping[str, str]
    repeats: Mapping[str, int]
    #: Amounts of people, and what leads to a number of them.
    groups: Mapping[str, int]
    before_party: str
    before_noun: str
    plus: str
    positions: Mapping[str, int]
    days_ahead: Mapping[str, int]
    feasts: Mapping[str, tuple[int, int]]
    weekend: str
    weekdays: Mapping[str, int]
    months: Mapping[str, int]
    #: Those that name a day of the month.
    ordinals: Mapping[str, int]
    before_day: str
    before_month: str
    before_year: str
    this_month: str
    this_week: str
    next_week: str
    next: str
    from_now: str
    day_units: Mapping[str, int]
    day_parts: Mapping[str, DayPart]
    before_greeting: str
    halves: Mapping[str, Half]
    before_clock: str
    #: Minutes from the hour, for what is said before it and what is said after it.
    before_hour: Mapping[str, int]
    after_hour: Mapping[str, int]
    minute_links: Mapping[str, int]
    named_times: Mapping[str, int]


class TabledExpressions:
    def __init__(self, tables: Callable[[], Tables]) -> None:
        """The tables are made when they are first needed."""
        self._tables = functools.cache(tables)
        self._indexed = functools.cache(self._index)

    def tokens(self, text: str) -> list[str]:
        return self._tables().tokens(text)

    def number(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        if (word := token_at(tokens, start)).isdecimal() and len(word) < 10:
            return Found(int(word), start + 1)
        found = self._at("numbers", tokens, start)
        if (
            found
            and found.value == 1
            and (
                self._ends_at("before_pronoun", tokens, start)
                or token_at(tokens, start - 1)[:1] == "$"
            )
        ):
            return None
        if thousand := self._at("thousand", tokens, found.end if found else start):
            rest = self._at("numbers", tokens, thousand.end) or Found(0, thousand.end)
            return Found(1000 * (found.value if found else 1) + rest.value, rest.end)
        return found

    def count(self, tokens: Sequence[str], start: int, nouns: Collection[str]) -> Found[int] | None:
        group = self._at("groups", tokens, start)
        if not (found := group or self.number(tokens, start)):
            return None
        if token_at(tokens, noun_at := self._past("before_noun", tokens, found.end)) in nouns:
            # "Two adults and one child" are three.
            plus = self._at("plus", tokens, noun_at + 1)
            rest = (plus and self.count(tokens, plus.end, nouns)) or Found(0, noun_at + 1)
            return Found(found.value + rest.value, rest.end)
        is_other = self.time(tokens, start, expected=False) or self.date(
            tokens, start, dt.date.min, expected=False
        )
        return (
            found
            if group or (self._ends_at("before_party", tokens, start) and not is_other)
            else None
        )

    def digits(self, tokens: Sequence[str], start: int) -> Found[str] | None:
        text, end = "", start
        while True:
            times = self._at("repeats", tokens, end) or Found(1, end)
            if re.fullmatch("[0-9][0-9.-]*", word := token_at(tokens, times.end)):
                text, end = text + re.sub("[.-]", "", word) * times.value, times.end + 1
            elif group := self.number(tokens, times.end) or (
                (text or times.end > end) and self._at("digit_words", tokens, times.end)
            ):
                text, end = text + str(group.value) * times.value, group.end
            else:
                return Found(text, end) if text else None

    def position(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        return self._at("positions", tokens, start)

    def day_part(self, tokens: Sequence[str], start: int) -> Found[DayPart] | None:
        is_greeting = self._ends_at("before_greeting", tokens, start)
        return None if is_greeting else self._at("day_parts", tokens, start)

    def date(
        self, tokens: Sequence[str], start: int, today: dt.date, *, expected: bool
    ) -> Found[dt.date | None] | None:
        if ahead := self._at("days_ahead", tokens, start) or self._from_now(tokens, start):
            return Found(dt.date.fromordinal(max(today.toordinal() + ahead.value, 1)), ahead.end)
        if feast := self._at("feasts", tokens, start):
            return Found(next_day(today, feast.value[1], feast.value[0]), feast.end)
        if weekend := self._at("weekend", tokens, start):
            return Found(today + dt.timedelta(max(_SATURDAY - today.weekday(), 0)), weekend.end)
        return (
            date_in_figures(token_at(tokens, start), start, today)
            or self._weekday(tokens, start, today)
            or self._day_of_month(tokens, start, today, is_day=expected)
        )

    def time(
        self, tokens: Sequence[str], start: int, *, expected: bool
    ) -> Found[tuple[dt.time, ...]] | None:
        clock_at = self._past("before_clock", tokens, start)
        if named := self._at("named_times", tokens, clock_at):
            return Found((dt.time(named.value),), named.end)
        leading_half = self._at("halves", tokens, clock_at)
        hour_at = self._past("before_clock", tokens, leading_half.end) if leading_half else clock_at
        early = self._at("before_hour", tokens, hour_at) or Found(0, hour_at)
        if figures := re.fullmatch(r"(\d\d?)[:.h]([0-5]\d)(:00)?", token_at(tokens, early.end)):
            hour, late = int(figures[1]), Found(int(figures[2]), early.end + 1)
        elif said := self.number(tokens, early.end):
            hour, late = said.value, self._minutes(tokens, said.end)
        else:
            return None
        half = self._at("halves", tokens, late.end)
        is_led = hour_at > clock_at + bool(leading_half) or clock_at > start or early.end > hour_at
        is_marked = (
            figures or half or (not figures and self._at("after_hour", tokens, early.end + 1))
        )
        if hour > 24 or not (expected or is_led or is_marked or leading_half):
            return None
        hours = _hours(
            hour,
            chosen.value if (chosen := half or leading_half) else None,
            tokens[early.end][0] == "0",
        )
        moments = (
            dt.datetime(2000, 1, 2) + dt.timedelta(hours=h, minutes=early.value + late.value)
            for h in hours
        )
        return Found(tuple(moment.time() for moment in moments), (half or late).end)

    def _minutes(self, tokens: Sequence[str], start: int) -> Found[int]:
        if fraction := self._at("after_hour", tokens, start):
            return fraction
        link = self._at("minute_links", tokens, start)
        amount = self.number(tokens, link.end if link else start)
        # With no link word, a small number after the hour is more likely the seats.
        if amount and (0 if link else 10) <= amount.value < 60:
            return Found(amount.value * (link.value if link else 1), amount.end)
        return Found(0, start)

    def _from_now(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        lead = self._at("from_now", tokens, start)
        amount = self.number(tokens, lead.end) if lead else None
        unit = self._at("day_units", tokens, amount.end) if amount else None
        return (
            Found(amount.value * unit.value, unit.end)
            if amount and unit and amount.value < 1000
            else None
        )

    def _weekday(
        self, tokens: Sequence[str], start: int, today: dt.date
    ) -> Found[dt.date | None] | None:
        week_first = self._at("next_week", tokens, start)
        lead = week_first or self._at("next", tokens, start)
        if not (
            day := self._at(
                "weekdays", tokens, self._past("before_day", tokens, lead.end) if lead else start
            )
        ):
            return None
        for is_day in (False, True):
            numbered = self._day_of_month(
                tokens, self._past("before_day", tokens, day.end), today, is_day=is_day
            )
            # A lone number that doesn't fall on that weekday is something else, such as the seats.
            if numbered and (
                not is_day or (numbered.value and numbered.value.weekday() == day.value)
            ):
                return numbered
        if (week := self._at("next_week", tokens, day.end)) or week_first:
            return Found(today + dt.timedelta(7 - today.weekday() + day.value), (week or day).end)
        trail, ahead = self._at("next", tokens, day.end), (day.value - today.weekday()) % 7
        end = self._past("this_week", tokens, (trail or day).end)
        return Found(today + dt.timedelta(ahead or 7 * bool(lead or trail)), end)

    def _day_of_month(
        self, tokens: Sequence[str], start: int, today: dt.date, *, is_day: bool
    ) -> Found[dt.date | None] | None:
        month_first = self._at("months", tokens, start)
        day_at = self._past("before_day", tokens, month_first.end) if month_first else start
        ordinal = self._at("ordinals", tokens, day_at)
        if not (day := ordinal or self.number(tokens, day_at)) or not 1 <= day.value <= 31:
            return None
        if month := month_first or self._at(
            "months", tokens, self._past("before_month", tokens, day.end)
        ):
            end = max(day.end, month.end)
            year = self.number(tokens, self._past("before_year", tokens, end))
            if year and 2000 <= year.value < 2100:
                return Found(next_day(today, day.value, month.value, year.value), year.end)
            return Found(next_day(today, day.value, month.value), end)
        end, is_led = (
            self._past("this_month", tokens, day.end),
            self._ends_at("before_day", tokens, start),
        )
        # "The second" is more likely one of a list.
        if end == day.end and self.position(tokens, start) and not tokens[start][0].isdigit():
            return None
        is_clock = self.time(tokens, start, expected=False)
        if end > day.end or (
            (is_day or is_led or (ordinal and tokens[start][0].isdigit())) and not is_clock
        ):
            return Found(next_day(today, day.value), end)
        return None

    def _at(self, table: str, tokens: Sequence[str], start: int) -> Found[Any] | None:
        """The longest of the table's phrases that begins there."""
        phrases, firsts = self._indexed(table)
        if token_at(tokens, start) not in firsts:
            return None
        ends = range(min(start + _MAX_PHRASE_TOKENS, len(tokens)), start, -1)
        end = next((end for end in ends if tuple(tokens[start:end]) in phrases), None)
        return None if end is None else Found(phrases[tuple(tokens[start:end])], end)

    def _past(self, table: str, tokens: Sequence[str], start: int) -> int:
        return found.end if (found := self._at(table, tokens, start)) else start

    def _ends_at(self, table: str, tokens: Sequence[str], end: int) -> bool:
        return any(
            self._past(table, tokens[:end], start) == end for start in range(max(end - 3, 0), end)
        )

    def _index(self, table: str) -> tuple[dict[tuple[str, ...], Any], set[str]]:
        listed = getattr(self._tables(), table)
        values = dict.fromkeys(listed.split("|")) if isinstance(listed, str) else listed
        phrases = {tuple(self.tokens(text)): value for text, value in values.items() if text}
        return phrases, {phrase[0] for phrase in phrases}


def _hours(hour: int, half: Half | None, is_24_hour: bool) -> tuple[int, ...]:
    if hour > 12 or hour == 0:
        return (hour % 24,)
    if half is None:
        return (hour,) if is_24_hour else (hour % 12 + 12, hour % 12)
    is_early = (
        half == "am" or (half == "night" and hour % 12 < 5) or (half == "noon" and 9 < hour < 12)
    )
    return (hour % 12 + 12 * (not is_early),)
