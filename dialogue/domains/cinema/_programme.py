"""Programmes: the demo's, and one from a table."""

import datetime as dt
import itertools
from collections.abc import Iterator
from decimal import Decimal
from importlib import resources
from pathlib import Path

import yaml

from dialogue.domains._cells import filled, moment_reader, money, whole_number
from dialogue.domains.cinema._box_office import Film, Showing
from recognizer import FileError
from recognizer.files import Row, all_rows, read_bytes, read_sheet
from recognizer.language import without_accents

DEMO_DAYS = 14
_DEMO_CAPACITY = 80
_WEDNESDAY = 2
COLUMNS = "film genre rating minutes venue screen starts price capacity".split()


def demo_programme(today: dt.date) -> list[Showing]:
    """Returns the demo's showings for the two weeks that start with `today`."""
    entries = yaml.safe_load((resources.files(__package__) / "demo.yaml").read_text("utf-8"))
    numbers = itertools.count()
    return [
        Showing(
            next(numbers),
            Film(**entry["film"]),
            venue,
            screen,
            dt.datetime.combine(day, dt.time.fromisoformat(time)),
            Decimal("4.90" if day.weekday() == _WEDNESDAY else "7.50"),
            _DEMO_CAPACITY,
        )
        for day in (today + dt.timedelta(ahead) for ahead in range(DEMO_DAYS))
        for entry in entries
        for venue, screen, time in entry["showings"]
    ]


def read_programme(path: Path | str) -> list[Showing]:
    """Reads a programme from a CSV or an XLSX file, one showing for each row."""
    return all_rows(programme_rows(read_bytes(path), str(path)))


def programme_rows(content: bytes, file_name: str) -> Iterator[Showing | FileError]:
    """Yields each row's showing, or its fault.

    A showing's id is its line number. A name is spelled as it first appears.
    """
    if not (rows := read_sheet(content, file_name, COLUMNS)):
        raise FileError(file_name, "has a header and no rows")
    moment = moment_reader([row.cells["starts"] for row in rows])
    spellings: dict[str, str] = {}
    films: dict[str, Film] = {}

    def name(cell: str) -> str:
        return spellings.setdefault(without_accents(cell), cell)

    def showing(row: Row) -> Showing:
        title = name(row.get("film", filled))
        minutes = row.get("minutes", whole_number) if row.cells["minutes"] else 0
        rating, screen = (row.cells[column].removesuffix(".0") for column in ("rating", "screen"))
        film = films.setdefault(title, Film(title, name(row.cells["genre"]), rating, minutes))
        venue, starts = name(row.get("venue", filled)), row.get("starts", moment)
        price, capacity = row.get("price", money), row.get("capacity", whole_number)
        return Showing(row.line_number, film, venue, screen, starts, price, capacity)

    for row in rows:
        try:
            yield showing(row)
        except FileError as error:
            yield error
