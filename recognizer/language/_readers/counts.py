"""Finds amounts of things or people, and tells them from the numbers in dates and times."""

import datetime as dt
from collections.abc import Collection, Sequence

from recognizer.language._expressions import Found, token_at
from recognizer.language._readers.dates import date
from recognizer.language._readers.durations import duration
from recognizer.language._readers.numbers import number
from recognizer.language._readers.tables import Tables
from recognizer.language._readers.times import time

# Whether some words are a date does not depend on the day.
_ANY_DAY = dt.date(2000, 1, 1)


def count(
    tables: Tables, tokens: Sequence[str], start: int, nouns: Collection[str]
) -> Found[int] | None:
    """Reads a number that is clearly an amount: "two tickets", "party of three", "a couple"."""
    words = tables.amounts
    group = words.groups.at(tokens, start)
    amount = group or number(tables, tokens, start)
    if not amount or duration(tables, tokens, start):
        return None
    noun_at = words.before_noun.skip(tokens, amount.end)
    if token_at(tokens, noun_at) not in nouns:
        return amount if group or _is_party_size(tables, tokens, start) else None
    # "Two adults and one child" are three.
    plus = words.plus.at(tokens, noun_at + 1)
    if plus and (others := count(tables, tokens, plus.end, nouns)):
        return Found(amount.value + others.value, others.end)
    return Found(amount.value, noun_at + 1)


def _is_party_size(tables: Tables, tokens: Sequence[str], start: int) -> bool:
    """Tells "for four" from "for four o'clock" and from "for 4 May"."""
    return (
        tables.amounts.before_party.precedes(tokens, start)
        and not time(tables, tokens, start, expected=False)
        and not date(tables, tokens, start, _ANY_DAY, expected=False)
    )
