"""Phones, spelling to sound, numbers, dates and times: one package for each language."""

from recognizer import InputError
from recognizer.language._catalan import CATALAN
from recognizer.language._cleaning import clean_text
from recognizer.language._cmudict import cmudict_pronunciations
from recognizer.language._english import ENGLISH
from recognizer.language._english.sounds import from_arpabet
from recognizer.language._english_names import respelled_if_english
from recognizer.language._expressions import DayPart, Found
from recognizer.language._language import Language, without_accents
from recognizer.language._phones import PHONES, VOWELS, Pronunciation, phones_from_ipa
from recognizer.language._spanish import SPANISH
from recognizer.language._spanish.calendar import MONTHS
from recognizer.language._spanish.spelling import with_seseo

__all__ = [
    "AUTO",
    "LANGUAGES",
    "MONTHS",
    "PHONES",
    "VOWELS",
    "DayPart",
    "Found",
    "Language",
    "Pronunciation",
    "clean_text",
    "cmudict_pronunciations",
    "from_arpabet",
    "get_language",
    "phones_from_ipa",
    "respelled_if_english",
    "with_seseo",
    "without_accents",
]

#: In place of a code: work out which language it is.
AUTO = "auto"
LANGUAGES = {language.code: language for language in (SPANISH, ENGLISH, CATALAN)}


def get_language(code: str) -> Language:
    """The language for a code such as `es` or `es-MX`."""
    try:
        return LANGUAGES[code.lower().replace("_", "-").partition("-")[0]]
    except KeyError:
        known = ", ".join(LANGUAGES)
        raise InputError(f"The language {code!r} is not supported. Choose from: {known}.") from None
