"""Looks up phrases of one or more words in a list of tokens."""

from collections.abc import Callable, Mapping, Sequence
from typing import Generic, TypeVar

from recognizer.language._expressions import Found, token_at

_Value = TypeVar("_Value")


class PhraseTable(Generic[_Value]):
    """A set of phrases, each with the value that it stands for."""

    def __init__(self, values: Mapping[str, _Value], tokenise: Callable[[str], list[str]]) -> None:
        self._values = {tuple(tokenise(text)): value for text, value in values.items() if text}
        self._first_tokens = {phrase[0] for phrase in self._values}
        self._most_tokens = max(map(len, self._values), default=0)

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
