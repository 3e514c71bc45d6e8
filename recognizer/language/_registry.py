"""The languages that are installed, by code."""

import re

from recognizer import InputError, Registry
from recognizer.language._language import Language
from recognizer.language._phones import PHONES

#: In place of a code: work out which language it is.
AUTO = "auto"
#: The code of the language that is meant when none is given.
DEFAULT_LANGUAGE = "es"


def _accepted(code: str, language: object) -> Language:
    if not isinstance(language, Language):
        raise InputError("it is not a Language")
    if not re.fullmatch("[a-z]{2,3}", code):
        raise InputError("a language's code is two or three small letters")
    if language.code != code:
        raise InputError(f"its own code is {language.code!r}")
    if strange := sorted(set(language.allophones) - set(PHONES)):
        raise InputError(f"these are not among our phones: {' '.join(strange)}")
    return language


LANGUAGES = Registry(
    "language",
    "locutorio.languages",
    {
        "es": "recognizer.language._spanish:SPANISH",
        "en": "recognizer.language._english:ENGLISH",
        "ca": "recognizer.language._catalan:CATALAN",
    },
    _accepted,
)


def base_code(code: str) -> str:
    """Return a language's code without its region: `es` for `es-MX` or `ES_mx`."""
    return code.lower().replace("_", "-").partition("-")[0]


def get_language(code: str) -> Language:
    """Return the language for a code such as `es` or `es-MX`."""
    if (base := base_code(code)) not in LANGUAGES:
        known = ", ".join(LANGUAGES.names())
        raise InputError(f"The language {code!r} is not supported. Choose from: {known}.")
    return LANGUAGES.load(base)
