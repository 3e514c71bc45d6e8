"""Choosing among a word's readings by how it is used.

CMUdict lists under one spelling its accents, its other meanings, names and initials: "nice" is
also the city. A recogniser wants them all. A voice, and a learner, must say the one that is meant.
"""

import functools
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml
from rapidfuzz.distance import Levenshtein

from recognizer.language._english import sounds
from recognizer.language._english.grammar import Use, use_of
from recognizer.language._language import SpokenWord

#: A reading in CMUdict's symbols, with a stress digit on each vowel.
_Arpabet = tuple[str, ...]

# Stressed vowels that accents exchange: in "caught", "bath" and "because".
_ACCENT_VOWELS = ({"AA", "AO"}, {"AA", "AE"}, {"AO", "AH"})
# And those in "marry", "near", "sure" and "hurry".
_ACCENT_VOWELS_BEFORE_R = ({"AE", "EH"}, {"IH", "IY"}, {"UH", "AO", "ER", "UW"}, {"AH", "ER"})
_WEAK_VOWELS = {"AH0", "ER0"}
# Readings that differ in a greater share of their phones are of different words.
_MAX_DIFFERENCE = 0.5
_HISSES = {"S", "Z", "SH", "ZH", "CH", "JH"}
_VOICELESS = {"P", "T", "K", "F", "TH"}


def read_clause(written: Sequence[str]) -> list[SpokenWord]:
    """Return how each word of a clause is said. The words keep their capitals."""
    words = [word.lower().replace("’", "'") for word in written]
    # A title, or a text in capitals, says nothing by them.
    capitals_tell = any(word.islower() for word in written)
    spoken = []
    for place, word in enumerate(words):
        is_capitalised = capitals_tell and place > 0 and written[place][0].isupper()
        is_initials = written[place].isupper() and (
            is_capitalised or (capitals_tell and len(word) > 1)
        )
        right = (
            (_as_initials(word) if is_initials else ())
            or _by_neighbour(words, place, is_capitalised=is_capitalised)
            or _by_grammar(words, place)
            or _usual(word)
        )
        spoken.append(_spoken_word(written[place].lower(), right))
    return spoken


@functools.cache
def _table() -> Any:
    return yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text("utf-8"))


def _parsed(readings: str) -> tuple[_Arpabet, ...]:
    return tuple(tuple(reading.split()) for reading in readings.split(","))


def _as_initials(word: str) -> tuple[_Arpabet, ...]:
    """Return the dictionary's readings with the letter-by-letter one first, if it has that."""
    listed = sounds.in_dictionary(word)
    names = (sounds.in_dictionary(letter)[-1:] for letter in word)
    letters = sounds.from_arpabet(tuple(phone for name in names for each in name for phone in each))
    spelled = [reading for reading in listed if sounds.from_arpabet(reading) == letters]
    # Capitals may be for emphasis instead.
    return (*spelled, *_usual(word)) if spelled else ()


def _by_neighbour(
    words: Sequence[str], place: int, *, is_capitalised: bool
) -> tuple[_Arpabet, ...]:
    previous, word, following = ["", *words, ""][place : place + 3]
    for rule in _table()["by_neighbour"].get(word, ()):
        before, after = rule.get("before", "").split(), rule.get("after", "").split()
        is_placed = following in before or previous in after or not (before or after)
        if is_placed and (is_capitalised or not rule.get("capitalised")):
            return _parsed(rule["reading"])
    return ()


def _by_grammar(words: Sequence[str], place: int) -> tuple[_Arpabet, ...]:
    """Return the readings of the word's part of speech, or of all if the clause does not tell."""
    uses = _uses(words[place])
    if not uses:
        return ()
    if use := use_of(words, place, has_past=Use.PAST in uses):
        return uses[use]
    return tuple(reading for readings in uses.values() for reading in readings)


