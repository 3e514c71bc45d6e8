"""Telling which film a caller means by words of its synopsis."""

from collections.abc import Sequence

from dialogue.domains.cinema._box_office import Film
from recognizer.language import Language

# So much of a word makes "espacio" and "espacial" alike. Shorter words say too little.
_STEM_LETTERS = 6


def described_films(language: Language, text: str, films: Sequence[Film]) -> list[Film]:
    """Returns the films whose synopses share the most words with `text`, if any shares one."""
    said = _stems(language, text)
    shared = {film: len(said & _stems(language, film.synopsis)) for film in films}
    most = max(shared.values(), default=0)
    return [film for film, count in shared.items() if count == most > 0]


def _stems(language: Language, text: str) -> set[str]:
    tokens = language.expressions.tokens(text)
    return {token[:_STEM_LETTERS] for token in tokens if len(token) >= _STEM_LETTERS}
