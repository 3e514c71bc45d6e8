"""Matching showings to what the caller has asked for."""

import datetime as dt
import enum
import itertools
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from dialogue.definition import Bound, Meaning, SlotValue
from dialogue.domains.cinema._box_office import Film, Showing
from recognizer.language import DayPart

# When nothing fits, what a miss is worth in minutes away from the time wanted.
_OTHER_DAY_MINUTES = 420
_OTHER_VENUE_MINUTES = 120
_OTHER_PART_MINUTES = 240
# A showing that starts before this hour belongs to the evening before it.
_DAWN_HOUR = 6
#: The age that "something for the children" is taken to mean.
CHILDS_AGE = 7
_FOR_EVERYONE = frozenset(["tp", "a", "aa", "apta", "atp", "0", "g", "u", "todos los públicos"])
_SLOTS: Mapping[str, Callable[[Showing], SlotValue]] = {
    "film": lambda showing: showing.film.title,
    "genre": lambda showing: showing.film.genre,
    "venue": lambda showing: showing.venue,
    "date": lambda showing: showing.starts.date(),
    "time": lambda showing: showing.starts.time(),
}


class Superlative(enum.StrEnum):
    """The one that a caller wants of all that fit. Each is the name of a detail."""

    #: The first and the last showing of a day.
    FIRST = enum.auto()
    LAST = enum.auto()
    NEXT = enum.auto()
    SHORTEST = enum.auto()
    LONGEST = enum.auto()
    CHEAPEST = enum.auto()

    @property
    def is_about_time(self) -> bool:
        return self in (Superlative.FIRST, Superlative.LAST, Superlative.NEXT)

    def among(self, showings: Sequence[Showing]) -> list[Showing]:
        """Returns the showings that it picks, from some that are in order of time."""
        if self in (Superlative.FIRST, Superlative.LAST):
            days = (list(day) for _, day in itertools.groupby(showings, _SLOTS["date"]))
            pick = 0 if self is Superlative.FIRST else -1
            return [each for day in days for each in day if each.starts == day[pick].starts]
        ranked = [(rank, each) for each in showings if (rank := self._rank(each)) is not None]
        best = min((rank for rank, _ in ranked), default=None)
        return [each for rank, each in ranked if rank == best]

    def _rank(self, showing: Showing) -> float | None:
        if self is Superlative.NEXT:
            return showing.starts.timestamp()
        if self is Superlative.CHEAPEST:
            return float(showing.price)
        sign = 1 if self is Superlative.SHORTEST else -1
        return sign * showing.film.minutes or None


def slots_of(showing: Showing) -> dict[str, SlotValue]:
    """Returns the value that a showing has for each slot."""
    return {slot: value_of(showing) for slot, value_of in _SLOTS.items()}


def minutes_apart(first: dt.time, second: dt.time) -> int:
    """Returns the minutes between two times of the same day."""
    return abs(_minute_of_day(first) - _minute_of_day(second))


def minimum_age(film: Film) -> int | None:
    """Returns the age in years that a film's rating asks for, or None if it gives none."""
    if film.rating.lower() in _FOR_EVERYONE:
        return 0
    figure = re.search(r"\d+", film.rating)
    return int(figure[0]) if figure else None


def end_of(showing: Showing) -> dt.datetime | None:
    """Returns when a showing is over, or None if its film's length is not known."""
    minutes = showing.film.minutes
    return showing.starts + dt.timedelta(minutes=minutes) if minutes else None


@dataclass(frozen=True)
class Limits:
    """What a caller wants of a showing, beyond the plain values of its slots."""

    day_part: DayPart | None = None
    earliest: dt.time | None = None
    latest: dt.time | None = None
    ends_by: dt.time | None = None
    most_minutes: int | None = None
    #: That of the youngest who is coming, in years.
    age: int | None = None
    excluded: Mapping[str, frozenset[SlotValue]] = field(default_factory=dict)
    superlative: Superlative | None = None

    @property
    def has_hours(self) -> bool:
        """Whether it says anything about the time of day, other than by a part of it."""
        is_timed = self.superlative and self.superlative.is_about_time
        return bool(self.earliest or self.latest or self.ends_by or is_timed)

    def without_hours(self) -> "Limits":
        """Returns it with nothing about the time of day."""
        superlative = (
            None if self.superlative and self.superlative.is_about_time else self.superlative
        )
        excluded = {slot: values for slot, values in self.excluded.items() if slot != "time"}
        return Limits(
            most_minutes=self.most_minutes, age=self.age, excluded=excluded, superlative=superlative
        )

    def updated(self, meaning: Meaning) -> "Limits":
        """Returns it with what a turn adds. What the turn says of the time replaces all before."""
        said = limits_in(meaning)
        is_retimed = said.has_hours or said.day_part or "time" in meaning.slots
        # "La última" picks among what is left, and so adds to the hours that were given.
        is_pick = said.superlative and not (said.earliest or said.latest or said.ends_by)
        kept = self.without_hours() if is_retimed and not is_pick else self
        excluded = {
            slot: kept.excluded.get(slot, frozenset()) | said.excluded.get(slot, frozenset())
            for slot in {*kept.excluded, *said.excluded}
        }
        given = {name: value for name, value in vars(said).items() if value is not None}
        still_excluded = {
            slot: values - {meaning.slots.get(slot)} for slot, values in excluded.items()
        }
        return replace(replace(kept, **given), excluded=still_excluded)

    def relaxed(self) -> Iterator["Limits"]:
        """Yields it with ever less in it: the hours go first, and the child's age last."""
        yield replace(self.without_hours(), superlative=None)
        yield Limits(age=self.age)
        yield Limits()


