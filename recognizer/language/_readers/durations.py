"""Finds lengths of time, from a language's tables."""

import datetime as dt
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from recognizer.language._expressions import Found, token_at
from recognizer.language._readers.numbers import number
from recognizer.language._readers.tables import Tables, Unit

# The most of any unit in a phrase such as "in three weeks".
_MAX_UNITS = 999
_IN_FIGURES = re.compile(r"(\d)h([0-5]\d)")
_DAYS: Mapping[Unit, int] = {"day": 1, "week": 7, "fortnight": 14}
# The unit of a bare number that follows another unit: "an hour and ten".
_SMALLER: Mapping[Unit, Unit] = {"hour": "minute", "week": "day", "month": "day"}


@dataclass(frozen=True)
class Duration:
    """A length of time. It is on the clock, in minutes, or on the calendar, in days and months."""

    is_on_clock: bool
    minutes: int = 0
    days: int = 0
    months: int = 0
    #: It has no exact length: "a few days", "a week and a half".
    is_vague: bool = False

    def __add__(self, other: "Duration") -> "Duration":
        return Duration(
            self.is_on_clock,
            self.minutes + other.minutes,
            self.days + other.days,
            self.months + other.months,
            self.is_vague or other.is_vague,
        )


def duration(tables: Tables, tokens: Sequence[str], start: int) -> Found[Duration] | None:
    """Reads "two hours", "half an hour", "hora y media" or "a week and two days"."""
    words = tables.durations
    amount = _amount(tables, tokens, start)
    if not (unit := words.units.at(tokens, amount.end if amount else start)):
        if unitless := words.unitless.at(tokens, start):
            return Found(_length(unitless.value, "minute"), unitless.end)
        return None
    if share := words.added_shares.at(tokens, unit.end):
        whole = amount.value if amount else 1
        return Found(_length(whole and whole + share.value, unit.value), share.end)
    if not amount:
        return None
    length = _length(amount.value, unit.value)
    rest = _remainder(tables, tokens, unit)
    return Found(length + rest.value, rest.end) if rest else Found(length, unit.end)


def from_now(tables: Tables, tokens: Sequence[str], start: int) -> Found[Duration] | None:
    """Reads a length that is counted from now: "in three days", "an hour from now"."""
    length_at = tables.durations.from_now_before.skip(tokens, start)
    if length_at > start and (figures := _IN_FIGURES.fullmatch(token_at(tokens, length_at))):
        return Found(_length(60 * int(figures[1]) + int(figures[2]), "minute"), length_at + 1)
    if not (length := duration(tables, tokens, length_at)):
        return None
    end = tables.durations.from_now_after.skip(tokens, length.end)
    return Found(length.value, end) if length_at > start or end > length.end else None


def on_clock(found: Found[Duration] | None) -> Found[dt.timedelta | None] | None:
    """Returns a length in hours and minutes as a `timedelta`, and None for any other."""
    if not (found and found.value.is_on_clock):
        return None
    if found.value.is_vague:
        return Found(None, found.end, is_unread=True)
    return Found(dt.timedelta(minutes=found.value.minutes), found.end)


def _amount(tables: Tables, tokens: Sequence[str], start: int) -> Found[float | None] | None:
    vague = tables.durations.shares.at(tokens, start)
    # A vague word may only soften an amount: "unos diez minutos".
    amount_at = vague.end if vague and vague.value is None else start
    if share := tables.durations.shares.at(tokens, amount_at):
        return share
    whole = number(tables, tokens, amount_at)
    if not whole or whole.value > _MAX_UNITS:
        return vague
    added = tables.durations.added_shares.at(tokens, whole.end) or Found(0.0, whole.end)
    return Found(whole.value + added.value, added.end)


def _remainder(tables: Tables, tokens: Sequence[str], unit: Found[Unit]) -> Found[Duration] | None:
    """Reads the smaller part that may follow a unit: an hour "and ten minutes"."""
    smaller = _SMALLER.get(unit.value)
    if vague := tables.times.vague_after.at(tokens, unit.end):
        return Found(_length(None, unit.value), vague.end)
    amount = number(tables, tokens, tables.amounts.plus.skip(tokens, unit.end))
    if not (smaller and amount and amount.value < 60):
        return None
    named = tables.durations.units.at(tokens, amount.end)
    if named and named.value == smaller:
        return Found(_length(amount.value, smaller), named.end)
    is_round = smaller == "minute" and amount.value >= 10 and amount.value % 5 == 0
    return Found(_length(amount.value, smaller), amount.end) if is_round and not named else None


def _length(amount: float | None, unit: Unit) -> Duration:
    is_on_clock = unit in ("minute", "hour")
    if amount is None or not (is_on_clock or amount == int(amount)):
        return Duration(is_on_clock, is_vague=True)
    if is_on_clock:
        return Duration(True, minutes=round(amount * (60 if unit == "hour" else 1)))
    if unit == "month":
        return Duration(False, months=int(amount))
    return Duration(False, days=int(amount) * _DAYS[unit])
