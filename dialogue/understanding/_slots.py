"""Finding slot values among a turn's tokens."""

import datetime as dt
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from dialogue.definition import Domain, SlotValue, class_token
from dialogue.understanding._names import NameMatch
from recognizer.language import DayPart, Found, TimeExpressions

DAY_PART = "day_part"
POSITION = "position"
# Few people mean so early an hour by a bare number and "at night".
_LAST_UNLIKELY_HOUR = 4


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


def is_time_word(domain: Domain, token: str) -> bool:
    """Says whether a token may be part of a date or a time, and so must not be taken for a typo."""
    read = domain.language.expressions
    is_needed = bool(domain.slots_of("date") or domain.slots_of("time"))
    return is_needed and isinstance(read, TimeExpressions) and token in read.time_words()


class SlotFinder:
    """Reads one turn in passes, surest first. Each pass hides what it takes from the later ones."""

    def __init__(
        self, domain: Domain, tokens: Sequence[str], today: dt.date, expects: str | None
    ) -> None:
        """`today` is a `datetime` where the time of day is known too."""
        self._domain, self._read = domain, domain.language.expressions
        self._lengths = self._read if isinstance(self._read, TimeExpressions) else None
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
        self._take_delays()
        self._scan("date", self._date_with_month)
        self._scan("time", lambda i: read.time(tokens, i, expected=False))
        parts = self._day_parts() if "time" in self._slot_of_kind else []
        self._scan("date", self._date_at)
        for part in parts:
            self._take(part)
        self._take_names(names)
        if self._is_wanted("time"):
            self._scan("time", self._asked_time)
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
                place = start, found.end
                self._take(
                    Mention(slot, values, *place, is_whole=is_whole, is_unread=found.is_unread)
                )

    def _take(self, mention: Mention) -> None:
        """Notes a mention and hides its words, but not another value that they surround."""
        self._mentions.append(mention)
        if self._is_free(mention.start, mention.start + 1):
            for index in range(mention.start + 1, mention.end):
                if self._is_free(index, index + 1):
                    self._tokens[index] = ""
            self._tokens[mention.start] = class_token(mention.slot)

    def _take_delays(self) -> None:
        """Reads "in two hours" as a time and its day. With no clock to count from, it is unread."""
        time, date = self._slot_of_kind.get("time"), self._slot_of_kind.get("date")
        if not (time and self._lengths):
            return
        for start in range(len(self._tokens)):
            if not (delay := self._lengths.delay(self._tokens, start)):
                continue
            # In "en cinco minutos para las ocho", the minutes belong to the hour.
            clock = self._read.time(self._tokens, start + 1, expected=False)
            if clock and clock.end > delay.end:
                continue
            if self._now is None or delay.value is None:
                self._take(Mention(time, (), start, delay.end, is_unread=True))
                continue
            moment = (self._now + delay.value).replace(second=0, microsecond=0)
            self._take(Mention(time, (moment.time(),), start, delay.end))
            if date:
                self._take(Mention(date, (moment.date(),), start, delay.end))

    def _day_parts(self) -> list[Mention]:
        """Finds the parts of the day without hiding them, as "esta tarde" is a date too."""
        parts: list[Mention] = []
        for start in range(len(self._tokens)):
            found = self._read.day_part(self._tokens, start)
            if found and not (parts and start < parts[-1].end):
                parts.append(Mention(DAY_PART, (found.value,), start, found.end))
        return parts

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
        found = self._read.number(self._tokens, name.start) or self._date_at(name.start)
        is_small = found and not (isinstance(found.value, int) and found.value > 31)
        # As one called "After" is in "the day after tomorrow".
        around = name.start and self._date_at(name.start - 1)
        if around and around.end > name.end and not around.is_unread:
            return True
        is_value = found and is_small and found.end >= name.end and not found.is_unread
        return bool(is_value and self._expects != name.slot)

    def _date_at(self, start: int) -> Found[dt.date | None] | None:
        return self._read.date(self._tokens, start, self._today, expected=False)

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
        is_date = self._date_at(start)
        is_other = not is_announced and (is_clock or (is_date and is_date.end == start + 1))
        is_full = len(found.value) == slot.length and not is_clock and not is_date
        return found if is_full or (len(found.value) >= shortest and not is_other) else None

    def _date_with_month(self, start: int) -> Found[dt.date | None] | None:
        """Reads a date that has a number and needs no lead, such as "veinte de enero".

        It goes before times, or "ocho veinte de enero" is 8:20.
        """
        if not (found := self._date_at(start)):
            return None
        for index in range(start, found.end):
            alone = self._tokens[index:]
            is_number = self._read.number(alone, 0)
            if is_number and self._read.date(alone, 0, self._today, expected=False):
                return found
        return None

    def _asked_time(self, start: int) -> Found[tuple[dt.time, ...]] | None:
        """Reads a bare hour, but not the seats of "dos, el sábado por la noche"."""
        found = self._read.time(self._tokens, start, expected=True)
        number = self._read.number(self._tokens, start)
        if not (found and number and number.end == found.end):
            return found
        is_late = any(m.values in ((DayPart.EVENING,), (DayPart.NIGHT,)) for m in self._mentions)
        return None if is_late and number.value <= _LAST_UNLIKELY_HOUR else found

    def _bare_number(self, start: int) -> Found[int] | None:
        """Reads a number that has no noun, and may be a count."""
        if self._lengths and self._lengths.duration(self._tokens, start):
            return None
        found = self._read.number(self._tokens, start)
        if not found or found.value != 1 or self._tokens[start].isdigit():
            return found
        # "Una" is mostly an article: it counts only where no noun can be following it.
        following = self._tokens[found.end : found.end + 1]
        ends_phrase = not following or following[0] in self._domain.language.unstressed_words
        is_genre_next = following == ["de"] and not self._is_wanted("count")
        return found if (ends_phrase or self._is_wanted("count")) and not is_genre_next else None
