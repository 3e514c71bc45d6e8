"""Looks up phrases of one or more words in a list of tokens."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Generic, TypeVar

from recognizer.language._expressions import Found, token_at

_Value = TypeVar("_Value")

_INNERMOST_GROUP = re.compile(r"\(([^][()]*)\)|\[([^][()]*)\]")


class PhraseTable(Generic[_Value]):
    """A set of phrases, each with the value that it stands for."""

    def __init__(self, values: Mapping[tuple[str, ...], _Value]) -> None:
        self._values = values
        self._first_tokens = {phrase[0] for phrase in values}
        self._most_tokens = max(map(len, values), default=0)

    def __len__(self) -> int:
        return len(self._values)

    def words(self) -> set[str]:
        """Returns every token of every phrase."""
        return {token for phrase in self._values for token in phrase}

    def at(self, tokens: Sequence[str], start: int) -> Found[_Value] | None:
        """Returns the longest of the phrases that begins at `start`, if any does."""
        if token_at(tokens, start) not in self._first_tokens:
            return None
        for end in range(min(start + self._most_tokens, len(tokens)), start, -1):
            if (phrase := tuple(tokens[start:end])) in self._values:
                return Found(self._values[phrase], end)
        return None

    def skip(self, tokens: Sequence[str], start: int) -> int:
        """Returns the index after the phrase that begins at `start`, or `start` if none does."""
        found = self.at(tokens, start)
        return found.end if found else start

    def precedes(self, tokens: Sequence[str], index: int) -> bool:
        """Tells whether one of the phrases ends just before `index`."""
        starts = range(max(index - self._most_tokens, 0), index)
        return any(tuple(tokens[start:index]) in self._values for start in starts)


#: Phrases that have no value of their own.
Phrases = PhraseTable[None]


class Phrasebook:
    """Makes a language's tables from patterns, such as "[the] day (after|before)|eve".

    Bars part alternatives, round brackets group them, and square ones may be left out.
    """

    def __init__(self, tokenise: Callable[[str], list[str]]) -> None:
        self._tokenise = tokenise

    def table(self, values: Mapping[str, _Value]) -> PhraseTable[_Value]:
        """Returns a table in which every phrase of each pattern has that pattern's value."""
        return PhraseTable(
            {
                phrase: value
                for pattern, value in values.items()
                for text in set(_spelled_out(pattern))
                if (phrase := tuple(self._tokenise(text)))
            }
        )

    def any_of(self, pattern: str) -> Phrases:
        """Returns the phrases of one pattern, which may be empty."""
        return self.table({pattern: None})


def _spelled_out(pattern: str) -> Iterator[str]:
    for alternative in _alternatives(pattern):
        if not (group := _INNERMOST_GROUP.search(alternative)):
            yield alternative
            continue
        choices = group[1] if group[2] is None else f"{group[2]}|"
        before, after = alternative[: group.start()], alternative[group.end() :]
        for choice in choices.split("|"):
            yield from _spelled_out(before + choice + after)


def _alternatives(pattern: str) -> Iterator[str]:
    """Cuts a pattern at the bars that are in no brackets."""
    depth = start = 0
    for mark in re.finditer(r"[][()|]", pattern):
        depth += (mark[0] in "([") - (mark[0] in ")]")
        if mark[0] == "|" and depth == 0:
            yield pattern[start : mark.start()]
            start = mark.end()
    yield pattern[start:]
