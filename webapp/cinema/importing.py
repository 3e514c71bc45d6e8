"""Importing a programme from a table: all of it or none."""

import datetime as dt
from dataclasses import dataclass, field

from django.db import connection, models, transaction
from django.db.models import F
from django.utils import timezone

from dialogue.domains import cinema
from dialogue.domains.cinema import programme_rows
from recognizer import FileError
from recognizer.language import without_accents
from webapp.cinema.models import Film, Showing, Venue, free_seats
from webapp.core.table_import import check_row

_IMPORT_LOCK = 0x10C1
_Slot = tuple[int, str, dt.datetime]


@dataclass
class Report:
    errors: list[FileError] = field(default_factory=list)
    new_films: list[Film] = field(default_factory=list)
    new_showings: list[Showing] = field(default_factory=list)
    changed_showings: list[Showing] = field(default_factory=list)
    is_imported: bool = False


@transaction.atomic
def import_programme(content: bytes, file_name: str, *, is_preview: bool) -> Report:
    """A preview is the import itself, rolled back, so the two cannot disagree."""
    rows = list(programme_rows(content, file_name))
    connection.cursor().execute("SELECT pg_advisory_xact_lock(%s)", [_IMPORT_LOCK])
    importer = _Importer(file_name, [row for row in rows if isinstance(row, cinema.Showing)])
    report = importer.report
    for row in rows:
        try:
            report.errors.append(row) if isinstance(row, FileError) else importer.add(row)
        except FileError as error:
            report.errors.append(error)
    report.is_imported = not (is_preview or report.errors)
    if report.is_imported:
        Showing.objects.bulk_create(report.new_showings, batch_size=1000)
        Showing.objects.bulk_update(
            report.changed_showings, ["film", "price", "capacity"], batch_size=500
        )
    transaction.set_rollback(not report.is_imported)
    return report


class _Importer:
    def __init__(self, file_name: str, rows: list[cinema.Showing]) -> None:
        self.report, self._file_name = Report(), file_name
        self._films = {without_accents(film.title): film for film in Film.objects.all()}
        self._venues = {without_accents(venue.name): venue for venue in Venue.objects.all()}
        present = Showing.objects.filter(
            starts__in={timezone.make_aware(row.starts) for row in rows}
        )
        # Locked, so that no caller books between the count of their seats and the change.
        list(present.select_for_update(no_key=True).values_list("pk"))
        counted = present.annotate(sold=F("capacity") - free_seats())
        self._present = {(s.venue_id, s.screen, s.starts): (s, s.sold) for s in counted}
        self._lines: dict[_Slot, int] = {}

    def add(self, row: cinema.Showing) -> None:
        film, venue, starts = self._film(row), self._venue(row), timezone.make_aware(row.starts)
        slot = venue.pk, row.screen, starts.astimezone(dt.UTC)
        if (first_line := self._lines.setdefault(slot, row.id)) != row.id:
            raise FileError(
                self._file_name,
                "line %(other)s has the same venue, screen and time",
                row.id,
                other=first_line,
            )
        wanted = Showing(
            film=film,
            venue=venue,
            screen=row.screen,
            starts=starts,
            price=row.price,
            capacity=row.free_seats,
        )
        self._check(wanted, row)
        if slot not in self._present:
            self.report.new_showings.append(wanted)
            return
        present, sold = self._present[slot]
        if sold > wanted.capacity or (sold and present.film_id != film.pk):
            raise FileError(
                self._file_name,
                "the showing at that time has %(count)s seats booked",
                row.id,
                count=sold,
            )
        if (present.film_id, present.price, present.capacity) != (
            film.pk,
            wanted.price,
            wanted.capacity,
        ):
            wanted.pk = present.pk
            self.report.changed_showings.append(wanted)

    def _film(self, row: cinema.Showing) -> Film:
        """One that is there keeps its details, which an admin may have improved."""
        given = row.film
        if (key := without_accents(given.title)) not in self._films:
            film = Film(
                title=given.title,
                genre=given.genre,
                rating=given.rating,
                minutes=given.minutes or None,
            )
            self._check(film, row)
            film.save()
            self._films[key] = film
            self.report.new_films.append(film)
        return self._films[key]

    def _venue(self, row: cinema.Showing) -> Venue:
        if (key := without_accents(row.venue)) not in self._venues:
            self._check(venue := Venue(name=row.venue), row)
            venue.save()
            self._venues[key] = venue
        return self._venues[key]

    def _check(self, instance: models.Model, row: cinema.Showing) -> None:
        check_row(instance, self._file_name, row.id, unsaved=["film", "venue"])
