from ._cleaning import clean_text
from ._cmudict import cmudict_pronunciations
from ._english import from_arpabet
from ._english_names import respelled_if_english
from ._expressions import DayPart, Expressions, Found, TimeExpressions
from ._language import Language, SpokenWord, Syllable, without_accents
from ._phones import PHONES, VOWELS, Pronunciation, phones_from_ipa
from ._registry import AUTO, DEFAULT_LANGUAGE, LANGUAGES, base_code, get_language
from ._spanish import MONTHS, with_seseo

__all__ = [
    "AUTO",
    "DEFAULT_LANGUAGE",
    "LANGUAGES",
    "MONTHS",
    "PHONES",
    "VOWELS",
    "DayPart",
    "Expressions",
    "Found",
    "Language",
    "Pronunciation",
    "SpokenWord",
    "Syllable",
    "TimeExpressions",
    "base_code",
    "clean_text",
    "cmudict_pronunciations",
    "from_arpabet",
    "get_language",
    "phones_from_ipa",
    "respelled_if_english",
    "with_seseo",
    "without_accents",
]
