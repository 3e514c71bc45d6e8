"""Directories from tables: the demo's, and an admin's."""

import re
from collections.abc import Iterator
from pathlib import Path

from dialogue.domains.reception._directory import Entry
from recognizer import FileError
from recognizer.files import Row, all_rows, read_bytes, read_sheet
from recognizer.language import without_accents

COLUMNS = "given_name surnames department extension email office hours".split()


def demo_directory() -> list[Entry]:
    """Returns the demo's invented staff."""
    return read_directory(Path(__file__).with_name("demo.csv"))


def read_directory(path: Path | str) -> list[Entry]:
    """Reads a directory from a CSV or an XLSX file, one entry for each row."""
    return all_rows(directory_rows(read_bytes(path), str(path)))


def directory_rows(content: bytes, file_name: str) -> Iterator[Entry | FileError]:
    """Yields each row's entry, or its fault.

    An entry's id is its line number. A department is spelled as it first appears.
    """
    if not (rows := read_sheet(content, file_name, COLUMNS)):
        raise FileError(file_name, "has a header and no rows")
    spellings: dict[str, str] = {}

    def entry(row: Row) -> Entry:
        cells = row.cells
        if not (cells["given_name"] or cells["surnames"] or cells["department"]):
            raise FileError(file_name, "has neither a name nor a department", row.line_number)
        return Entry(
            row.line_number,
            cells["given_name"],
            cells["surnames"],
            spellings.setdefault(without_accents(cells["department"]), cells["department"]),
            row.get("extension", _extension),
            row.get("email", _email),
            cells["office"].removesuffix(".0"),
            cells["hours"],
            cells.get("title", ""),
            cells.get("topics", ""),
        )

    for row in rows:
        try:
            yield entry(row)
        except FileError as error:
            yield error


def _extension(cell: str) -> str:
    figure = re.sub(r"(?i)^(ext\w*|x|anexo|int\w*)?[.:]? ?\+?|[.,]0$|[.,]00$", "", cell)
    if not re.fullmatch(r"\d{0,15}", digits := re.sub(r"[ .,()-]", "", figure), re.ASCII):
        raise FileError(cell, "should be a number of up to 15 digits")
    return digits


def _email(cell: str) -> str:
    address = re.sub(r"(?i)^mailto:", "", cell)
    if address and not re.fullmatch(r"[^@\s]+@[^@\s]+\.[^@\s]+", address):
        raise FileError(cell, "should be an email address")
    return address
