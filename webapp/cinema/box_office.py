"""The dialogue's box office, kept in PostgreSQL."""

import contextlib
import datetime as dt

from django.db import IntegrityError, transaction
from django.utils import timezone

from dialogue.domains import cinema
from dialogue.domains.cinema._box_office import new_code
from webapp.calls.lines import wall_clock
from webapp.calls.models import Call
from webapp.cinema.models import Booking, Film, Showing, Venue, free_seats

_MAX_CODE_DRAWS = 100


def save_with_new_code(booking: Booking) -> None:
    booking.seat_price = booking.showing.price
    for _ in range(_MAX_CODE_DRAWS):
        booking.code = new_code()
        with contextlib.suppress(IntegrityError), transaction.atomic():
            booking.save()
            return
    raise IntegrityError("Every booking code that was drawn is taken.")


class DatabaseBoxOffice:
    def __init__(self, call: Call | None = None) -> None:
        self._call = call

    def films(self) -> list[cinema.Film]:
        return [_film(film) for film in Film.objects.all()]

    def venues(self) -> list[str]:
        return list(Venue.objects.values_list("name", flat=True))

    def showings(self, after: dt.datetime, title: str | None = None) -> list[cinema.Showing]:
        rows = Showing.objects.filter(starts__gt=timezone.make_aware(after))
        if title is not None:
            rows = rows.filter(film__title=title)
        # Grouping by an aggregate drops the model's own ordering.
        counted = (
            rows.select_related("film", "venue")
            .annotate(free=free_seats())
            .order_by("starts", "pk")
        )
        return [_showing(row, row.free) for row in counted]

    @transaction.atomic
    def book(self, showing: cinema.Showing, seats: int) -> cinema.Booking:
        row = Showing.lock(showing.id)
        if (
            not row
            or _terms(_showing(row)) != _terms(showing)
            or row.sold_seats() + seats > row.capacity
        ):
            raise cinema.UnavailableError
        booking = Booking(showing=row, seats=seats, call=self._call)
        save_with_new_code(booking)
        return cinema.Booking(booking.code, showing, seats)

    def find(self, code: str) -> cinema.Booking | None:
        standing = Booking.objects.filter(is_cancelled=False, showing__starts__gt=timezone.now())
        if not (booking := standing.filter(code=code).first()):
            return None
        booking.showing.price = booking.seat_price
        return cinema.Booking(code, _showing(booking.showing), booking.seats)

    def cancel(self, code: str) -> None:
        Booking.objects.filter(code=code).update(is_cancelled=True)


def _film(row: Film) -> cinema.Film:
    return cinema.Film(
        row.title, row.genre, row.rating, row.minutes or 0, row.synopsis, row.spoken_title
    )


def _showing(row: Showing, free: int = 0) -> cinema.Showing:
    starts = wall_clock(row.starts).replace(second=0, microsecond=0)
    return cinema.Showing(
        row.pk, _film(row.film), row.venue.name, row.screen, starts, row.price, free
    )


def _terms(showing: cinema.Showing) -> tuple[object, ...]:
    """What the caller agreed to."""
    return showing.film.title, showing.venue, showing.starts, showing.price
