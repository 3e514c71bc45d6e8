"""The tables in which a language lists its ways of saying amounts, dates and times."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeVar

from recognizer.language._expressions import DayPart
from recognizer.language._readers.phrase_table import PhraseTable

_Value = TypeVar("_Value")

#: What words such as "in the morning" say about an hour from 1 to 12. "At night" and "at midday"
#: each cover hours on both sides of twelve.
Half = Literal["am", "pm", "night", "noon"]
#: Phrases that have no value of their own, parted by bars: "and|plus". It may be empty.
Alternatives = str


@dataclass(frozen=True, eq=False)
class Tables:
    """A language's phrases, as they are written. The examples are from the English tables."""

    #: Cuts a text into tokens. It is applied to the phrases below too.
    tokens: Callable[[str], list[str]]

    # Numbers and amounts.

    #: Every way of saying each of 0 to 999.
    numbers: Mapping[str, int]
    thousand: Alternatives
    #: After one of these, "one" is a pronoun: "that one".
    before_pronoun: Alternatives
    #: Words that are a digit only after another digit: "oh".
    digit_words: Mapping[str, str]
    #: How many times the next digit is meant: "double".
    repeats: Mapping[str, int]
    #: Amounts that are said without a number: "a couple", "my wife and I".
    groups: Mapping[str, int]
    #: What leads to a number of people: "party of".
    before_party: Alternatives
    #: What may stand between an amount and its noun: "two more tickets".
    before_noun: Alternatives
    #: What adds two amounts: "two adults and one child".
    plus: Alternatives
    #: Places in a list, from 0. The last is -1.
    positions: Mapping[str, int]

    # Dates.

    #: Days that are named by how far ahead they are: "tomorrow".
    days_ahead: Mapping[str, int]
    #: The month and the day of each named feast.
    feasts: Mapping[str, tuple[int, int]]
    weekend: Alternatives
    #: Monday is 0.
    weekdays: Mapping[str, int]
    #: January is 1.
    months: Mapping[str, int]
    #: The ordinals that name a day of the month: "fifth".
    ordinals: Mapping[str, int]
    #: The links before each part of a date: "the" fifth "of" May.
    before_day: Alternatives
    before_month: Alternatives
    before_year: Alternatives
    #: What follows a day to say which month or week is meant: "of this month", "next week".
    this_month: Alternatives
    this_week: Alternatives
    next_week: Alternatives
    #: What marks a weekday as the coming one, before it or after it: "next Friday".
    next: Alternatives
    #: What leads to a count of days or weeks from today: "in three days".
    from_now: Alternatives
    #: The days in each unit of that count.
    day_units: Mapping[str, int]

    # Times.

    day_parts: Mapping[str, DayPart]
    #: After one of these, a part of the day is only a greeting: "good evening".
    before_greeting: Alternatives
    #: What says which half of the day an hour is in: "pm", "in the morning".
    halves: Mapping[str, Half]
    #: What leads to a clock time: "at", "around".
    before_clock: Alternatives
    #: The minutes added by a phrase before the hour: "quarter to" is -15.
    before_hour: Mapping[str, int]
    #: The minutes added by a phrase after the hour: "o'clock" is 0.
    after_hour: Mapping[str, int]
    #: The sign that a word between the hour and its minutes gives them: "eight oh five".
    minute_links: Mapping[str, int]
    #: Hours that have a name: "noon".
    named_times: Mapping[str, int]

    def index(self, values: Mapping[str, _Value]) -> PhraseTable[_Value]:
        """Makes one of the tables above ready for looking up."""
        return PhraseTable(values, self.tokens)

    def index_alternatives(self, alternatives: Alternatives) -> PhraseTable[None]:
        """Does the same for phrases that have no values."""
        return self.index(dict.fromkeys(alternatives.split("|")))
