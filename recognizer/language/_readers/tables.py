"""The tables in which a language lists its ways of saying amounts, dates and times.

The examples are from the English tables, or from another language's where English has no need.
"""

from dataclasses import dataclass
from typing import Literal

from recognizer.language._expressions import DayPart
from recognizer.language._readers.phrase_table import Phrases, PhraseTable

#: What words such as "pm" say about an hour from 1 to 12. "At night" and "at midday" each cover
#: hours on both sides of twelve, and twelve in the `morning` is noon.
Half = Literal["am", "morning", "noon", "pm", "evening", "night"]
#: Which Friday is meant. Only the conversation could tell which "the following Friday" is.
Which = Literal["next", "after next", "last", "unclear"]
Unit = Literal["minute", "hour", "day", "week", "fortnight", "month"]


@dataclass(frozen=True, eq=False)
class AmountTables:
    """Numbers, runs of digits, amounts of things, and places in a list."""

    #: Every way of saying each of 0 to 999.
    numbers: PhraseTable[int]
    thousand: Phrases
    #: After one of these, "one" is a pronoun: "that one".
    before_pronoun: Phrases
    #: The forms of "one" that are mostly articles: "una".
    articles: Phrases
    #: Those of them that are never a digit or a day of the month.
    never_digits: Phrases
    #: Words that are a digit only after another digit: "oh".
    digit_words: PhraseTable[str]
    #: How many times the next digit is meant: "double".
    repeats: PhraseTable[int]
    #: Amounts that are said without a number: "a couple", "my wife and I".
    groups: PhraseTable[int]
    #: What leads to a number of people: "party of".
    before_party: Phrases
    #: What may stand between an amount and its noun: "two more tickets".
    before_noun: Phrases
    #: What adds two amounts: "two adults and one child".
    plus: Phrases
    #: What shows that a bare number is an amount, and no day or hour: "I need" two, two "for".
    before_amount: Phrases
    after_amount: Phrases
    #: Nouns after which a number is no day or hour, whatever leads to it: "at two cinemas".
    counted_things: Phrases
    #: Places in a list, from 0. The last is -1.
    positions: PhraseTable[int]


@dataclass(frozen=True, eq=False)
class DurationTables:
    """Lengths of time, and what counts them from now or from another moment."""

    units: PhraseTable[Unit]
    #: Amounts of a unit that are no number: "half an". None is vague: "a few".
    shares: PhraseTable[float | None]
    #: What is added to an amount, before its unit or after it: "and a half".
    added_shares: PhraseTable[float]
    #: The minutes in a length that names no unit. None is vague: "a while".
    unitless: PhraseTable[int | None]
    #: What counts a length from now, before it ("in") or after it ("from now").
    from_now_before: Phrases
    from_now_after: Phrases
    #: What counts it from another day or hour, with its sign: "before" is -1.
    directions: PhraseTable[int]


@dataclass(frozen=True, eq=False)
class DateTables:
    """Days, by their names and numbers, and by how far they are from other days."""

    #: Days that are named by how far ahead they are: "tomorrow".
    days_ahead: PhraseTable[int]
    #: After one of these, such a name means something else: "la mañana".
    not_before_days_ahead: Phrases
    #: The month and the day of each named feast.
    feasts: PhraseTable[tuple[int, int]]
    #: The days from Easter Sunday to each feast that moves with it.
    easter_feasts: PhraseTable[int]
    #: Monday is 0.
    weekdays: PhraseTable[int]
    weekend: Phrases
    #: What says which such day is meant, before its name ("next") or after it ("after next").
    which_before: PhraseTable[Which]
    which_after: PhraseTable[Which]
    #: Weeks, months and years, by how far ahead they are: "of next week" is 1.
    weeks_ahead: PhraseTable[int]
    months_ahead: PhraseTable[int]
    years_ahead: PhraseTable[int]
    #: January is 1.
    months: PhraseTable[int]
    #: What stands for a month without saying which: "of the month".
    any_month: Phrases
    #: The ordinals that name a day of the month by themselves: "fifth".
    ordinals: PhraseTable[int]
    #: Those that name one only beside its month: "primero de mayo".
    ordinals_with_month: PhraseTable[int]
    #: Places in a month, from 1, as in "the first Friday of July". The last is -1.
    places_in_month: PhraseTable[int]
    #: The links before each part of a date: "the" fifth "of" May, the fifth "of the" third.
    before_day: Phrases
    before_month: Phrases
    before_month_number: Phrases
    before_year: Phrases
    #: After one of these, "21.03" is a date and not a time.
    before_dotted_date: Phrases
    #: Small words that may stand between two parts of a date: next week "on" Friday.
    fillers: Phrases
    #: The days that a phrase adds to the date after it ("a week on") or before it ("en ocho").
    shifts_before: PhraseTable[int]
    shifts_after: PhraseTable[int]
    #: Phrases that speak of when without naming a day: "at the end of the month".
    vague: Phrases
    #: A date is unread if one of these links ties it to a period: Friday "of" the other "week".
    before_period: Phrases
    periods: Phrases


@dataclass(frozen=True, eq=False)
class TimeTables:
    """Clock times and parts of the day."""

    day_parts: PhraseTable[DayPart]
    #: After one of these, a part of the day is only a greeting: "good evening".
    before_greeting: Phrases
    #: What says which half of the day an hour is in, and shows that it is an hour: "pm".
    halves: PhraseTable[Half]
    #: What says so only of a number that is known to be an hour. "Dos por la tarde" are seats.
    loose_halves: PhraseTable[Half]
    #: Those that may come first: "in the evening at eight".
    halves_before: PhraseTable[Half]
    #: What leads to a clock time, and is part of it: "at", "around".
    before_clock: Phrases
    #: What does so only for one o'clock, or after a preposition: "la una", "a la 2".
    before_one: Phrases
    #: Those prepositions, which are no part of the time.
    prepositions: Phrases
    #: The minutes added by a phrase before the hour: "half" seven. None is vague: "quarts de".
    before_hour: PhraseTable[int | None]
    #: The minutes in a fraction that one of `hour_links` follows: "a quarter".
    fractions: PhraseTable[int]
    #: The sign that a link gives to the minutes before it: ten "to" eight.
    hour_links: PhraseTable[int]
    #: The minutes added by a phrase after the hour: "y media".
    after_hour: PhraseTable[int]
    #: The sign that a link gives to the minutes after it: eight "oh" five.
    minute_links: PhraseTable[int]
    #: What shows that a number is an hour, and adds nothing: "o'clock".
    hour_marks: Phrases
    #: What may follow an hour, but also makes a length of time: "horas".
    hour_nouns: Phrases
    #: Hours that have a name: "noon".
    named_hours: PhraseTable[int]
    #: What leaves a time unread when it follows: seven "something".
    vague_after: Phrases
    #: Times that lack their hour: "at half past".
    hourless: Phrases


@dataclass(frozen=True, eq=False)
class Tables:
    """All of a language's tables."""

    amounts: AmountTables
    durations: DurationTables
    dates: DateTables
    times: TimeTables
