"""Matching showings to what the caller has asked for."""

import datetime as dt
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from dialogue.definition import SlotValue
from dialogue.domains.cinema._box_office import Showing
from recognizer.language import DayPart

# When nothing fits, what a miss is worth in minutes away from the time wanted.
_OTHER_DAY_MINUTES = 420
_OTHER_VENUE_MINUTES = 120
_OTHER_PART_MINUTES = 240
_SLOTS: Mapping[str, Callable[[Showing], SlotValue]] = {
    "film": lambda showing: showing.film.title,
    "genre": lambda showing: showing.film.genre,
    "venue": lambda showing: showing.venue,
    "date": lambda showing: showing.starts.date(),
    "time": lambda showing: showing.starts.time(),
}


def slots_of(showing: Showing) -> dict[str, SlotValue]:
    """Returns the value that a showing has for each slot."""
    return {slot: value_of(showing) for slot, value_of in _SLOTS.items()}


def minutes_apart(first: dt.time, second: dt.time) -> int:
    """Returns the minutes between two times of the same day."""
    return abs((first.hour - second.hour) * 60 + first.minute - second.minute)


@dataclass(frozen=True)
class Wishes:
    """What the caller has said about the showing that they want."""

    slots: Mapping[str, SlotValue]
    day_part: DayPart | None

    def fitting(self, showings: Sequence[Showing]) -> list[Showing]:
        """Returns the showings that meet every wish."""
        for slot in _SLOTS.keys() & self.slots.keys():
            showings = [each for each in showings if _SLOTS[slot](each) == self.slots[slot]]
        return list(filter(self._is_in_day_part, showings))

    def nearest(self, showings: Sequence[Showing]) -> Showing:
        """Returns the showing that misses the wishes by least.

        Of two days equally far it takes the later, as a caller can more often wait than hurry.
        """
        date, time = self.slots.get("date"), self.slots.get("time")
        day = date if isinstance(date, dt.date) else showings[0].starts.date()

        def distance(showing: Showing) -> float:
            days = (showing.starts.date() - day).days
            return (
                _OTHER_DAY_MINUTES * (abs(days) + 0.01 * (days < 0))
                + (minutes_apart(time, showing.starts.time()) if isinstance(time, dt.time) else 0)
                + _OTHER_VENUE_MINUTES * (self.slots.get("venue", showing.venue) != showing.venue)
                + _OTHER_PART_MINUTES * (not self._is_in_day_part(showing))
            )

        return min(showings, key=distance)

    def _is_in_day_part(self, showing: Showing) -> bool:
        part = None if "time" in self.slots else self.day_part
        return part is None or part.includes(showing.starts.time())
