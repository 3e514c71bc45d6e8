"""Tables as people really save them: any separator, a title above the header, local figures."""

import csv
import datetime as dt
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from dateutil import parser as date_parser

from recognizer import InputError
from recognizer.language._language import without_accents
from recognizer.language._spanish.calendar import MONTHS

_Value = TypeVar("_Value")

MAX_ROWS = 50_000
_HEADER_WITHIN_ROWS = 20


@dataclass(frozen=True)
class Row:
    file_name: str
    line: int
    cells: dict[str, str]

    def get(self, column: str, convert: Callable[[str], _Value]) -> _Value:
        """`convert` raises ValueError saying what the cell should be."""
        try:
            return convert(self.cells[column])
        except ValueError as error:
            raise self.error(f"{column} is {self.cells[column]!r}, and {error}") from None

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.file_name}, line {self.line}: {problem}")


def read_table(text: str, file_name: str, columns: Sequence[str]) -> list[Row]:
    """Column names may come in any order and case. Other columns are ignored."""
    fewest_missing = list(columns)
    for separator in ",;\t|":
        lines = _lines(text, separator, file_name)
        for _, (_, cells) in zip(range(_HEADER_WITHIN_ROWS), lines, strict=False):
            header = [re.sub(r"[\s-]+", "_", without_accents(cell)) for cell in cells]
            missing = [column for column in columns if column not in header]
            if not missing:
                return _rows(lines, header, file_name)
            fewest_missing = min(fewest_missing, missing, key=len)
    raise InputError(f"{file_name}: the header lacks the columns {', '.join(fewest_missing)}")


def _lines(text: str, separator: str, file_name: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for raw_cells in reader:
            cells = [" ".join(cell.replace("\u200b", "").split()) for cell in raw_cells]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{file_name}, line {reader.line_num}: {error}") from None


def _rows(lines: Iterator[tuple[int, list[str]]], header: list[str], file_name: str) -> list[Row]:
    rows: list[Row] = []
    for number, cells in lines:
        row = Row(file_name, number, dict(zip(header, cells + [""] * len(header), strict=False)))
        if any(cells[len(header) :]):
            raise row.error("has more cells than the header; is a comma in a value not quoted?")
        if len(rows) == MAX_ROWS:
            raise InputError(f"{file_name}: more than the limit of {MAX_ROWS:,} rows")
        rows.append(row)
    return rows


def filled(cell: str) -> str:
    if not cell:
        raise ValueError("it is needed")
    return cell


def whole_number(cell: str) -> int:
    match = re.fullmatch(r"\+?(\d{1,3}(?:[., ]\d{3})+|\d{1,9})(?:[.,]00?)?(?: ?min\w*\.?)?", cell)
    if not match:
        raise ValueError("should be a whole number")
    return int(re.sub(r"\D", "", match[1]))


def money(cell: str) -> Decimal:
    figure = re.sub(r"(?i)[€$ ]|eur(os?)?", "", cell)
    if not re.fullmatch(r"\+?\d{1,4}([.,]\d\d?)?", figure):
        raise ValueError("should be an amount such as 7,50")
    return Decimal(figure.replace(",", "."))


class _Spanish(date_parser.parserinfo):
    JUMP = [*date_parser.parserinfo.JUMP, "de", "del", "las", "la"]
    MONTHS = [
        (*english, spanish, spanish[:3])  # type: ignore[misc]
        for english, spanish in zip(date_parser.parserinfo.MONTHS, MONTHS, strict=True)
    ]


def moment_reader(cells: Sequence[str]) -> Callable[[str], dt.datetime]:
    """Reads a column of dates with times. The day goes first, unless some cell proves otherwise."""
    numeric = (re.match(r"(\d\d?)[/.-](\d\d?)[/.-]", cell) for cell in cells)
    month_first = any(match and int(match[1]) <= 12 < int(match[2]) for match in numeric)

    def moment(cell: str) -> dt.datetime:
        day_first = not month_first and not re.match(r"\d{4}", cell)
        text = re.sub(r"(?i)\b([ap])\. ?m\.?", r"\1m", cell).replace(" a la", " la")
        try:
            # Whatever the cell leaves out comes from the default, and so shows as a difference.
            first, second = (
                date_parser.parse(text, _Spanish(), dayfirst=day_first, default=default)
                for default in (dt.datetime(2000, 1, 1, 0), dt.datetime(2004, 3, 3, 1))
            )
        except (ValueError, OverflowError):
            first, second = dt.datetime.min, dt.datetime.max
        if first != second:
            raise ValueError("should be a date and a time, such as 2026-12-24 20:30")
        return first.replace(tzinfo=None, second=0, microsecond=0)

    return moment
