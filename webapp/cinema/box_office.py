"""The dialogue's box office, kept in PostgreSQL."""

import bisect
import contextlib
import datetime as dt
import functools
from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.db import IntegrityError, transaction
from django.db.models import QuerySet, Sum
from django.utils import timezone

from dialogue.domains import cinema
from dialogue.domains.cinema import new_code
from webapp.calls.lines import wall_clock
from webapp.calls.models import Call
from webapp.cinema.models import Booking, Film, Showing, Venue
from webapp.core import limits
from webapp.core.revisions import Revision, revision

_MAX_CODE_DRAWS = 100


def save_with_new_code(booking: Booking) -> None:
    """Save a new booking at its showing's price, under a code that no other has."""
    booking.seat_price = booking.showing.price
    for _ in range(_MAX_CODE_DRAWS):
        booking.code = new_code()
        with contextlib.suppress(IntegrityError), transaction.atomic():
            booking.save()
            return
    raise IntegrityError("Every booking code that was drawn is taken.")


class DatabaseBoxOffice:
    """Offers and books the site's showings. Its bookings are put down to `call`."""

    def __init__(self, call: Call | None = None) -> None:
        self._call = call

    def films(self) -> Sequence[cinema.Film]:
        return _films(revision(Film))

    def venues(self) -> Sequence[str]:
        return _venues(revision(Venue))

    def showings(self, after: dt.datetime, title: str | None = None) -> list[cinema.Showing]:
        by_title = _showings(after.date(), revision(Film, Venue, Showing))
        coming = by_title.get(title, [])
        standing = Booking.objects.filter(
            is_cancelled=False, showing__starts__gt=timezone.make_aware(after)
        )
        sold = dict(standing.order_by().values_list("showing").annotate(Sum("seats")))
        return [
            replace(each, free_seats=each.free_seats - sold[each.id]) if each.id in sold else each
            for each in coming[bisect.bisect(coming, after, key=lambda each: each.starts) :]
        ]

    @transaction.atomic
    def book(self, showing: cinema.Showing, seats: int) -> cinema.Booking:
        row = _locked_as_offered(showing)
        if row.sold_seats() + seats > row.capacity:
            raise cinema.UnavailableError
        telephone = self._call.caller_number if self._call else ""
        booking = Booking(showing=row, seats=seats, call=self._call, telephone=telephone)
        save_with_new_code(booking)
        return _booking(booking)

    @transaction.atomic
    def change(
        self, booking: cinema.Booking, showing: cinema.Showing, seats: int
    ) -> cinema.Booking:
        # The showing is locked before the booking, as in the admin. The old showing only gains
        # seats and needs no lock, so two callers who swap showings never wait for each other.
        row = _locked_as_offered(showing)
        stored = _standing().select_for_update(of=["self"]).filter(code=booking.code).first()
        if (
            not stored
            or _agreed(_booking(stored)) != _agreed(booking)
            or row.sold_seats(besides=stored) + seats > row.capacity
        ):
            raise cinema.UnavailableError
        stored.showing, stored.seats, stored.seat_price = row, seats, row.price
        stored.save(update_fields=["showing", "seats", "seat_price"])
        return _booking(stored)

    def find(self, code: str) -> cinema.Booking | None:
        counts = []
        if self._call and self._call.address:
            counts.append((limits.WRONG_CODES, self._call.address))
        if self._call and self._call.caller_number:
            counts.append((limits.WRONG_CODES_BY_TELEPHONE, "everyone"))
        if not all(limit.take(who) for limit, who in counts):
            raise cinema.UnavailableError
        if not (booking := _standing().filter(code=code).first()):
            return None
        for limit, who in counts:
            limit.give_back(who)
        return _booking(booking)

    def cancel(self, code: str) -> None:
        Booking.objects.filter(code=code).update(is_cancelled=True)


def _standing() -> QuerySet[Booking]:
    return Booking.objects.filter(is_cancelled=False, showing__starts__gt=timezone.now())


def _locked_as_offered(showing: cinema.Showing) -> Showing:
    """Lock a showing's row, or raise `UnavailableError` if it is no longer what was offered."""
    row = Showing.lock(showing.id)
    if not row or _terms(_showing(row)) != _terms(showing):
        raise cinema.UnavailableError
    return row


@functools.lru_cache(maxsize=1)
def _films(revision: Revision) -> Sequence[cinema.Film]:
    return tuple(map(_film, Film.objects.all()))


@functools.lru_cache(maxsize=1)
def _venues(revision: Revision) -> Sequence[str]:
    return tuple(Venue.objects.values_list("name", flat=True))


@functools.lru_cache(maxsize=1)
def _showings(day: dt.date, revision: Revision) -> Mapping[str | None, list[cinema.Showing]]:
    """Map each title to its showings from a day on, and None to all. Every seat is free."""
    rows = Showing.objects.filter(
        starts__gte=timezone.make_aware(dt.datetime.combine(day, dt.time()))
    )
    by_title: dict[str | None, list[cinema.Showing]] = {None: []}
    for row in rows.select_related("film", "venue").order_by("starts", "pk"):
        by_title[None].append(showing := _showing(row, row.capacity))
        by_title.setdefault(row.film.title, []).append(showing)
    return by_title


def _film(row: Film) -> cinema.Film:
    return cinema.Film(
        row.title, row.genre, row.rating, row.minutes or 0, row.synopsis, row.spoken_title
    )


def _showing(row: Showing, free: int = 0) -> cinema.Showing:
    starts = wall_clock(row.starts).replace(second=0, microsecond=0)
    return cinema.Showing(
        row.pk, _film(row.film), row.venue.name, row.screen, starts, row.price, free
    )


def _booking(row: Booking) -> cinema.Booking:
    showing = replace(_showing(row.showing), price=row.seat_price)
    return cinema.Booking(row.code, showing, row.seats)


def _agreed(booking: cinema.Booking) -> tuple[object, ...]:
    return booking.showing.id, *_terms(booking.showing), booking.seats


def _terms(showing: cinema.Showing) -> tuple[object, ...]:
    """Return what a caller agrees to in booking a showing."""
    return showing.film.title, showing.venue, showing.starts, showing.price
