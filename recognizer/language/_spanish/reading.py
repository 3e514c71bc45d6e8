"""Spells out a Spanish text's figures, times, dates, prices, codes and abbreviations."""

import datetime as dt
import re
import unicodedata
from collections.abc import Callable

from recognizer.language._spanish.calendar import say_date, say_time, time_article
from recognizer.language._spanish.numbers import Form, say_digits, say_number, say_ordinal
from recognizer.language._spanish.spelling import LETTER_NAMES

_Match = re.Match[str]

_ABBREVIATIONS = {
    "sr": "señor",
    "sra": "señora",
    "srta": "señorita",
    "dr": "doctor",
    "dra": "doctora",
    "dña": "doña",
    "ud": "usted",
    "uds": "ustedes",
    "avda": "avenida",
    "dpto": "departamento",
    "ext": "extensión",
    "tel": "teléfono",
    "núm": "número",
    "pág": "página",
    "vol": "volumen",
    "aprox": "aproximadamente",
    "etc": "etcétera",
    "vs": "versus",
}
_UNITS = {
    "€": ("euro", "euros"),
    "$": ("dólar", "dólares"),
    "£": ("libra", "libras"),
    "h": ("hora", "horas"),
    "min": ("minuto", "minutos"),
    "km": ("kilómetro", "kilómetros"),
    "kg": ("kilo", "kilos"),
    "°C": ("grado", "grados"),
}
_SYMBOLS = {"%": "por ciento", "&": "y", "+": "más", "@": "arroba", "=": "igual a", "€": "euros"}
_MARKS = {".": "punto", "_": "guion bajo", "-": "guion", "@": "arroba", "/": "barra"}
_FEMININE_NOUN = re.compile(r".{2,}(as?|ión|iones|dad|dades)|vez|veces|(noche|tarde|parte|calle)s?")
_MASCULINE_ANYWAY = re.compile(
    r"días?|(mapa|idioma|programa|problema|sistema|tema|drama|planeta)s?|(avi|cami)(ón|ones)"
)
_NOT_NOUNS = frozenset(
    """a al con de del e el en es la las los o para por que se si son u y ya hasta menos más
    está era ha""".split()
)
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10}
_WHOLE = r"(?:[1-9]\d{0,2}(?:\.\d{3})+(?!\d)|\d+)"
_FIGURE = rf"(?P<whole>{_WHOLE})(?:[.,](?P<decimals>\d+))?"
# A longer figure is read digit by digit.
_MAX_QUANTITY_DIGITS = 12
# How far past a figure to look for the words that change how it is read.
_LOOK_AHEAD_CHARACTERS = 40


def spell_out(text: str) -> str:
    """Returns the text as it is read aloud. Its punctuation stays."""
    text = re.sub(r"[^\S\n]+", " ", unicodedata.normalize("NFC", text))
    for pattern, reading in _READINGS:
        text = pattern.sub(reading, text)
    return re.sub(r" +(?=[ ,.;:?!])", "", text).strip()


def _spelled(code: str) -> str:
    return " ".join(
        say_digits(sign) if sign.isdecimal() else LETTER_NAMES[sign.lower()] for sign in code
    )


def _sign(match: _Match) -> str:
    """One letter or mark between single guillemets is called by its name."""
    return LETTER_NAMES.get(match[1].lower()) or _MARKS.get(match[1], match[1])


def _address(match: _Match) -> str:
    names = {mark: f" {name} " for mark, name in _MARKS.items()} | {"@": ", arroba, "}
    return re.sub("^https?://", "", match[0]).translate(str.maketrans(names))


def _date(match: _Match) -> str:
    year = int(match["year"])
    try:
        return say_date(dt.date(year + 2000 * (year < 100), int(match["month"]), int(match["day"])))
    except ValueError:
        return match[0]


def _time(match: _Match) -> str:
    hour = int(match["hour"]) % 24
    if match["meridiem"]:
        hour = hour % 12 + 12 * (match["meridiem"].lower() == "p")
    time = dt.time(hour, int(match["minute"]))
    # "8:30" may be either half of the day, and the text may go on to say which.
    is_clear = match["meridiem"] or hour >= 12 or match["hour"].startswith("0")
    says_period = re.match(r" (de la (mañana|tarde|noche|madr)|del medio)", _after(match))
    words = say_time(time, with_period=bool(is_clear and not says_period))
    return f"{time_article(time)} {words}" if match["article"] else words


def _after(match: _Match) -> str:
    return match.string[match.end() : match.end() + _LOOK_AHEAD_CHARACTERS]


def _form_before(text: str) -> Form:
    """Returns the form in which a number agrees with the noun that begins `text`, if one does."""
    following = re.match(r" ?([^\W\d_]+)", text)
    noun = following[1].lower() if following else ""
    if not noun or noun in _NOT_NOUNS:
        return "counting"
    is_feminine = _FEMININE_NOUN.fullmatch(noun) and not _MASCULINE_ANYWAY.fullmatch(noun)
    return "feminine" if is_feminine else "masculine"


def _whole(figure: str, form: Form) -> str:
    digits = figure.replace(".", "")
    if len(digits) > _MAX_QUANTITY_DIGITS or (len(digits) > 1 and digits.startswith("0")):
        return say_digits(digits)
    return say_number(int(digits), form)


