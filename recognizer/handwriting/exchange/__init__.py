"""PAGE and ALTO, the files in which tools exchange a page's text lines."""

from recognizer.handwriting._layout import MAX_LINES
from recognizer.handwriting.exchange._formats import (
    MAX_BYTES,
    MAX_LINE_CHARACTERS,
    read_sheets,
    write_sheet,
)
from recognizer.handwriting.exchange._review import Review
from recognizer.handwriting.exchange._sheet import Sheet, TextLine

__all__ = [
    "MAX_BYTES",
    "MAX_LINES",
    "MAX_LINE_CHARACTERS",
    "Review",
    "Sheet",
    "TextLine",
    "read_sheets",
    "write_sheet",
]
