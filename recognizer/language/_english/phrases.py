"""The ways in which people say and type amounts, dates and times in English."""

import re

from recognizer.files import without_accents
from recognizer.language._english.words import MONTHS, WEEKDAYS, say_number, say_ordinal
from recognizer.language._expressions import DayPart, with_plain_fractions
from recognizer.language._readers.phrase_table import Phrasebook
from recognizer.language._readers.tables import (
    AmountTables,
    DateTables,
    DurationTables,
    Half,
    Tables,
    TimeTables,
)

_PERSON = (
    "(wife|husband|girlfriend|boyfriend|partner|son|daughter|mother|father|mom|dad|friend|brother|"
    "sister|date)"
)
_MONTH = f"({'|'.join(MONTHS)})"


def tokens(text: str) -> list[str]:
    """Cuts a text into words and figures, without accents or apostrophes."""
    plain = without_accents(with_plain_fractions(text))
    plain = re.sub(r"(?<![a-z])(?:([ap])\.? ?m|(a)y em|(p)ee em)\b", r"\1\2\3m", plain)
    plain = re.sub(r"(?<=[a-z])['’\"](?=[a-z])|(?<=\bo) (?=clock)", "", plain)
    # Neither of these numbers is a count or a date.
    plain = re.sub(r"\b(3|three)[ -]?(d|dee)\b", "threedee", plain)
    plain = re.sub(r"\b[0-9]+(st|nd|rd|th) (?=street|avenue)", "", plain)
    plain = re.sub(r"\b(four|fiv|six|seven|eight|nin|ten|eleven)e?ish\b", _without_ish, plain)
    return re.findall(r"[0-9]+(?:st|nd|rd|th)\b|[0-9]+(?:[:./-][0-9]+)*|[^\W\d_]+", plain)


def _without_ish(match: re.Match[str]) -> str:
    return {"fiv": "five", "nin": "nine"}.get(match[1], match[1]) + " ish"


def tables() -> Tables:
    """Makes the tables from which English amounts, dates and times are recognised."""
    book = Phrasebook(tokens)
    return Tables(_amounts(book), _durations(book), _dates(book), _times(book))


def _amounts(book: Phrasebook) -> AmountTables:
    numbers = {say_number(n).replace("hundred ", "hundred [and] "): n for n in range(1000)}
    return AmountTables(
        numbers=book.table(numbers | {"a hundred": 100}),
        thousand=book.any_of("thousand"),
        before_pronoun=book.any_of(
            "that|this|the|which|another|other|any|no|some|"
            "first|second|third|last|earlier|later|good|next|same|different|new"
        ),
        articles=book.any_of(""),
        never_digits=book.any_of(""),
        digit_words=book.table({"oh|o": "0"}),
        repeats=book.table({"double": 2, "triple": 3}),
        groups=book.table(
            {
                "a single|(just [for]|only) (me|myself)|by myself": 1,
                "a (couple|pair)|both of us": 2,
                f"my {_PERSON} and (I|me|myself)|a {_PERSON} and I": 2,
                f"(me|myself) and (my|a) {_PERSON}": 2,
                "half a dozen": 6,
                "a dozen": 12,
            }
        ),
        before_party=book.any_of(
            "for|we are|we're|there are|there will be|we'll be|party of|group of|just|only"
        ),
        before_noun=book.any_of("of|more|movie|cinema|regular|imax|3d|adult|total"),
        plus=book.any_of("and|plus"),
        before_amount=book.any_of("need|buy|(give|get|book) (me|us)"),
        after_amount=book.any_of("for"),
        counted_things=book.any_of(
            "films|movies|shows|showings|cinemas|theaters|theatres|rows|times|years|euros|dollars|"
            "pounds"
        ),
        positions=book.table(
            {say_ordinal(n + 1): n for n in range(5)}
            | {"earliest|earlier one": 0, "last|latest|later one": -1}
        ),
    )


def _durations(book: Phrasebook) -> DurationTables:
    return DurationTables(
        units=book.table(
            {
                "minute[s]|min[s]": "minute",
                "hour[s]|hr[s]|h": "hour",
                "day[s]": "day",
                "week[s]": "week",
                "fortnight[s]": "fortnight",
                "month[s]": "month",
            }
        ),
        shares=book.table(
            {
                "[a] quarter [of an]": 0.25,
                "[a] half [a|an]|1/2 [an]": 0.5,
                "three quarters of an": 0.75,
                "a|an": 1,
                "a couple [of]": 2,
                "a few|several": None,
            }
        ),
        added_shares=book.table({"and a quarter": 0.25, "and a half|[and] 1/2": 0.5}),
        unitless=book.table({"a [little] while": None}),
        from_now_before=book.any_of("in [about|around]"),
        from_now_after=book.any_of("from now|time"),
        directions=book.table({"before": -1, "after": 1}),
    )


