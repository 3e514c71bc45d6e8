"""Reads tables as people really save them: any separator, a title above the header, gaps."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from recognizer import FileError
from recognizer.files._sizes import check_size
from recognizer.files._text_files import decode_text, plain_line, without_accents
from recognizer.files._workbooks import worksheets

_Value = TypeVar("_Value")

MAX_ROWS = 50_000
MAX_SHEET_BYTES = 16 * 2**20
_HEADER_WITHIN_ROWS = 20
_MAX_QUOTED_CHARACTERS = 40
_OLD_EXCEL_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ZIP_SIGNATURE = b"PK"


@dataclass(frozen=True)
class Row:
    """One row of a table, with its place in its file for error messages."""

    file_name: str
    line_number: int
    #: By column name, in lower case, without accents and with underscores for spaces.
    cells: dict[str, str]

    def get(self, column: str, convert: Callable[[str], _Value]) -> _Value:
        """Returns a cell, converted.

        `convert` raises a `FileError` that says what the cell should be, and this adds where it is.
        """
        try:
            return convert(self.cells[column])
        except FileError as error:
            cell = f"{column} “{self.cells[column][:_MAX_QUOTED_CHARACTERS]}”"
            raise FileError(
                self.file_name, error.problem, self.line_number, cell, **error.fields
            ) from None


def all_rows(results: Iterable[_Value | FileError]) -> list[_Value]:
    """Returns the rows' values, or raises the first error among them.

    It is for a reader that has nowhere to list every error.
    """
    values = []
    for result in results:
        if isinstance(result, FileError):
            raise result
        values.append(result)
    return values


def read_sheet(content: bytes, file_name: str, columns: Sequence[str]) -> list[Row]:
    """Reads a CSV or an XLSX file, which it tells apart by content.

    The first sheet that has all the `columns` is read, without any last row of totals.
    """
    check_size(content, file_name, MAX_SHEET_BYTES)
    if content.startswith(_OLD_EXCEL_SIGNATURE):
        raise FileError(file_name, "an old or encrypted Excel file; save it as XLSX or CSV")
    if content.startswith(_ZIP_SIGNATURE):
        rows = _first_table(worksheets(content, file_name), file_name, columns)
    else:
        rows = read_table(decode_text(content, file_name), file_name, columns)
    return rows[:-1] if rows[1:] and _is_total(rows[-1]) else rows


def _is_total(row: Row) -> bool:
    """Tells whether the row is only the word "total" and some figures."""
    return bool(re.fullmatch(r"total(es|s)?[\W\d]*", "".join(row.cells.values()).lower()))


def read_table(
    text: str, file_name: str, columns: Sequence[str], *, is_tsv_unquoted: bool = False
) -> list[Row]:
    """Reads the rows under the first header that has all the `columns`, in any order and case.

    Other columns are kept too. With `is_tsv_unquoted`, a quotation mark in a tab-separated table is
    text, as it is in corpora's manifests.
    """
    readings = (
        _unquoted_lines(text)
        if is_tsv_unquoted and separator == "\t"
        else _lines(text, separator, file_name)
        for separator in "\t,;|"
    )
    return _first_table(readings, file_name, columns)


def _first_table(
    readings: Iterable[Iterator[tuple[int, list[str]]]], file_name: str, columns: Sequence[str]
) -> list[Row]:
    fewest_missing = list(columns)
    for lines in readings:
        for _, cells in itertools.islice(lines, _HEADER_WITHIN_ROWS):
            header = [re.sub(r"[\s-]+", "_", without_accents(cell)) for cell in cells]
            missing = [column for column in columns if column not in header]
            if not missing:
                return _rows(lines, header, file_name)
            fewest_missing = min(fewest_missing, missing, key=len)
    raise FileError(
        file_name, "the header lacks the columns %(columns)s", columns=", ".join(fewest_missing)
    )


def _lines(text: str, separator: str, file_name: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for raw_cells in reader:
            if any(cells := list(map(plain_line, raw_cells))):
                yield reader.line_num, cells
    except csv.Error as error:
        raise FileError(
            file_name, "cannot be read (%(reason)s)", reader.line_num, reason=error
        ) from None


def _unquoted_lines(text: str) -> Iterator[tuple[int, list[str]]]:
    """Splits at tabs. A quotation mark is text, unless a whole cell is quoted with it."""
    for number, line in enumerate(text.split("\n"), 1):
        quoted = ((re.fullmatch(r'"((?:[^"]|"")*+)"', cell), cell) for cell in line.split("\t"))
        cells = [
            plain_line(match[1].replace('""', '"') if match else cell) for match, cell in quoted
        ]
        if any(cells):
            yield number, cells


def _rows(lines: Iterator[tuple[int, list[str]]], header: list[str], file_name: str) -> list[Row]:
    rows: list[Row] = []
    for number, cells in lines:
        if any(cells[len(header) :]):
            raise FileError(
                file_name,
                "has more cells than the header; is a comma in a value not quoted?",
                number,
            )
        if len(rows) == MAX_ROWS:
            raise FileError(file_name, "has more than the limit of %(limit)s rows", limit=MAX_ROWS)
        rows.append(
            Row(file_name, number, dict(zip(header, cells + [""] * len(header), strict=False)))
        )
    return rows