def _quantity(match: _Match, form: Form) -> str:
    if match["decimals"]:
        return f"{_whole(match['whole'], 'counting')} coma {_whole(match['decimals'], 'counting')}"
    return _whole(match["whole"], form)


def _number(match: _Match) -> str:
    is_one_oclock = re.search(r"\b[Ll]a $", match.string[max(match.start() - 4, 0) : match.start()])
    form = "feminine" if is_one_oclock and match[0] == "1" else _form_before(_after(match))
    return f" {_quantity(match, form)} "


def _measure(match: _Match) -> str:
    sign = "€" if match["unit"].startswith("euro") else match["unit"]
    singular, plural = _UNITS[sign]
    form = _form_before(plural)
    if sign not in "€$£" or len(match["decimals"] or "") > 2:
        is_one = match["whole"] == "1" and not match["decimals"]
        return f" {_quantity(match, form)} {singular if is_one else plural} "
    amount = _whole(match["whole"], form)
    amount += " de " if amount.endswith(("millón", "millones")) else " "
    amount += singular if match["whole"] == "1" else plural
    cents = int((match["decimals"] or "0").ljust(2, "0"))
    if cents and match["whole"] == "0":
        return f" {say_number(cents, 'masculine')} céntimo{'s' * (cents > 1)} "
    return f" {amount} con {say_number(cents)} " if cents else f" {amount} "


def _ordinal(match: _Match) -> str:
    forms: dict[str, Form] = {"º": "counting", "ª": "feminine", "er": "masculine"}
    return say_ordinal(int(match[1]), forms[match[2]])


def _roman(match: _Match) -> str:
    values = [_ROMAN_VALUES[letter] for letter in match[0]]
    following = [*values[1:], 0]
    return say_number(sum(-a if a < b else a for a, b in zip(values, following, strict=True)))


def _capitals(match: _Match) -> str:
    """Capitals that can be said as a word are; the rest are spelled."""
    can_be_said = re.fullmatch(r"([^AEIOU]?[LRH]?[AEIOUY]+[LMNRSXZDC]?)+", match[0])
    return match[0] if can_be_said else _spelled(match[0])


def _digit_groups(match: _Match) -> str:
    groups = re.findall(r"\d{3}|\d+", match[0])
    return " " + "más " * match[0].startswith("+") + ", ".join(map(say_digits, groups)) + " "


# Each pattern and how to read it, in order: the most specific goes first.
_READINGS: list[tuple[re.Pattern[str], Callable[[_Match], str]]] = [
    (re.compile(pattern), reading)
    for pattern, reading in (
        (r"‹(.)›", _sign),
        (r"\b[\w.-]{1,64}@[\w-]+(\.[\w-]+)+|\b(https?://|www\.)[\w./-]*\w", _address),
        (r"\b(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)\b", _date),
        (r"\b(?P<day>\d\d?)([/-])(?P<month>\d\d?)\2(?P<year>\d{4}|\d\d)\b", _date),
        (
            r"\b(?P<article>[Ll]as? )?(?P<hour>[01]?\d|2[0-4])(?(article)[:.]|:)(?P<minute>[0-5]\d)"
            r"(?!\d)( ?(?P<meridiem>[AaPp])\.? ?[Mm]\b| ?h(oras)?\b)?",
            _time,
        ),
        (r"\bEE\. ?UU\b", lambda _: "Estados Unidos"),
        (r"\b[Nn]\.?º", lambda _: "número "),
        (
            rf"(?i)\b({'|'.join(_ABBREVIATIONS)})\.",
            lambda match: _ABBREVIATIONS[match[1].casefold()] + " ",
        ),
        (r"\b(\d{1,3})\.?(º|ª|er)(?!\w)", _ordinal),
        (rf"(?P<unit>[€$£]) ?{_FIGURE}", _measure),
        (rf"(?<![\d.,]){_FIGURE} ?(?P<unit>[€$£]|(euros?|h|min|km|kg|°C)\b)", _measure),
        # A telephone number, a booking code, and a code of letters and digits.
        (r"(?<![\d.,])(\+\d{1,3} ?)?(\d{3}([ -]\d{2,4}){2,3}|\d{7,})(?!\d|[.,]\d)", _digit_groups),
        (
            r"(?i)(?<=código )(?:(?:es|de reserva|el):? ){0,3}\d{3,6}\b",
            lambda match: re.sub(r"\d+", _digit_groups, match[0]),
        ),
        (r"\b(?=[A-Z0-9]{0,11}\d)(?=\d{0,11}[A-Z])[A-Z0-9]{2,12}\b", lambda m: _spelled(m[0])),
        (r"\b(?=[IVX]{2})X{0,2}(IX|IV|V?I{0,3})(?<=[IVX])\b", _roman),
        (r"\b[A-ZÑ]{2,4}\b", _capitals),
        (r"(?<![\w-])-(?=\d)", lambda _: "menos "),
        (_FIGURE, _number),
        (f"[{''.join(_SYMBOLS)}]", lambda match: f" {_SYMBOLS[match[0]]} "),
    )
]
