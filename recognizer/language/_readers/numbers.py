"""Finds numbers, runs of digits and places in a list, from a language's tables."""

import re
from collections.abc import Sequence

from recognizer.language._expressions import MAX_NUMBER_DIGITS, Found, token_at
from recognizer.language._readers.tables import Tables


class TabledNumbers:
    """Reads the numbers that amounts, dates and times are made of."""

    def __init__(self, tables: Tables) -> None:
        self._below_thousand = tables.index(tables.numbers)
        self._thousand = tables.index_alternatives(tables.thousand)
        self._before_pronoun = tables.index_alternatives(tables.before_pronoun)
        self._digit_words = tables.index(tables.digit_words)
        self._repeats = tables.index(tables.repeats)
        self._positions = tables.index(tables.positions)

    def number(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        """Reads a whole number, in figures, or in words if it is below a million."""
        word = token_at(tokens, start)
        if word.isdecimal() and len(word) <= MAX_NUMBER_DIGITS:
            return Found(int(word), start + 1)
        first = self._below_thousand.at(tokens, start)
        if first and first.value == 1 and self._is_pronoun(tokens, start):
            return None
        thousand = self._thousand.at(tokens, first.end if first else start)
        if not thousand:
            return first
        thousands = first.value if first else 1
        rest = self._below_thousand.at(tokens, thousand.end) or Found(0, thousand.end)
        return Found(1000 * thousands + rest.value, rest.end)

    def digits(self, tokens: Sequence[str], start: int) -> Found[str] | None:
        """Reads a dictated run of digits, such as "four double seven, twenty-one"."""
        digits, end = "", start
        while True:
            times = self._repeats.at(tokens, end) or Found(1, end)
            group = self._digit_group(tokens, times.end, is_mid_run=times.end > start)
            if not group:
                return Found(digits, end) if digits else None
            digits += group.value * times.value
            end = group.end

    def position(self, tokens: Sequence[str], start: int) -> Found[int] | None:
        """Reads a place in a list, from 0. The last is -1."""
        return self._positions.at(tokens, start)

    def _is_pronoun(self, tokens: Sequence[str], start: int) -> bool:
        """Tells whether the "one" there stands for a thing, as in "that one"."""
        # A token that begins with a dollar sign stands for a value that was already recognised.
        follows_value = token_at(tokens, start - 1).startswith("$")
        return follows_value or self._before_pronoun.precedes(tokens, start)

    def _digit_group(
        self, tokens: Sequence[str], start: int, *, is_mid_run: bool
    ) -> Found[str] | None:
        word = token_at(tokens, start)
        if re.fullmatch("[0-9][0-9.-]*", word):
            return Found(re.sub("[.-]", "", word), start + 1)
        if number := self.number(tokens, start):
            return Found(str(number.value), number.end)
        return self._digit_words.at(tokens, start) if is_mid_run else None
