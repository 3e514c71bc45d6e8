"""Phrases that are taken word for word, and the ways in which a turn can be made of them."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from dialogue.definition._grammar import Sentence
from recognizer import InputError
from recognizer.language import Language
from recognizer.search import Choice, Expansion, Series, parse_expansion

_Role = TypeVar("_Role")
#: A stretch of a turn's tokens: where it starts, and where the next one would.
Span = tuple[int, int]


class Phrases:
    """A set of phrases, each a sequence of tokens."""

    def __init__(self, phrases: Iterable[Sentence] = ()) -> None:
        self._phrases = frozenset(filter(None, phrases))
        self._most_tokens = max(map(len, self._phrases), default=0)
        self.words = frozenset(itertools.chain.from_iterable(self._phrases))

    def __iter__(self) -> Iterator[Sentence]:
        return iter(self._phrases)

    def spans(self, tokens: Sequence[str]) -> Iterator[Span]:
        """Finds every place where one of the phrases is said. They may overlap."""
        for start in range(len(tokens)):
            for end in range(start + 1, min(start + self._most_tokens, len(tokens)) + 1):
                if tuple(tokens[start:end]) in self._phrases:
                    yield start, end


@functools.cache
def parse_phrases(templates: tuple[str, ...], language: Language) -> Phrases:
    """Lists all that some JSGF templates can say. They may have no references or repetitions."""
    texts = (
        text
        for template in templates
        for text in _texts(parse_expansion(template, template[:40]), template)
    )
    return Phrases(tuple(language.expressions.tokens(text)) for text in texts)


def explanations(length: int, pieces: Iterable[tuple[Span, _Role]]) -> set[frozenset[_Role]]:
    """Finds the ways to cover a whole turn with pieces, and returns the roles that each one uses.

    The turn has `length` tokens. The result is empty if any of them is left unexplained.
    """
    reaching: dict[int, set[frozenset[_Role]]] = defaultdict(set)
    reaching[0].add(frozenset())
    for (start, end), role in sorted(pieces, key=lambda piece: piece[0]):
        reaching[end] |= {roles | {role} for roles in reaching[start]}
    return reaching[length]


def _texts(expansion: Expansion, template: str) -> list[str]:
    match expansion:
        case str():
            return [expansion]
        case Choice(options):
            return [text for option, _ in options for text in _texts(option, template)]
        case Series(parts):
            choices = [_texts(part, template) for part in parts]
            return [" ".join(chosen) for chosen in itertools.product(*choices)]
    raise InputError(f"the phrase {template[:40]} may have no <rule>, + or *")
