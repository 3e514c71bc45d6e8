"""Checks on the names that callers will have to say."""

from recognizer.language import get_language


def can_be_said(name: str) -> bool:
    """Says whether a name has words, and a pronunciation for each."""
    spanish = get_language("es")
    words = spanish.words(name)
    return bool(words) and all(map(spanish.pronunciations, words))