def _uses(word: str) -> dict[Use, tuple[_Arpabet, ...]]:
    table = _table()["by_grammar"]
    if word in table:
        return {Use(use): _parsed(readings) for use, readings in table[word].items()}
    # An adjective has no form in -s, so "closes" is left to the dictionary's one reading.
    if word.endswith("s") and word[:-1] in table and len(sounds.in_dictionary(word)) > 1:
        uses = _uses(word[:-1])
        return {use: tuple(map(_with_s, uses[use])) for use in uses if use != Use.PAST}
    return {}


def _with_s(reading: _Arpabet) -> _Arpabet:
    if reading[-1] in _HISSES:
        return (*reading, "IH0", "Z")
    return (*reading, "S" if reading[-1] in _VOICELESS else "Z")


@functools.lru_cache(maxsize=50_000)
def _usual(word: str) -> tuple[_Arpabet, ...]:
    listed = sounds.in_dictionary(word)
    usual = _parsed(_table()["usual"][word]) if word in _table()["usual"] else listed[:1]
    return (*usual, *listed) if word in _table()["free"].split() else usual


@functools.lru_cache(maxsize=50_000)
def _spoken_word(word: str, right: tuple[_Arpabet, ...]) -> SpokenWord:
    """Make a word that has these readings, the voice's first, or none that the dictionary has."""
    if not right:
        guesses = sounds.pronunciations(word)
        return SpokenWord(word, sounds.syllables(word), guesses[:1], tolerated=guesses[1:])
    standard = tuple(dict.fromkeys(map(sounds.from_arpabet, right)))
    variants = [
        sounds.from_arpabet(variant)
        for variant in sounds.in_dictionary(word)
        if not _is_another_use(word, variant, right)
        and any(_is_accent_of(reading, variant) for reading in right)
    ]
    variants += map(sounds.clipped, standard)
    tolerated = tuple(dict.fromkeys(each for each in variants if each not in standard))
    return SpokenWord(word, sounds.syllables_of(right[0]), standard, tolerated)


def _is_another_use(word: str, variant: _Arpabet, right: Sequence[_Arpabet]) -> bool:
    """Say whether a variant is nearer to a reading for some other use than to a right one."""
    others = [reading for readings in _uses(word).values() for reading in readings]
    for rule in _table()["by_neighbour"].get(word, ()):
        others += _parsed(rule["reading"])
    distance = min(Levenshtein.distance(variant, reading) for reading in right)
    return any(Levenshtein.distance(variant, other) < distance for other in others)


def _is_accent_of(reading: _Arpabet, variant: _Arpabet) -> bool:
    """Say whether a variant is the same word in another accent, or said more quickly.

    One with another vowel under the same stress is not: "job" and "Job", "fried" and "Fried".
    """
    own_vowels, vowels = ([p for p in each if p[-1].isdigit()] for each in (reading, variant))
    if len(vowels) == len(own_vowels) == 1:
        is_weak_form = vowels[0] in _WEAK_VOWELS or own_vowels[0] in _WEAK_VOWELS
        # "To" is the one word whose weak vowel may be that of "it".
        if is_weak_form or reading == ("T", "UW1"):
            return True
        return _are_alike(own_vowels[0], vowels[0], reading)
    difference = Levenshtein.normalized_distance(*map(sounds.from_arpabet, (reading, variant)))
    stressed = [pair for pair in zip(own_vowels, vowels, strict=False) if _are_stressed(*pair)]
    return difference <= _MAX_DIFFERENCE and all(_are_alike(*pair, reading) for pair in stressed)


def _are_stressed(*vowels: str) -> bool:
    return all(vowel.endswith("1") for vowel in vowels)


def _are_alike(own_vowel: str, vowel: str, reading: _Arpabet) -> bool:
    pair = {own_vowel[:-1], vowel[:-1]}
    is_before_r = own_vowel.startswith("ER") or f"{own_vowel} R" in " ".join(reading)
    groups = _ACCENT_VOWELS + (_ACCENT_VOWELS_BEFORE_R if is_before_r else ())
    return len(pair) == 1 or any(pair <= group for group in groups)