def _dates(book: Phrasebook) -> DateTables:
    weeks = {"(a|one|1) week": 7, "(two|2) weeks|a fortnight": 14, "(three|3) weeks": 21}
    days = {f"({say_number(n)}|{n}) day[s] from": n for n in range(1, 32)}
    return DateTables(
        days_ahead=book.table(
            {
                "yesterday": -1,
                "today|tonight|tonite|this (morning|afternoon|evening)": 0,
                "tomorrow|tmrw|tmr|tomoz|tommorow|tomorow|tommorrow": 1,
            }
        ),
        not_before_days_ahead=book.any_of(""),
        feasts=book.table(
            {
                "New Year's Day": (1, 1),
                "Valentine's [Day]": (2, 14),
                "(Saint|St) Patrick's Day": (3, 17),
                "on Halloween|Halloween night": (10, 31),
                "Bonfire Night": (11, 5),
                "(Christmas|Xmas) Eve": (12, 24),
                "(Christmas|Xmas) [Day]": (12, 25),
                "Boxing Day": (12, 26),
                "New Year's Eve": (12, 31),
            }
        ),
        easter_feasts=book.table(
            {
                "Shrove Tuesday|Pancake Day": -47,
                "Ash Wednesday": -46,
                "Palm Sunday": -7,
                "Maundy Thursday": -3,
                "(on|for) Good Friday": -2,
                "(Holy|Easter) Saturday": -1,
                "Easter (Sunday|Day)": 0,
                "Easter Monday": 1,
            }
        ),
        # "Sat" and "sun" are ordinary words too.
        weekdays=book.table(
            {name: n for n, name in enumerate(WEEKDAYS)}
            | {"Mon": 0, "Tue[s]": 1, "Wed[s]": 2, "Thu[r|rs]": 3, "Fri": 4}
            | {"(on|this|for) Sat": 5, "(on|this) Sun": 6}
        ),
        weekend=book.any_of("weekend"),
        which_before=book.table(
            {"next|coming": "next", "last|this past": "last", "following|previous": "unclear"}
        ),
        which_after=book.table(
            {
                "next|coming": "next",
                "after (next|this [one])": "after next",
                "after that [one]|before last": "unclear",
            }
        ),
        weeks_ahead=book.table(
            {
                "[of] last week": -1,
                "[of] this week": 0,
                "[of] (next|(the|this) coming) week": 1,
                "[[of] the] week after next": 2,
            }
        ),
        months_ahead=book.table(
            {"[of] last month": -1, "[of] this month": 0, "[of] next month": 1}
        ),
        years_ahead=book.table({"[of] last year": -1, "[of] this year": 0, "[of] next year": 1}),
        months=book.table(
            {f"{name}|{name[:3]}": n for n, name in enumerate(MONTHS, 1)} | {"Sept": 9}
        ),
        any_month=book.any_of("of the month"),
        ordinals=book.table(
            {f"{say_ordinal(n)}|{n}(st|nd|rd|th)": n for n in range(1, 32)},
        ),
        ordinals_with_month=book.table({}),
        places_in_month=book.table(
            {f"{say_ordinal(n)}|{n}(st|nd|rd|th)": n for n in range(1, 6)}
            | {"(second|next) [to] last|penultimate": -2, "last|final": -1}
        ),
        before_day=book.any_of("the|on [the]"),
        before_month=book.any_of("of|in"),
        before_month_number=book.any_of("of the"),
        before_year=book.any_of(""),
        before_dotted_date=book.any_of("on"),
        fillers=book.any_of("on [the]|the|this|for"),
        shifts_before=book.table(
            {"(day|night) before": -1, "day after": 1}
            | days
            | {f"({length}) [on|from]": count for length, count in weeks.items()}
        ),
        shifts_after=book.table({"week": 7, "fortnight": 14}),
        vague=book.any_of(
            f"(in|early|mid|late) {_MONTH}|(start|beginning|middle|end) of "
            f"({_MONTH}|(the|this|next) month)|(at|over|for) Easter|(on|for) Thanksgiving|"
            "(Mother's|Father's) Day|the (next|following|previous) day|the following week|"
            f"(first|second|third|last) week (of|in) {_MONTH}|"
            f"(two|three|2|3) ({'|'.join(WEEKDAYS)})s from now"
        ),
        before_period=book.any_of("of|in|during|after|before|the"),
        periods=book.any_of("week[s]|fortnight|month[s]|holiday[s]|half term|Easter|Thanksgiving"),
    )


def _times(book: Phrasebook) -> TimeTables:
    halves: dict[str, Half] = {
        "[in the|at] morning": "am",
        "[in the|at] afternoon": "pm",
        "[in the|at] evening": "evening",
        "[in the|at] night": "night",
    }
    return TimeTables(
        day_parts=book.table(
            {
                "[in the|this|at] morning": DayPart.MORNING,
                "matinee|lunchtime": DayPart.MIDDAY,
                "[in the|this|at] afternoon": DayPart.AFTERNOON,
                "[in the|this|at] evening|tonight|tonite": DayPart.EVENING,
                "[in the|this|at] night": DayPart.NIGHT,
            }
        ),
        before_greeting=book.any_of("good"),
        halves=book.table(halves | {"am": "am", "pm": "pm"}),
        loose_halves=book.table({}),
        halves_before=book.table(halves),
        before_clock=book.any_of("at [around|about]|around|by"),
        before_one=book.any_of(""),
        prepositions=book.any_of(""),
        before_hour=book.table({"half": 30, "[a] quarter of": -15, "ten of": -10}),
        fractions=book.table({"[a] quarter|1/4": 15, "half|1/2": 30}),
        hour_links=book.table({"past|after": 1, "to|till|til|before": -1}),
        after_hour=book.table(
            {"and a half|1/2": 30, "and a quarter": 15, "and three quarters": 45}
        ),
        minute_links=book.table({"oh|o|zero": 1}),
        hour_marks=book.any_of("o'clock|sharp|ish|on the dot|hundred hours"),
        hour_nouns=book.any_of(""),
        named_hours=book.table({"[12|twelve] (noon|midday)": 12, "[12|twelve] midnight": 0}),
        vague_after=book.any_of("something|and (a bit|something|change)"),
        hourless=book.any_of("at (half past|[a] quarter (past|to))"),
    )
