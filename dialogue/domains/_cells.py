"""A table's cells as people fill them in: local figures, amounts and dates."""

import datetime as dt
import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from dateutil import parser as date_parser

from recognizer import FileError
from recognizer.language import MONTHS


def filled(cell: str) -> str:
    """Returns a cell, which must not be empty."""
    if not cell:
        raise FileError(cell, "cannot be empty")
    return cell


def whole_number(cell: str) -> int:
    """Reads a count such as "1.200" or "95 min"."""
    match = re.fullmatch(r"\+?(\d{1,3}(?:[., ]\d{3})+|\d{1,9})(?:[.,]00?)?(?: ?min\w*\.?)?", cell)
    if not match:
        raise FileError(cell, "should be a whole number")
    return int(re.sub(r"\D", "", match[1]))


def money(cell: str) -> Decimal:
    """Reads an amount such as "7,50 €"."""
    figure = re.sub(r"(?i)[€$ ]|eur(os?)?", "", cell)
    if not re.fullmatch(r"\+?\d{1,4}([.,]\d\d?)?", figure):
        raise FileError(cell, "should be an amount such as 7,50")
    return Decimal(figure.replace(",", "."))


class _Spanish(date_parser.parserinfo):
    JUMP = [*date_parser.parserinfo.JUMP, "de", "del", "las", "la"]
    MONTHS = [
        (*english, spanish, spanish[:3])  # type: ignore[misc]
        for english, spanish in zip(date_parser.parserinfo.MONTHS, MONTHS, strict=True)
    ]


def moment_reader(cells: Sequence[str]) -> Callable[[str], dt.datetime]:
    """Returns a reader for a column of dates with times.

    The day goes before the month, unless some cell of the column proves otherwise.
    """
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
        except (ValueError, ArithmeticError):
            first, second = dt.datetime.min, dt.datetime.max
        if first != second:
            raise FileError(cell, "should be a date and a time, such as 2026-12-24 20:30")
        return first.replace(tzinfo=None, second=0, microsecond=0)

    return moment
