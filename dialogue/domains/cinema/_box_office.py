"""What the cinema dialogue needs from whoever keeps the programme and the bookings."""

import dataclasses
import datetime as dt
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Protocol, runtime_checkable

CODE_DIGITS = 6


@dataclass(frozen=True)
class Film:
    """A film, with what callers may ask about it."""

    title: str
    genre: str = ""
    rating: str = ""
    minutes: int = 0
    synopsis: str = ""
    #: The title in Spanish spelling, where reading it as written would be wrong.
    spoken_title: str = ""


@dataclass(frozen=True)
class Showing:
    """One screening of a film, with the seats that were free when it was read."""

    id: int
    film: Film
    venue: str
    screen: str
    #: Local wall-clock time, without a zone.
    starts: dt.datetime
    price: Decimal
    free_seats: int


@dataclass(frozen=True)
class Booking:
    """Some seats at a showing, and the code that finds them again."""

    code: str
    showing: Showing
    seats: int


class UnavailableError(Exception):
    """The showing no longer has that many seats, or is not as the caller was told."""


class BoxOffice(Protocol):
    """Keeps a cinema's programme and its bookings."""

    def films(self) -> Sequence[Film]:
        """Returns all the films that callers may name, with or without showings."""

    def venues(self) -> Sequence[str]:
        """Returns the names of the cinemas."""

    def showings(self, after: dt.datetime, title: str | None = None) -> Sequence[Showing]:
        """Returns the showings after a moment, of one film or of all, earliest first."""

    def book(self, showing: Showing, seats: int) -> Booking:
        """Takes the seats, all or none, or raises `UnavailableError`."""

    def find(self, code: str) -> Booking | None:
        """Returns the booking with this code, if it still stands.

        `UnavailableError` means that this caller may try no more codes.
        """

    def cancel(self, code: str) -> None:
        """Cancels the booking with this code, and frees its seats."""


@runtime_checkable
class ChangingBoxOffice(Protocol):
    """A box office that can also change a booking in one step."""

    def change(self, booking: Booking, showing: Showing, seats: int) -> Booking:
        """Gives a booking other seats under the same code, and frees its old ones.

        It raises `UnavailableError`, and changes nothing, if the seats cannot be had or the
        booking is no longer as it was found.
        """


def change_booking(
    box_office: BoxOffice, booking: Booking, showing: Showing, seats: int
) -> Booking:
    """Replaces a booking, or raises `UnavailableError` and keeps it.

    A box office that cannot change one makes a new booking, and only then cancels the old.
    """
    if isinstance(box_office, ChangingBoxOffice):
        return box_office.change(booking, showing, seats)
    if box_office.find(booking.code) != booking:
        raise UnavailableError
    replacement = box_office.book(showing, seats)
    box_office.cancel(booking.code)
    return replacement


def new_code() -> str:
    """Draws a booking code. It has no leading zero, which spreadsheets and people drop."""
    lowest = 10 ** (CODE_DIGITS - 1)
    return str(lowest + secrets.randbelow(9 * lowest))


class MemoryBoxOffice:
    """A throwaway box office, for one thread."""

    def __init__(self, showings: Sequence[Showing]) -> None:
        self._showings = {s.id: s for s in sorted(showings, key=lambda showing: showing.starts)}
        self._bookings: dict[str, Booking] = {}

    def films(self) -> list[Film]:
        return list(dict.fromkeys(showing.film for showing in self._showings.values()))

    def venues(self) -> list[str]:
        return sorted({showing.venue for showing in self._showings.values()})

    def showings(self, after: dt.datetime, title: str | None = None) -> list[Showing]:
        upcoming = (showing for showing in self._showings.values() if showing.starts > after)
        return [showing for showing in upcoming if title in (None, showing.film.title)]

    def book(self, showing: Showing, seats: int) -> Booking:
        if seats > self._showings[showing.id].free_seats:
            raise UnavailableError
        while (code := new_code()) in self._bookings:
            pass
        self._bookings[code] = Booking(code, showing, seats)
        self._add_seats(showing, -seats)
        return self._bookings[code]

    def find(self, code: str) -> Booking | None:
        return self._bookings.get(code)

    def cancel(self, code: str) -> None:
        if booking := self._bookings.pop(code, None):
            self._add_seats(booking.showing, booking.seats)

    def change(self, booking: Booking, showing: Showing, seats: int) -> Booking:
        own_seats = booking.seats if showing.id == booking.showing.id else 0
        is_short = seats > self._showings[showing.id].free_seats + own_seats
        if is_short or self._bookings.get(booking.code) != booking:
            raise UnavailableError
        self._add_seats(booking.showing, booking.seats)
        self._add_seats(showing, -seats)
        self._bookings[booking.code] = Booking(booking.code, showing, seats)
        return self._bookings[booking.code]

    def _add_seats(self, showing: Showing, seats: int) -> None:
        current = self._showings[showing.id]
        free_seats = current.free_seats + seats
        self._showings[showing.id] = dataclasses.replace(current, free_seats=free_seats)
