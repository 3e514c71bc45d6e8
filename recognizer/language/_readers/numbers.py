"""Finds numbers, and runs of digits, from a language's tables."""

import re
from collections.abc import Sequence

from recognizer.language._expressions import Found, token_at
from recognizer.language._readers.tables import Tables

# A longer figure is a code or a telephone number, and not an amount.
_MAX_NUMBER_DIGITS = 9


def number(tables: Tables, tokens: Sequence[str], start: int) -> Found[int] | None:
    """Reads a whole number, in figures, or in words if it is below a million."""
    word, amounts = token_at(tokens, start), tables.amounts
    if word.isdecimal() and len(word) <= _MAX_NUMBER_DIGITS:
        return Found(int(word), start + 1)
    first = amounts.numbers.at(tokens, start)
    if first and first.value == 1 and _is_pronoun(tables, tokens, start):
        return None
    thousand = amounts.thousand.at(tokens, first.end if first else start)
    if not thousand:
        return first
    thousands = first.value if first else 1
    rest = amounts.numbers.at(tokens, thousand.end) or Found(0, thousand.end)
    return Found(1000 * thousands + rest.value, rest.end)


def digits(tables: Tables, tokens: Sequence[str], start: int) -> Found[str] | None:
    """Reads a dictated run of digits, such as "four double seven, twenty-one"."""
    said, end = "", start
    while True:
        times = tables.amounts.repeats.at(tokens, end) or Found(1, end)
        group = _digit_group(tables, tokens, times.end, is_mid_run=times.end > start)
        if not group:
            return Found(said, end) if said else None
        said += group.value * times.value
        end = group.end


def seems_amount(tables: Tables, tokens: Sequence[str], start: int, end: int) -> bool:
    """Tells whether the words around a bare number show that it is no day and no hour."""
    amounts = tables.amounts
    return bool(
        amounts.before_amount.precedes(tokens, start)
        or amounts.after_amount.at(tokens, end)
        or amounts.counted_things.at(tokens, end)
        or (amounts.articles.at(tokens, start) and end < len(tokens))
    )


def is_recognised(token: str) -> bool:
    """Tells whether a token stands for a value that has been read already, such as "$film"."""
    return token.startswith("$")


def _is_pronoun(tables: Tables, tokens: Sequence[str], start: int) -> bool:
    """Tells whether the "one" there stands for a thing, as in "that one"."""
    leads = tables.amounts.before_pronoun
    follows_value = is_recognised(token_at(tokens, start - 1))
    return bool(leads) and (follows_value or leads.precedes(tokens, start))


def _digit_group(
    tables: Tables, tokens: Sequence[str], start: int, *, is_mid_run: bool
) -> Found[str] | None:
    word = token_at(tokens, start)
    if re.fullmatch("[0-9][0-9.-]*", word):
        return Found(re.sub("[.-]", "", word), start + 1)
    if tables.amounts.never_digits.at(tokens, start):
        return None
    if found := number(tables, tokens, start):
        return Found(str(found.value), found.end)
    return tables.amounts.digit_words.at(tokens, start) if is_mid_run else None
