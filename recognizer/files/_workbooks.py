"""Reads an XLSX file's sheets as rows of text."""

import contextlib
import datetime as dt
import io
from collections.abc import Iterable, Iterator
from typing import Any

from recognizer import FileError
from recognizer.files._archives import Archive
from recognizer.files._text_files import plain_line

_MAX_COLUMNS = 100
_MAX_ROWS = 200_000


def worksheets(content: bytes, name: str) -> Iterator[Iterator[tuple[int, list[str]]]]:
    """Yields, for each sheet, its rows that are not empty, with their numbers."""
    import openpyxl  # Slow to import, and most tables are text.

    Archive(io.BytesIO(content), name)  # Refuses one that would expand without measure.
    with _as_file_error(name):
        workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    for sheet in workbook.worksheets:
        # Some programs write the wrong size for a sheet, so it is not trusted.
        yield _lines(sheet.iter_rows(max_row=_MAX_ROWS, max_col=_MAX_COLUMNS), name)


def _lines(rows: Iterable[Iterable[Any]], name: str) -> Iterator[tuple[int, list[str]]]:
    with _as_file_error(name):
        for number, row in enumerate(rows, 1):
            if any(cell.value is not None for cell in row) and any(cells := list(map(_text, row))):
                yield number, cells


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, dt.datetime):
        # Spreadsheets keep times as fractions of a day, and 20:00 comes back as 19:59:59.99.
        moment = value + dt.timedelta(seconds=0.5)
        # A cell with a date and no time is midnight too, and must not pass for a time.
        has_time = value.time() != dt.time() or "h" in cell.number_format.lower()
        return f"{moment:%Y-%m-%d %H:%M}" if has_time else f"{moment:%Y-%m-%d}"
    return "" if value is None else plain_line(str(value))


@contextlib.contextmanager
def _as_file_error(name: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # openpyxl lets out whatever its parsers raise.
        raise FileError(name, "not in the format %(format)s", format="XLSX") from error
