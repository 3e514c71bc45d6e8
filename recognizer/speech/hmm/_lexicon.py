"""Finds the words of a text, and their phones, for an HMM."""

from collections.abc import Iterable

from recognizer import InputError
from recognizer.language import Pronunciation, cmudict_pronunciations, get_language

_MAX_QUOTED_WORDS = 10


def words_of(text: str, language: str) -> list[str]:
    """Returns the words said in a text. A text all in capitals is not taken for initials."""
    return get_language(language).words(text.lower() if text.isupper() else text)


def pronunciations(word: str, language: str) -> list[Pronunciation]:
    """Returns the ways of saying a word, in the phones that an HMM has.

    English keeps ARPAbet's phones, in which a diphthong is one phone with a model of its own.
    """
    if language != "en":
        return list(get_language(language).pronunciations(word))
    unstressed = (
        tuple(phone.rstrip("012") for phone in each) for each in cmudict_pronunciations(word)
    )
    return list(dict.fromkeys(unstressed))


def lexicon_of(words: Iterable[str], language: str) -> dict[str, list[Pronunciation]]:
    """Returns each word's pronunciations. Raises `InputError` if any word has none."""
    lexicon = {word: pronunciations(word, language) for word in sorted(set(words))}
    if mute := [word for word, variants in lexicon.items() if not variants]:
        raise InputError.worded(
            "These words have no pronunciation in “%(language)s”: %(words)s.",
            language=language,
            words=", ".join(mute[:_MAX_QUOTED_WORDS]) + "…" * bool(mute[_MAX_QUOTED_WORDS:]),
        )
    return lexicon
