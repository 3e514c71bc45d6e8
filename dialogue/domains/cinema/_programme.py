"""Programmes: the demo's, and one from a CSV file."""

import datetime as dt
import itertools
from decimal import Decimal
from importlib import resources
from pathlib import Path

import yaml

from dialogue._cells import filled, moment_reader, money, whole_number
from dialogue.domains.cinema._box_office import Film, Showing
from recognizer import InputError
from recognizer._tables import read_table
from recognizer._text_files import read_text
from recognizer.language._language import without_accents

DEMO_DAYS = 14
_DEMO_CAPACITY = 80
_WEDNESDAY = 2
_COLUMNS = "film genre rating minutes venue screen starts price capacity".split()


def demo_programme(today: dt.date) -> list[Showing]:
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
    """One showing for each row. A name is spelled as it first appears."""
    rows = read_table(read_text(path), str(path), _COLUMNS)
    if not rows:
        raise InputError(f"{path}: has a header and no showings")
    moment = moment_reader([row.cells["starts"] for row in rows])
    spellings: dict[str, str] = {}
    films: dict[str, Film] = {}

    def name(cell: str) -> str:
        return spellings.setdefault(without_accents(cell), cell)

    showings = []
    for row in rows:
        title = name(row.get("film", filled))
        minutes = row.get("minutes", whole_number) if row.cells["minutes"] else 0
        film = Film(
            title, name(row.cells["genre"]), row.cells["rating"].removesuffix(".0"), minutes
        )
        showings.append(
            Showing(
                row.line,
                films.setdefault(title, film),
                name(row.get("venue", filled)),
                row.cells["screen"].removesuffix(".0"),
                row.get("starts", moment),
                row.get("price", money),
                row.get("capacity", whole_number),
            )
        )
    return showings
