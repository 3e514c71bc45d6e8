"""Importing a programme from a table: all of it or none."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass, field

from django.db.models import Q
from django.utils import timezone

from dialogue.domains import cinema
from dialogue.domains.cinema import programme_rows
from recognizer import FileError
from recognizer.language import without_accents
from webapp.calls.answers.demo import remove_demo_answers
from webapp.calls.models import WrittenAnswer
from webapp.cinema import consequences
from webapp.cinema.models import Booking, Film, Room, Showing, Venue
from webapp.core.locks import Lock, lock_until_commit
from webapp.core.table_import import Plan, check_row, faults_of_line

_CHANGEABLE = ["film", "price", "capacity"]
_CODES_NAMED = 10


@dataclass
class ProgrammePlan(Plan[Showing]):
    """The showings that a file adds or changes. Its new films and venues are already saved."""

    new_films: list[Film] = field(default_factory=list)
    new_showings: list[Showing] = field(default_factory=list)
    changed_showings: list[Showing] = field(default_factory=list)
    overlaps: list[consequences.Overlap] = field(default_factory=list)
    has_demo_answers: bool = False

    def changes(self) -> list[tuple[str, Showing]]:
        changed = [("changed", showing) for showing in self.changed_showings]
        return changed + [("new", showing) for showing in self.new_showings]

    def values_of(self, row: Showing) -> list[object]:
        film = row.film
        details = film.genre, film.rating, film.minutes
        return [consequences.Terms.of(row), row.price, row.capacity, details]

    def carry_out(self) -> None:
        Showing.objects.bulk_create(self.new_showings, batch_size=1000)
        Showing.objects.bulk_update(self.changed_showings, _CHANGEABLE, batch_size=500)
        remove_demo_answers("cinema")


def plan_programme(content: bytes, file_name: str) -> ProgrammePlan:
    """Work out what a file changes in the programme, which stays locked for the transaction."""
    rows = list(programme_rows(content, file_name))
    lock_until_commit(Lock.PROGRAMME)
    planner = _Planner(file_name, [row for row in rows if isinstance(row, cinema.Showing)])
    plan = planner.plan
    for row in rows:
        if isinstance(row, FileError):
            plan.errors.append(row)
            continue
        try:
            planner.add(row)
        except FileError as error:
            plan.errors.append(error)
    plan.overlaps = consequences.overlaps(plan.new_showings + plan.changed_showings)
    plan.has_demo_answers = WrittenAnswer.of_demo("cinema").exists()
    return plan


class _Planner:
    def __init__(self, file_name: str, rows: list[cinema.Showing]) -> None:
        self.plan = ProgrammePlan()
        self._file_name = file_name
        self._films = {without_accents(film.title): film for film in Film.objects.all()}
        self._venues = {without_accents(venue.name): venue for venue in Venue.objects.all()}
        days = {row.starts.date() for row in rows}
        # Locked, so that no caller books between the count of their seats and the change.
        present = consequences.locked_showings(Q(starts__date__in=days))
        self._present = {showing.opening: showing for showing in present.values()}
        self._bookings: dict[int, list[Booking]] = defaultdict(list)
        for booking in Booking.objects.filter(showing__starts__date__in=days, is_cancelled=False):
            self._bookings[booking.showing_id].append(booking)
        self._first_lines: dict[tuple[Room, dt.datetime], int] = {}

    def add(self, row: cinema.Showing) -> None:
        """Plan for one row, whose id is its line, or raise its fault."""
        wanted = Showing(
            film=self._film(row),
            venue=self._venue(row),
            screen=row.screen,
            starts=timezone.make_aware(row.starts),
            price=row.price,
            capacity=row.free_seats,
        )
        first_line = self._first_lines.setdefault(wanted.opening, row.id)
        if first_line != row.id:
            raise FileError(
                self._file_name,
                "line %(other)s has the same venue, screen and time",
                row.id,
                other=first_line,
            )
        with faults_of_line(self._file_name, row.id):
            # Not `clean`, which would refuse the screen and time of a showing that this updates.
            wanted.clean_fields(exclude=["film", "venue"])
        if not (present := self._present.get(wanted.opening)):
            self.plan.new_showings.append(wanted)
            return
        self._check_bookings(present, wanted, row)
        if any(getattr(present, name) != getattr(wanted, name) for name in _CHANGEABLE):
            wanted.pk = present.pk
            self.plan.changed_showings.append(wanted)

    def _check_bookings(self, present: Showing, wanted: Showing, row: cinema.Showing) -> None:
        bookings = self._bookings[present.pk]
        sold = sum(booking.seats for booking in bookings)
        if sold and present.film != wanted.film:
            codes = [booking.code for booking in bookings]
            raise FileError(
                self._file_name,
                "it would change the film on the tickets for %(film)s with the codes %(codes)s",
                row.id,
                film=present.film.title,
                codes=", ".join(codes[:_CODES_NAMED]) + ("…" if codes[_CODES_NAMED:] else ""),
            )
        if sold > wanted.capacity:
            raise FileError(
                self._file_name,
                "the showing at that time has %(count)s seats booked",
                row.id,
                count=sold,
            )

    def _film(self, row: cinema.Showing) -> Film:
        """Find or add a row's film. One that is there keeps the details that an admin gave it."""
        given = row.film
        if (key := without_accents(given.title)) not in self._films:
            film = Film(
                title=given.title,
                genre=given.genre,
                rating=given.rating,
                minutes=given.minutes or None,
            )
            check_row(film, self._file_name, row.id)
            film.save()
            self._films[key] = film
            self.plan.new_films.append(film)
        return self._films[key]

    def _venue(self, row: cinema.Showing) -> Venue:
        if (key := without_accents(row.venue)) not in self._venues:
            venue = Venue(name=row.venue)
            check_row(venue, self._file_name, row.id)
            venue.save()
            self._venues[key] = venue
        return self._venues[key]
