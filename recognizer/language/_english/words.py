"""English words for numbers, days and times: how they are said, and how they are recognised."""

import datetime as dt
import re
import string

from recognizer.files import without_accents
from recognizer.language._expressions import DayPart
from recognizer.language._readers.spelling_out import TabledSpellOut
from recognizer.language._readers.tables import Half, Tables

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
_WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
_MONTHS = (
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
_COMPANIONS = """wife husband girlfriend boyfriend partner son daughter mother father mom dad friend
    brother sister date"""
_ALONE = "a single|just me|only me|just myself|only myself|just for me|just for myself|by myself"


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
    return f"{_MONTHS[date.month - 1]} {say_ordinal(date.day)}, {say_number(date.year)}"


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
    return f"on {_WEEKDAYS[date.weekday()]} " + (
        f"the {day}" if 0 < days_ahead < 7 else f"{_MONTHS[date.month - 1]} {day}"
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


def _tokens(text: str) -> list[str]:
    plain = re.sub(
        r"(?<![a-z])(?:([ap])\.? ?m|(a)y em|(p)ee em)\b", r"\1\2\3m", without_accents(text)
    )
    plain = re.sub(r"(?<=[a-z])['’\"](?=[a-z])|(?<=\bo) (?=clock)", "", plain)
    # Neither of these numbers is a count or a date.
    plain = re.sub(r"\b(3|three)[ -]?(d|dee)\b", "threedee", plain)
    plain = re.sub(r"\b[0-9]+(st|nd|rd|th) (?=street|avenue)", "", plain)
    return re.findall(r"[0-9]+(?:st|nd|rd|th)\b|[0-9]+(?:[:./-][0-9]+)*|[^\W\d_]+", plain)


def tables() -> Tables:
    """Makes the tables from which English amounts, dates and times are recognised."""
    numbers = {say_number(n): n for n in range(1000)}
    numbers |= {re.sub("hundred ", "hundred and ", said): n for said, n in numbers.items()}
    numbers["a hundred"] = 100
    parts = {
        "morning": DayPart.MORNING,
        "afternoon": DayPart.AFTERNOON,
        "evening": DayPart.EVENING,
        "night": DayPart.NIGHT,
    }
    halves: dict[str, Half] = {
        "morning": "am",
        "afternoon": "pm",
        "evening": "pm",
        "night": "night",
    }
    minutes = {say_number(n): n for n in (5, 10, 20, 25)} | {
        "quarter": 15,
        "a quarter": 15,
        "half": 30,
    }
    pairs = (
        "my {} and i",
        "my {} and me",
        "me and my {}",
        "my {} and myself",
        "myself and my {}",
        "a {} and i",
        "me and a {}",
        "myself and a {}",
    )
    return Tables(
        tokens=_tokens,
        numbers=numbers,
        thousand="thousand",
        before_pronoun="that|this|the|which|another|other|any|no|some|"
        "first|second|third|last|earlier|later|good|next|same|different|new",
        digit_words={"oh": "0", "o": "0"},
        repeats={"double": 2, "triple": 3},
        groups={"a couple": 2, "a pair": 2, "half a dozen": 6, "a dozen": 12, "both of us": 2}
        | dict.fromkeys(_ALONE.split("|"), 1)
        | {form.format(person): 2 for person in _COMPANIONS.split() for form in pairs},
        before_party="for|we are|were|there are|there will be|well be|party of|group of|just|only",
        before_noun="of|more|movie|cinema|regular|imax|3d|adult|total",
        plus="and|plus",
        positions={say_ordinal(n + 1): n for n in range(5)}
        | {"last": -1, "latest": -1, "earliest": 0, "earlier one": 0, "later one": -1},
        days_ahead=dict.fromkeys(
            "today|tonight|this morning|this afternoon|this evening".split("|"), 0
        )
        | dict.fromkeys("tomorrow|tmrw|tommorow|tomorow|tommorrow".split("|"), 1)
        | {"day after tomorrow": 2, "yesterday": -1, "in a week": 7},
        feasts={
            "christmas eve": (12, 24),
            "christmas": (12, 25),
            "christmas day": (12, 25),
            "new year's eve": (12, 31),
            "new year's day": (1, 1),
        },
        weekend="weekend",
        weekdays={
            form: n
            for n, name in enumerate(_WEEKDAYS)
            for form in (name, name[:3])
            if form not in ("Sat", "Sun")
        },
        months={form: n for n, name in enumerate(_MONTHS, 1) for form in (name, name[:3])}
        | {"sept": 9},
        ordinals={
            form: n
            for n in range(1, 32)
            for form in (say_ordinal(n), *(f"{n}{end}" for end in ("st", "nd", "rd", "th")))
        },
        before_day="the|on",
        before_month="of",
        before_year="",
        this_month="of this month|of the month|this month",
        this_week="this week|of this week",
        next_week="next week|of next week",
        next="next|coming",
        from_now="in",
        day_units={"day": 1, "days": 1, "week": 7, "weeks": 7},
        day_parts={
            lead + name: part
            for name, part in parts.items()
            for lead in ("", "in the ", "this ", "at ")
        }
        | {"tonight": DayPart.EVENING, "matinee": DayPart.MIDDAY},
        before_greeting="good",
        halves={
            lead + name: half for name, half in halves.items() for lead in ("", "in the ", "at ")
        }
        | {"am": "am", "pm": "pm"},
        before_clock="at|around|at around|at about|by",
        before_hour={
            f"{said} {link}": sign * n
            for said, n in minutes.items()
            for link, sign in (("past", 1), ("after", 1), ("to", -1))
        },
        after_hour={"o'clock": 0, "sharp": 0},
        minute_links={"oh": 1},
        named_times={"noon": 12, "midday": 12, "midnight": 0},
    )