def limits_in(meaning: Meaning) -> Limits:
    """Returns the limits that one turn sets. Its bounds must have been settled."""
    earliest, until = (next(iter(meaning.bounds.get(bound, ())), None) for bound in Bound)
    is_about_end = "ending" in meaning.details
    age = meaning.age
    if age is None and "children" in meaning.details and meaning.intent == "list_films":
        age = CHILDS_AGE
    return Limits(
        meaning.day_part,
        earliest,
        None if is_about_end else until,
        until if is_about_end else None,
        meaning.most_minutes,
        age,
        {slot: frozenset(values) for slot, values in meaning.excluded.items() if slot in _SLOTS},
        next((each for each in Superlative if each in meaning.details), None),
    )


@dataclass(frozen=True)
class Wishes:
    """What the caller has said about the showing that they want."""

    slots: Mapping[str, SlotValue]
    limits: Limits = field(default_factory=Limits)

    def fitting(self, showings: Sequence[Showing]) -> list[Showing]:
        """Returns the showings that meet every wish."""
        for slot in _SLOTS.keys() & self.slots.keys():
            showings = [each for each in showings if _SLOTS[slot](each) == self.slots[slot]]
        fitting = [each for each in showings if self._is_allowed(each) and self._is_timely(each)]
        superlative = self.limits.superlative
        if not superlative or (superlative.is_about_time and "time" in self.slots):
            return fitting
        return superlative.among(fitting) or fitting

    def nearest(self, showings: Sequence[Showing]) -> Showing:
        """Returns the showing that misses the wishes by least.

        Of two days equally far it takes the later, as a caller can more often wait than hurry.
        """
        limits, showings = self.limits, list(filter(self._is_allowed, showings)) or showings
        date = self.slots.get("date")
        time = self.slots.get("time") or limits.earliest or limits.latest
        day = date if isinstance(date, dt.date) else showings[0].starts.date()

        def distance(showing: Showing) -> float:
            days = (showing.starts.date() - day).days
            return (
                _OTHER_DAY_MINUTES * (abs(days) + 0.01 * (days < 0))
                + (minutes_apart(time, showing.starts.time()) if isinstance(time, dt.time) else 0)
                + _OTHER_VENUE_MINUTES * (self.slots.get("venue", showing.venue) != showing.venue)
                + _OTHER_PART_MINUTES * (not self._is_timely(showing))
            )

        return min(showings, key=distance)

    def _is_allowed(self, showing: Showing) -> bool:
        """Says whether nothing rules a showing out. A film that is asked for by name never is."""
        ruled_out = {
            s for s, values in self.limits.excluded.items() if _SLOTS[s](showing) in values
        }
        if "film" in self.slots:
            return ruled_out <= {"film", "genre"}
        age, most_minutes, needed = (
            self.limits.age,
            self.limits.most_minutes,
            minimum_age(showing.film),
        )
        is_too_long = most_minutes and showing.film.minutes > most_minutes
        is_too_grown_up = age is not None and (needed is None or needed > age)
        return not (ruled_out or is_too_long or is_too_grown_up)

    def _is_timely(self, showing: Showing) -> bool:
        limits, starts = self.limits, showing.starts.time()
        if "time" in self.slots:
            return True
        minute, ends = _minute_of_day(starts), _minute_of_day(starts) + showing.film.minutes
        # "Entre las cinco y las seis" includes six o'clock, and "antes de las seis" does not.
        last_minute = limits.latest and _minute_of_day(limits.latest) - (not limits.earliest)
        return (
            (not limits.day_part or limits.day_part.includes(starts))
            and (not limits.earliest or minute >= _minute_of_day(limits.earliest))
            and (not last_minute or minute <= last_minute)
            and (not limits.ends_by or ends <= _minute_of_day(limits.ends_by))
        )


def _minute_of_day(time: dt.time) -> int:
    """Counts from midnight, and on past the next one until dawn."""
    return (time.hour + 24 * (time.hour < _DAWN_HOUR)) * 60 + time.minute
