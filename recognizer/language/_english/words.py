"""English words for numbers, days and times, as they are said."""

import datetime as dt
import re
import string

from recognizer.language._readers.spelling_out import TabledSpellOut

_UNITS = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
    fifteen sixteen seventeen eighteen nineteen""".split()
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
_SCALES = {10**9: "billion", 10**6: "million", 1000: "thousand", 100: "hundred"}
_ORDINALS = {
    "one": "first",
    "two": "second",
    "three": "third",
    "five": "fifth",
    "eight": "eighth",
    "nine": "ninth",
    "twelve": "twelfth",
}
WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
MONTHS = (
    "January February March April May June July August September October November December".split()
)
_MARKS = {
    ".": "dot",
    "_": "underscore",
    "-": "dash",
    "@": "at",
    "/": "slash",
    "%": "percent",
    "&": "and",
    "+": "plus",
    "=": "equals",
}


def say_number(number: int, noun: str = "") -> str:
    """Returns the number in words. In English the `noun` after it changes nothing."""
    for size, name in _SCALES.items():
        if number >= size:
            rest = f" {say_number(number % size)}" if number % size else ""
            return f"{say_number(number // size)} {name}{rest}"
    if number < len(_UNITS):
        return _UNITS[number]
    return _TENS[number // 10 - 2] + (f" {_UNITS[number % 10]}" if number % 10 else "")


def say_ordinal(number: int, ending: str = "") -> str:
    """Returns the ordinal in words: "twenty first"."""
    *leading, last = say_number(number).split()
    return " ".join([*leading, _ORDINALS.get(last) or re.sub("y$", "ie", last) + "th"])


def say_date(date: dt.date) -> str:
    """Returns the date in words, with its year."""
    return f"{MONTHS[date.month - 1]} {say_ordinal(date.day)}, {say_number(date.year)}"


def say_time(time: dt.time, is_half_known: bool, article: str) -> str:
    """Returns the time in words, on a twelve-hour clock."""
    words = [say_number(time.hour % 12 or 12)]
    if 0 < time.minute < 10:
        words.append("oh")
    if time.minute:
        words.append(say_number(time.minute))
    if is_half_known:
        words.append("ay em" if time.hour < 12 else "pee em")
    elif not time.minute:
        words.append("o'clock")
    return " ".join(words)


def name_day(date: dt.date, today: dt.date) -> str:
    """Names a day as one would in conversation: "tomorrow", "on Saturday the 26th"."""
    if (days_ahead := (date - today).days) in (0, 1):
        return ("today", "tomorrow")[days_ahead]
    day = f"{date.day}{say_ordinal(date.day)[-2:]}"
    return f"on {WEEKDAYS[date.weekday()]} " + (
        f"the {day}" if 0 < days_ahead < 7 else f"{MONTHS[date.month - 1]} {day}"
    )


def name_time(time: dt.time) -> str:
    """Writes a time as it stands in a sentence: "8:30 pm"."""
    minutes = f":{time:%M}" * bool(time.minute)
    return f"{time.hour % 12 or 12}{minutes} {'am' if time.hour < 12 else 'pm'}"


SPELL_OUT = TabledSpellOut(
    say_number=say_number,
    say_ordinal=say_ordinal,
    ordinal_endings="st|nd|rd|th",
    say_date=say_date,
    say_time=say_time,
    clock_article="(?!)",
    thousands_mark=",",
    decimal_word="point",
    with_cents="{whole} {cents}",
    units={
        "€": ("euro", "euros"),
        "$": ("dollar", "dollars"),
        "£": ("pound", "pounds"),
        "h": ("hour", "hours"),
        "min": ("minute", "minutes"),
        "km": ("kilometer", "kilometers"),
        "kg": ("kilo", "kilos"),
    },
    abbreviations={
        "mr": "mister",
        "mrs": "missus",
        "dr": "doctor",
        "ext": "extension",
        "etc": "et cetera",
        "vs": "versus",
    },
    signs={letter: letter for letter in string.ascii_lowercase} | {"a": "ay"} | _MARKS,
    before_code="code( is)?",
)
