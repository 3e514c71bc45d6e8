"""Finds Spanish amounts, runs of digits and places in a list, as people say and type them."""

import functools
import re
from collections.abc import Collection, Mapping, Sequence
from typing import TypeVar

from recognizer.files import without_accents
from recognizer.language._expressions import MAX_NUMBER_DIGITS, Found, token_at
from recognizer.language._spanish.numbers import read_number

_Value = TypeVar("_Value")

_COMPANIONS = "mujer marido novia novio pareja hijo hija madre padre amigo amiga hermano hermana"
_GROUPS = {
    "un par": 2,
    "un parcito": 2,
    "una pareja": 2,
    "media docena": 6,
    "una docena": 12,
    "una decena": 10,
    "una sola": 1,
    "uno solo": 1,
    "solo una": 1,
    "solo uno": 1,
    "solo yo": 1,
    "yo solo": 1,
    "yo sola": 1,
    "voy solo": 1,
    "voy sola": 1,
    "solo para mi": 1,
    "para mi solo": 1,
    "para mi sola": 1,
}
for _companion in _COMPANIONS.split():
    for _pair in ("mi {} y yo", "mi {} y para mi", "mi {} y mi", "mi y mi {}", "mi y para mi {}"):
        _GROUPS[_pair.format(_companion)] = 2
_PARTY_VERBS = frozenset("somos seremos seriamos vamos iremos venimos eramos".split())
_POSITIONS = {
    stem + ending: position
    for stem, position in {"primer": 0, "segund": 1, "tercer": 2, "ultim": -1}.items()
    for ending in "ao"
} | {"la cuarta": 3, "la quinta": 4}
_POSITIONS |= {"mas temprana": 0, "mas temprano": 0, "la mas tarde": -1, "mas tardia": -1}
_POSITIONS |= {f"{lead} {n}": n - 1 for lead in ("la", "el", "opcion") for n in range(1, 5)}
_REPEATS = {"doble": 2, "triple": 3}
_SHORTHAND = {"q": "que", "k": "que", "x": "por", "pa": "para", "xa": "para", "d": "de"}


def tokens(text: str) -> list[str]:
    """Cuts a text into words and figures without accents, and expands texting shorthand."""
    plain = re.sub(r"(?<![a-z])([ap])\. ?m\b", r"\1m", without_accents(text))
    found = re.findall(r"[0-9]+(?:[:./h-][0-9]+)*|[^\W\d_]+", plain)
    return [_SHORTHAND.get(token, token) for token in found]


def phrase(words: Sequence[str], start: int, values: Mapping[str, _Value]) -> Found[_Value] | None:
    """Returns the longest of the phrases in `values` that begins at `start`, if any does."""
    end = skip(words, start, *values)
    return Found(values[" ".join(words[start:end])], end) if end > start else None


def skip(words: Sequence[str], start: int, *phrases: str) -> int:
    """Returns the index after the longest of `phrases` at `start`, or `start` if none is there."""
    for candidate in _by_first_word(phrases).get(token_at(words, start), ()):
        if tuple(words[start : start + len(candidate)]) == candidate:
            return start + len(candidate)
    return start


@functools.cache
def _by_first_word(phrases: tuple[str, ...]) -> dict[str, list[tuple[str, ...]]]:
    """Groups the phrases by their first word, with the longest first."""
    table: dict[str, list[tuple[str, ...]]] = {}
    for words in sorted((tuple(text.split()) for text in phrases), key=len, reverse=True):
        table.setdefault(words[0], []).append(words)
    return table


def number(words: Sequence[str], start: int) -> Found[int] | None:
    """Reads a whole number, in figures, or in words if it is below a million."""
    if (word := token_at(words, start)).isdecimal() and len(word) <= MAX_NUMBER_DIGITS:
        return Found(int(word), start + 1)
    read = read_number(words, start)
    return Found(*read) if read else None


def count(words: Sequence[str], start: int, nouns: Collection[str]) -> Found[int] | None:
    """Reads a number that is clearly an amount: "dos entradas", "somos tres", "un par"."""
    if group := phrase(words, start, _GROUPS):
        noun_at = skip(words, group.end, "de")
        return Found(group.value, noun_at + 1) if token_at(words, noun_at) in nouns else group
    found = number(words, start)
    if found and token_at(words, noun_at := skip(words, found.end, "de", "sola", "solo")) in nouns:
        # "Dos adultos y un niño" are three.
        rest_at = skip(words, noun_at + 1, "y")
        if rest_at > noun_at + 1 and (rest := count(words, rest_at, nouns)):
            return Found(found.value + rest.value, rest.end)
        return Found(found.value, noun_at + 1)
    return found if token_at(words, start - 1) in _PARTY_VERBS else None


def digits(words: Sequence[str], start: int) -> Found[str] | None:
    """Reads a dictated run of digits, such as "cuatro, doble siete, veintiuno"."""
    text, end = "", start
    while True:
        if re.fullmatch("[0-9][0-9.-]*", token_at(words, end)):
            text, end = text + re.sub("[.-]", "", words[end]), end + 1
        elif (times := _REPEATS.get(token_at(words, end))) and (group := number(words, end + 1)):
            text, end = text + str(group.value) * times, group.end
        elif token_at(words, end) not in ("un", "una") and (group := number(words, end)):
            text, end = text + str(group.value), group.end
        else:
            return Found(text, end) if text else None


def position(words: Sequence[str], start: int) -> Found[int] | None:
    """Reads a place in a list, from 0. The last is -1."""
    return phrase(words, start, _POSITIONS)
