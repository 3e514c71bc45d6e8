"""Numbers to words and back, with gender and the shortened forms ("veintiún euros")."""

from collections.abc import Sequence
from typing import Literal

from recognizer.files import without_accents

#: `counting` stands alone (uno); the others go before a noun (un, una).
Form = Literal["counting", "masculine", "feminine"]

_LARGEST_IN_WORDS = 10**12 - 1
_UNITS = """cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince
    dieciséis diecisiete dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro
    veinticinco veintiséis veintisiete veintiocho veintinueve""".split()
_TENS = "treinta cuarenta cincuenta sesenta setenta ochenta noventa".split()
_HUNDREDS = """ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos
    ochocientos novecientos""".split()
_ORDINALS = "primero segundo tercero cuarto quinto sexto séptimo octavo noveno décimo".split()
_BEFORE_NOUN = {
    "masculine": {"uno": "un", "veintiuno": "veintiún"},
    "feminine": {"uno": "una", "veintiuno": "veintiuna"}
    | {word: word[:-2] + "as" for word in _HUNDREDS[1:]},
}


def say_number(number: int, form: Form = "counting") -> str:
    """Returns the number in words. From a million million on, it is read digit by digit."""
    if number < 0:
        return f"menos {say_number(-number, form)}"
    if number > _LARGEST_IN_WORDS:
        return say_digits(str(number))
    millions, rest = divmod(number, 10**6)
    thousands, units = divmod(rest, 1000)
    parts = []
    if millions:
        parts += [say_number(millions, "masculine"), "millón" if millions == 1 else "millones"]
    if thousands > 1:
        parts += _below_thousand(thousands, "masculine" if form == "counting" else form)
    if thousands:
        parts.append("mil")
    if units or not number:
        parts += _below_thousand(units, form)
    return " ".join(parts)


def _below_thousand(number: int, form: Form) -> list[str]:
    if number == 100:
        return ["cien"]
    hundreds, rest = divmod(number, 100)
    words = [_HUNDREDS[hundreds - 1]] if hundreds else []
    if rest >= 30:
        words += [_TENS[rest // 10 - 3], *(["y", _UNITS[rest % 10]] if rest % 10 else [])]
    elif rest or not hundreds:
        words.append(_UNITS[rest])
    return [_BEFORE_NOUN.get(form, {}).get(word, word) for word in words]


def say_digits(digits: str) -> str:
    """Returns the name of each digit in turn."""
    return " ".join(_UNITS[int(digit)] for digit in digits)


def say_ordinal(number: int, form: Form = "counting") -> str:
    """Returns the ordinal in words. Past the tenth, speakers use the plain number."""
    if not 1 <= number <= len(_ORDINALS):
        return say_number(number)
    word = _ORDINALS[number - 1]
    if form == "feminine":
        return word[:-1] + "a"
    return word[:-1] if form == "masculine" and number in (1, 3) else word


_VALUES = (
    {word: value for value, word in enumerate(_UNITS)}
    | {word: 30 + 10 * index for index, word in enumerate(_TENS)}
    | {word: 100 + 100 * index for index, word in enumerate(_HUNDREDS)}
    | {"cien": 100}
)
_VALUES |= {
    changed: _VALUES[word] for forms in _BEFORE_NOUN.values() for word, changed in forms.items()
}
_VALUES = {without_accents(word): value for word, value in _VALUES.items()}


def read_number(words: Sequence[str], start: int = 0) -> tuple[int, int] | None:
    """Returns the longest number below a million at `start`, and the index after it.

    The words must have no accents.
    """
    value, end = _read_below_thousand(words, start)
    if end < len(words) and words[end] == "mil":
        units, after = _read_below_thousand(words, end + 1)
        return (value if end > start else 1) * 1000 + units, after
    return (value, end) if end > start else None


def _read_below_thousand(words: Sequence[str], position: int) -> tuple[int, int]:
    def value_at(index: int) -> int:
        return _VALUES.get(words[index], -1) if index < len(words) else -1

    total = 0
    if value_at(position) >= 100:
        total = value_at(position)
        position += 1
        if words[position - 1] == "cien" or value_at(position) == 0:
            return total, position
    if 0 <= (value := value_at(position)) < 100:
        total += value
        position += 1
        takes_units = value >= 20 and value % 10 == 0
        if takes_units and 1 <= value_at(position + 1) <= 9 and words[position] == "y":
            return total + value_at(position + 1), position + 2
    return total, position
