"""Spells out a text's figures and signs, for a language that lists its words for them."""

import datetime as dt
import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

_Match = re.Match[str]

# A longer figure is read digit by digit.
_MAX_QUANTITY_DIGITS = 12
# How far past a number to look for its noun.
_LOOK_AHEAD_CHARACTERS = 40


@dataclass(frozen=True, eq=False)
class TabledSpellOut:
    """Rewrites a text as it is read aloud. The fields are one language's words and patterns."""

    #: Takes the number, and the word after it, with which it may have to agree.
    say_number: Callable[[int, str], str]
    say_ordinal: Callable[[int, str], str]
    #: A pattern for what makes a figure an ordinal.
    ordinal_endings: str
    say_date: Callable[[dt.date], str]
    #: Takes the time, whether its half of the day is known, and any article before it.
    say_time: Callable[[dt.time, bool, str], str]
    #: A pattern for that article.
    clock_article: str
    thousands_mark: str
    decimal_word: str
    #: For a sum of money, with `{whole}` and `{cents}`.
    with_cents: str
    #: Singular and plural, by sign.
    units: Mapping[str, tuple[str, str]]
    abbreviations: Mapping[str, str]
    #: The names of letters and of marks.
    signs: Mapping[str, str]
    #: A pattern for the words after which figures are a code, and are read one by one.
    before_code: str

    def __call__(self, text: str) -> str:
        """Returns the text with its figures, signs and abbreviations in words."""
        text = re.sub(r"[^\S\n]+", " ", unicodedata.normalize("NFC", text))
        for pattern, reading in self._steps:
            text = pattern.sub(reading, text)
        return re.sub(r" +(?=[ ,.;:?!])", "", text).strip()

    def _spelled(self, signs: str) -> str:
        return " ".join(
            self.say_number(int(s), "") if s.isdecimal() else self.signs.get(s.lower(), s)
            for s in signs
        )

    def _digit_groups(self, match: _Match) -> str:
        return " " + ", ".join(map(self._spelled, re.findall(r"\+|\d{3}|\d+", match[0]))) + " "

    def _address(self, match: _Match) -> str:
        return re.sub(
            r"[._@/-]", lambda mark: f" {self.signs[mark[0]]} ", re.sub("^https?://", "", match[0])
        )

    def _date(self, match: _Match) -> str:
        try:
            return self.say_date(dt.date(*(int(match[part]) for part in ("year", "month", "day"))))
        except ValueError:
            return match[0]

    def _time(self, match: _Match) -> str:
        hour, half = int(match["hour"]) % 24, (match["half"] or "").lower()
        hour = hour % 12 + 12 * (half == "p") if half else hour
        is_clear = bool(half) or hour >= 12 or match["hour"].startswith("0")
        return self.say_time(
            dt.time(hour, int(match["minute"] or 0)), is_clear, match["article"] or ""
        )

    def _quantity(self, whole: str, decimals: str | None, noun: str) -> str:
        digits = whole.replace(self.thousands_mark, "")
        is_code = len(digits) > _MAX_QUANTITY_DIGITS or (len(digits) > 1 and digits[0] == "0")
        words = (
            self._spelled(digits)
            if is_code
            else self.say_number(int(digits), "" if decimals else noun)
        )
        return f"{words} {self.decimal_word} {self._spelled(decimals)}" if decimals else words

    def _number(self, match: _Match) -> str:
        after = match.string[match.end() : match.end() + _LOOK_AHEAD_CHARACTERS]
        following = re.match(r" ?([^\W\d_]*)", after)
        noun = following[1].lower() if following else ""
        return f" {self._quantity(match['whole'], match['decimals'], noun)} "

    def _measure(self, match: _Match) -> str:
        singular, plural = self.units[match["unit"]]
        is_money = match["unit"] in "€$£" and len(match["decimals"] or "") <= 2
        decimals = None if is_money else match["decimals"]
        unit = singular if match["whole"] == "1" and not decimals else plural
        words = f"{self._quantity(match['whole'], decimals, plural)} {unit}"
        cents = int((match["decimals"] or "0").ljust(2, "0")) if is_money else 0
        if cents:
            words = self.with_cents.format(whole=words, cents=self.say_number(cents, ""))
        return f" {words} "

    @cached_property
    def _steps(self) -> list[tuple[re.Pattern[str], Callable[[_Match], str]]]:
        """Returns each pattern and how to read it, in order: the most specific goes first."""
        grouped = rf"[1-9]\d{{0,2}}(?:[{self.thousands_mark}]\d{{3}})+(?!\d)"
        figure = rf"(?P<whole>{grouped}|\d+)(?:[.,](?P<decimals>\d+))?"
        clock = rf"\b(?P<article>{self.clock_article})?(?P<hour>[01]?\d|2[0-4])"
        half = r" ?(?P<half>[AaPp])\.? ?[Mm]\b"
        telephone = r"(?<![\d.,])(\+\d{1,3} ?)?(\d{3}([ -]\d{2,4}){2,3}|\d{7,})(?!\d|[.,]\d)"
        letters_with_digits = r"\b(?=[A-Z0-9]{0,11}\d)(?=\d{0,11}[A-Z])[A-Z0-9]{2,12}\b"
        capital_consonants = r"\b[B-DF-HJ-NP-TV-XZ]{2,5}\b"
        units = "|".join(re.escape(sign) + r"\b" * sign[-1].isalpha() for sign in self.units)
        steps: list[tuple[str, Callable[[_Match], str]]] = [
            (r"‹(.)›", lambda match: self._spelled(match[1])),
            (r"\b[\w.-]{1,64}@[\w-]+(\.[\w-]+)+|\b(https?://|www\.)[\w./-]*\w", self._address),
            (r"\b(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)\b", self._date),
            (r"\b(?P<day>\d\d?)/(?P<month>\d\d?)/(?P<year>\d{4})\b", self._date),
            (rf"{clock}:(?P<minute>[0-5]\d)(?!\d)({half}| ?h\b)?", self._time),
            (rf"{clock}(?P<minute>){half}", self._time),
            (
                rf"(?i)\b({'|'.join(self.abbreviations)})\.",
                lambda match: self.abbreviations[match[1].casefold()] + " ",
            ),
            (
                rf"\b(\d{{1,3}})({self.ordinal_endings})(?!\w)",
                lambda match: self.say_ordinal(int(match[1]), match[2]),
            ),
            (rf"(?P<unit>[€$£]) ?{figure}", self._measure),
            (rf"(?<![\d.,]){figure} ?(?P<unit>{units})", self._measure),
            (telephone, self._digit_groups),
            (
                rf"(?i)\b({self.before_code}):? \d{{3,6}}\b",
                lambda match: re.sub(r"\d+", self._digit_groups, match[0]),
            ),
            (f"{letters_with_digits}|{capital_consonants}", lambda match: self._spelled(match[0])),
            (figure, self._number),
            (r"[%&+@=]", lambda match: f" {self.signs[match[0]]} "),
        ]
        return [(re.compile(pattern), reading) for pattern, reading in steps]
