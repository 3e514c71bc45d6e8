"""The words of a text as search sees them: without capitals, accents or punctuation.

PostgreSQL's own parser, case rules and stemmers vary with its locale and its version, so none of
them decides anything. The rules are spelled out here, once for the database, which indexes a row
however it was written, and once for Python. Changing them needs a migration.
"""

import re
import unicodedata

from django.contrib.postgres.search import SearchVector
from django.db.models import Expression, F, Func, TextField, Value

#: The configuration that neither stems nor drops words.
CONFIGURATION = "simple"

# These patterns mean the same to Python and to PostgreSQL.
_ACCENT = r"[\u0300-\u036f]"
_INVISIBLE = r"[\u00ad\u200c\u200d\u2060]"
# Catalan's l·l, with each of the dots that keyboards put in it.
_DOT = r"[.\u00b7\u2022\u2027\u2219\u22c5]"
_IGNORED = f"{_ACCENT}|{_INVISIBLE}|(?<=l){_DOT}(?=l)|(?<=L){_DOT}(?=L)"
_SEPARATORS = (
    r"[\u0001-\u002f\u003a-\u0040\u005b-\u0060\u007b-\u00bf\u00d7\u00f7"  # ASCII, ¿ ¡ « »
    r"\u02b0-\u02ff\u060c\u061b\u061f"  # Modifier apostrophes, and Arabic punctuation
    r"\u2000-\u2bff\u2e00-\u2e7f\u3000-\u303f"  # Dashes, curly quotes, symbols
    r"\ufe00-\ufeff\ufffd\U0001f000-\U0001ffff]+"  # Emoji
)
_CAPITALS = (
    "ABCDEFGHIJKLMNOPQRSTUVWXYZÆÐØÞĐŁŒΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩςАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЄІ"
)
_SMALL_LETTERS = "".join(letter.casefold() for letter in _CAPITALS)
_TO_SMALL_LETTERS = str.maketrans(_CAPITALS, _SMALL_LETTERS)
# A byte beyond ASCII is indexed as this letter and its octal number, which all locales read alike.
_BYTE_MARK = "x"


def plain_words(text: str) -> list[str]:
    """Returns the words that the index holds for a text. Apostrophes and hyphens part words."""
    letters = re.sub(_IGNORED, "", unicodedata.normalize("NFKD", text))
    return re.sub(_SEPARATORS, " ", letters).translate(_TO_SMALL_LETTERS).split()


def lexeme(plain_word: str) -> str:
    """Spells one of `plain_words` as the index does, in ASCII letters and digits alone."""
    return "".join(
        chr(byte) if byte < 0x80 else f"{_BYTE_MARK}{byte:o}" for byte in plain_word.encode()
    )


def indexed(field: str) -> SearchVector:
    """Builds the SQL that indexes a text field, doing what `plain_words` and `lexeme` do."""
    text = Func(F(field), template="normalize(%(expressions)s, NFKD)", output_field=TextField())
    text = _call("regexp_replace", text, _IGNORED, "", "g")
    text = _call("regexp_replace", text, _SEPARATORS, " ", "g")
    text = _call("translate", text, _CAPITALS, _SMALL_LETTERS)
    # Read as bytes and written out again, "ø" becomes "\303\270".
    text = _call("encode", _call("decode", text, "escape"), "escape")
    return SearchVector(_call("replace", text, "\\", _BYTE_MARK), config=CONFIGURATION)


def _call(function: str, text: Expression, *arguments: str) -> Func:
    return Func(text, *map(Value, arguments), function=function, output_field=TextField())
