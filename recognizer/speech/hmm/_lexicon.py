"""Finds the words of a text, and their phones, for an HMM."""

from recognizer.language import Pronunciation, cmudict_pronunciations, get_language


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
