"""Phones, spelling to sound, numbers, dates and times: one package for each language."""

from recognizer._errors import InputError
from recognizer.language._catalan import CATALAN
from recognizer.language._english import ENGLISH
from recognizer.language._language import Language
from recognizer.language._spanish import SPANISH

__all__ = ["Language", "get_language"]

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
