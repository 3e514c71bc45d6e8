"""Checks on the names that callers will have to say."""

from recognizer.language import DEFAULT_LANGUAGE, get_language


def can_be_said(name: str) -> bool:
    """Says whether a name has words, and a pronunciation for each."""
    language = get_language(DEFAULT_LANGUAGE)
    words = language.words(name)
    return bool(words) and all(map(language.pronunciations, words))
