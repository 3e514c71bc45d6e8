"""What a person typed in the search box: words, "phrases", `or` and -exclusions."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from webapp.corpora.search.index import lexeme, plain_words
from webapp.corpora.search.inflection import OPTIONAL_WORDS, forms_of

_QUOTES = '"“”„«»‹›'
_PIECE = re.compile(
    rf"""
    (?P<minus> (?<![^\s(]) [-−] )?
    (?: [{_QUOTES}] (?P<quoted> [^{_QUOTES}]* ) [{_QUOTES}]?
      # A single quote is an apostrophe, unless a pair of them stands around whole words.
      | ['‘] (?P<single_quoted> .+? ) ['’] (?!\w)
      | (?P<bare> [^\s{_QUOTES}]+ )
    )
    """,
    re.VERBOSE,
)
# Catalan's l' and d' are no part of the word that they lean on.
_ELIDED_WORD = re.compile(r"^[ld]['’´](?=\w)", re.IGNORECASE)


@dataclass(frozen=True)
class _Term:
    """Words that must follow each other: a phrase, one word, or the parts of "well-known"."""

    #: As they were typed, but for capitals, accents and punctuation.
    words: tuple[str, ...]
    #: For each word that must be there, the forms that will do.
    forms: tuple[frozenset[str], ...]
    is_excluded: bool
    #: Such a term matters only if nothing else is asked for.
    is_optional: bool

    def tsquery(self) -> str:
        choices = (" | ".join(sorted(map(lexeme, forms))) for forms in self.forms)
        phrase = " <-> ".join(f"({choice})" for choice in choices)
        return f"!({phrase})" if self.is_excluded else phrase

    def places_in(self, words: Sequence[str]) -> Iterator[int]:
        """Yields the index of each of these plain words that is part of a match."""
        for first in range(len(words) - len(self.forms) + 1):
            if all(words[first + step] in forms for step, forms in enumerate(self.forms)):
                yield from range(first, first + len(self.forms))


class Query:
    """A search as it was typed. It is false if it has no words.

    A text matches if it has every term, or one of those that `or` joins, and no excluded term.
    """

    def __init__(self, typed: str) -> None:
        choices, self._excluded = _parse(typed)
        self._typed_words = {word for terms in choices for term in terms for word in term.words}
        needed = [terms for terms in choices if len(terms) > 1 or not terms[0].is_optional]
        self._needed = needed or choices

    def __bool__(self) -> bool:
        return bool(self._needed or self._excluded)

    def tsquery(self) -> str:
        """Returns what a segment must match, in PostgreSQL's notation.

        Its words are letters and digits alone, so nothing that was typed can be an operator.
        """
        choices = (" | ".join(term.tsquery() for term in terms) for terms in self._needed)
        exclusions = (term.tsquery() for term in self._excluded)
        return " & ".join(f"({part})" for part in (*choices, *exclusions))

    def ranking_tsquery(self) -> str:
        """Returns what makes a match a better one: the very words typed, optional ones too."""
        return " | ".join(sorted(map(lexeme, self._typed_words)))

    def matches(self, written_words: Sequence[str]) -> list[bool]:
        """Says of each word of a text, given with its punctuation, whether it was asked for."""
        plain: list[str] = []
        written_indexes: list[int] = []
        for index, written in enumerate(written_words):
            for part in plain_words(written):
                plain.append(part)
                written_indexes.append(index)
        is_match = [False] * len(written_words)
        for terms in self._needed:
            for term in terms:
                for place in term.places_in(plain):
                    is_match[written_indexes[place]] = True
        return is_match


def _parse(typed: str) -> tuple[list[list[_Term]], list[_Term]]:
    """Returns the wanted terms, in groups of which one must match, and the excluded terms."""
    pieces = [(piece[0], term) for piece in _PIECE.finditer(typed) if (term := _term(piece))]
    choices: list[list[_Term]] = []
    excluded: list[_Term] = []
    follows_or = False
    for number, (written, term) in enumerate(pieces, 1):
        # At either end of the query, "or" is a word like any other.
        if written.lower() == "or" and choices and number < len(pieces):
            follows_or = True
            continue
        if term.is_excluded:
            excluded.append(term)
        elif follows_or:
            choices[-1].append(term)
        else:
            choices.append([term])
        follows_or = False
    return choices, excluded


def _term(piece: re.Match[str]) -> _Term | None:
    bare = piece["bare"]
    words = tuple(plain_words(bare or piece["quoted"] or piece["single_quoted"] or ""))
    if bare:
        forms = tuple(forms_of(word) for word in plain_words(_ELIDED_WORD.sub("", bare)))
    else:
        forms = tuple(frozenset({word}) for word in words)
    if not forms:
        return None
    is_optional = bool(bare) and len(words) == 1 and words[0] in OPTIONAL_WORDS
    return _Term(words, forms, is_excluded=bool(piece["minus"]), is_optional=is_optional)
