"""Numbers in words, with gender and the shortened forms ("veintiún euros")."""

from typing import Literal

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
