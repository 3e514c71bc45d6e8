"""What a change to the programme would do to tickets and to rooms, to be told before it is kept."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils import timezone

from webapp.cinema.models import Booking, Showing

# No film is longer, so a showing that starts further from another cannot overlap it.
_LONGEST_FILM = dt.timedelta(days=1)


class Terms(NamedTuple):
    """What a ticket says of its showing."""

    title: str
    venue: str
    screen: str
    starts: dt.datetime

    @classmethod
    def of(cls, showing: Showing) -> "Terms":
        return cls(showing.film.title, showing.venue.name, showing.screen, showing.starts)


class TicketChange(NamedTuple):
    """The bookings of one showing, and what their tickets would say instead."""

    before: Terms
    after: Terms
    bookings: list[Booking]


class Overlap(NamedTuple):
    """Two showings in one room, of which the second starts before the first has ended."""

    first: Showing
    second: Showing


def locked_showings(which: Q) -> dict[int, Showing]:
    """Read showings by id. Nobody can book them until the current transaction ends."""
    showings: QuerySet[Showing] = Showing.objects.filter(which).select_related("film", "venue")
    return showings.select_for_update(of=["self"], no_key=True).in_bulk()


def ticket_changes(before: dict[int, Showing], after: dict[int, Showing]) -> list[TicketChange]:
    """List the bookings whose tickets would change, but for those of days that are past."""
    changes = {}
    for key in before.keys() & after.keys():
        old, new = Terms.of(before[key]), Terms.of(after[key])
        if old != new and timezone.localdate(max(old.starts, new.starts)) >= timezone.localdate():
            changes[key] = TicketChange(old, new, [])
    for booking in Booking.objects.filter(showing__in=changes, is_cancelled=False).order_by("pk"):
        changes[booking.showing_id].bookings.append(booking)
    return sorted((each for each in changes.values() if each.bookings), key=lambda each: each[:2])


def newly_placed(before: dict[int, Showing], after: dict[int, Showing]) -> list[Showing]:
    """List the showings that are new, have another film, room or time, or will now last longer."""

    def place(showing: Showing) -> tuple[object, ...]:
        return showing.film_id, showing.room, showing.starts

    return [
        showing
        for key, showing in after.items()
        if key not in before
        or place(showing) != place(before[key])
        or showing.ends > max(before[key].ends, timezone.now())
    ]


def overlaps(placed: Sequence[Showing]) -> list[Overlap]:
    """Find where these showings, saved or not, overlap each other or the rest of the programme."""
    if not placed:
        return []
    starts = [showing.starts for showing in placed]
    around = Showing.objects.filter(
        starts__range=(min(starts) - _LONGEST_FILM, max(starts) + _LONGEST_FILM)
    )
    placed_keys = {showing.pk for showing in placed}
    rest = [each for each in around.select_related("film", "venue") if each.pk not in placed_keys]
    by_room = defaultdict(list)
    for showing in sorted([*placed, *rest], key=lambda showing: showing.starts):
        by_room[showing.room].append(showing)
    return [
        overlap
        for showings in by_room.values()
        for overlap in _overlaps_in_one_room(showings)
        if overlap.first.pk in placed_keys or overlap.second.pk in placed_keys
    ]


def _overlaps_in_one_room(in_order: Iterable[Showing]) -> Iterator[Overlap]:
    """Pair each showing with the one that would still be running, or the last of them to end."""
    running = None
    for showing in in_order:
        if running and showing.starts < running.ends:
            yield Overlap(running, showing)
        if not running or showing.ends > running.ends:
            running = showing
