"""Finding slot values among a turn's tokens."""

import datetime as dt
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from dialogue.definition import Domain, SlotValue, class_token
from dialogue.understanding._names import NameMatch
from recognizer.language import DayPart, Found

DAY_PART = "day_part"
POSITION = "position"


@dataclass(frozen=True)
class Mention:
    """A stretch of a turn's tokens that gives a value to a slot."""

    slot: str
    #: Several when the words are ambiguous, and none when they name the impossible.
    values: tuple[SlotValue | DayPart, ...]
    start: int
    end: int
    confidence: float = 1.0
    #: False for part of a name, and for a number without its noun.
    is_whole: bool = True
    #: The words are a date or a time that could be read only in part. It has no values, and the
    #: caller must be asked for it.
    is_unread: bool = False


class SlotFinder:
    """Reads one turn in passes, surest first. Each pass hides what it takes from the later ones."""

    def __init__(
        self, domain: Domain, tokens: Sequence[str], today: dt.date, expects: str | None
    ) -> None:
        """`today` is a `datetime` where the time of day is known too."""
        self._domain, self._read = domain, domain.language.expressions
        self._tokens, self._expects = list(tokens), expects
        self._now = today if isinstance(today, dt.datetime) else None
        self._today = self._now.date() if self._now else today
        self._slot_of_kind: dict[str, str] = {
            slot.kind: name for name, slot in domain.slots.items()
        }
        self._mentions: list[Mention] = []

    def find(self, names: Sequence[NameMatch]) -> tuple[list[Mention], list[str]]:
        """Returns the mentions in order, and the tokens with each replaced by its slot's token."""
        read, tokens = self._read, self._tokens
        self._take_names([m for m in names if m.is_whole and not self._is_also_a_value(m)])
        self._scan("digits", self._code)
        self._scan("count", lambda i: read.count(tokens, i, self._names_of("count")))
        self._scan("date", self._date_with_month)
        self._scan("time", lambda i: read.time(tokens, i, expected=False))
        parts = [(i, found) for i in range(len(tokens)) if (found := read.day_part(tokens, i))]
        self._scan("date", lambda i: read.date(tokens, i, self._today, expected=False))
        for start, part in parts if "time" in self._slot_of_kind else ():
            self._take(Mention(DAY_PART, (part.value,), start, part.end))
        self._take_names(names)
        if self._is_wanted("time"):
            self._scan("time", lambda i: read.time(tokens, i, expected=True))
        if self._is_wanted("date"):
            self._scan("date", lambda i: read.date(tokens, i, self._today, expected=True))
        self._scan("count", self._bare_number, is_whole=False)
        self._scan(POSITION, lambda i: read.position(tokens, i))
        return sorted(self._mentions, key=lambda m: m.start), [token for token in tokens if token]

    def _scan(
        self, kind: str, read_at: Callable[[int], Found[object] | None], *, is_whole: bool = True
    ) -> None:
        slot = POSITION if kind == POSITION else self._slot_of_kind.get(kind)
        for start in range(len(self._tokens)):
            if slot and self._is_free(start, start + 1) and (found := read_at(start)):
                values = found.value if isinstance(found.value, tuple) else (found.value,)
                values = () if values == (None,) else values
                self._take(Mention(slot, values, start, found.end, is_whole=is_whole))

    def _take(self, mention: Mention) -> None:
        self._mentions.append(mention)
        if self._is_free(mention.start, mention.end):
            blanks = [""] * (mention.end - mention.start - 1)
            self._tokens[mention.start : mention.end] = [class_token(mention.slot), *blanks]

    def _take_names(self, names: Sequence[NameMatch]) -> None:
        for name in names:
            if self._is_free(name.start, name.end):
                place = name.start, name.end
                self._take(Mention(name.slot, name.values, *place, name.similarity, name.is_whole))

    def _is_free(self, start: int, end: int) -> bool:
        return all(token[:1].isalnum() for token in self._tokens[start:end])

    def _is_wanted(self, kind: str) -> bool:
        is_asked = self._expects is not None and self._expects == self._slot_of_kind.get(kind)
        return is_asked and all(mention.slot != self._expects for mention in self._mentions)

    def _names_of(self, kind: str) -> list[str]:
        return [n for slot in self._domain.slots.values() if slot.kind == kind for n in slot.names]

    def _is_also_a_value(self, name: NameMatch) -> bool:
        """Says whether a title such as "Mañana" or "Tres" is likelier a date or a number here."""
        found = self._read.number(self._tokens, name.start) or self._read.date(
            self._tokens, name.start, self._today, expected=False
        )
        is_small = found and not (isinstance(found.value, int) and found.value > 31)
        # As one called "After" is in "the day after tomorrow".
        around = name.start and self._read.date(
            self._tokens, name.start - 1, self._today, expected=False
        )
        if around and around.end > name.end:
            return True
        return bool(found and is_small and found.end >= name.end and self._expects != name.slot)

    def _code(self, start: int) -> Found[str] | None:
        """Reads a run of digits, if it is long enough or announced enough to be a code."""
        if not (found := self._read.digits(self._tokens, start)):
            return None
        slot = self._domain.slots[self._slot_of_kind["digits"]]
        is_named = any(token in self._names_of("digits") for token in self._tokens[:start])
        has_rivals = any(kind in self._slot_of_kind for kind in ("count", "date", "time"))
        is_announced = is_named or self._is_wanted("digits") or not has_rivals
        shortest = slot.shortest if is_announced else slot.length - 1
        is_clock = self._read.time(self._tokens, start - 1, expected=False) if start else None
        is_date = self._read.date(self._tokens, start, self._today, expected=False)
        is_other = not is_announced and (is_clock or (is_date and is_date.end == start + 1))
        is_full = len(found.value) == slot.length and not is_clock and not is_date
        return found if is_full or (len(found.value) >= shortest and not is_other) else None

    def _date_with_month(self, start: int) -> Found[dt.date | None] | None:
        """Reads "veinte de enero". It goes before times, or "ocho veinte de enero" is 8:20."""
        alone = ["", *self._tokens[start:]]
        if not self._read.number(alone, 1):
            return None
        found = self._read.date(alone, 1, self._today, expected=False)
        is_after_weekday = start and self._read.date(
            self._tokens, start - 1, self._today, expected=False
        )
        if found and not is_after_weekday:
            return Found(found.value, start + found.end - 1)
        return None

    def _bare_number(self, start: int) -> Found[int] | None:
        """Reads a number that has no noun, and may be a count."""
        found = self._read.number(self._tokens, start)
        if not found or found.value != 1 or self._tokens[start].isdigit():
            return found
        # "Una" is mostly an article: it counts only where no noun can be following it.
        following = self._tokens[found.end : found.end + 1]
        ends_phrase = not following or following[0] in self._domain.language.unstressed_words
        is_genre_next = following == ["de"] and not self._is_wanted("count")
        return found if (ends_phrase or self._is_wanted("count")) and not is_genre_next else None
