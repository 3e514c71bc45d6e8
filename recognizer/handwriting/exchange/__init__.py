"""Other tools' files of lines and their text: PAGE and ALTO."""

from recognizer.handwriting.exchange._formats import (
    MAX_BYTES,
    MAX_LINE_CHARACTERS,
    read_sheets,
    write_sheet,
)
from recognizer.handwriting.exchange._sheet import Sheet, SheetLine

__all__ = ["MAX_BYTES", "MAX_LINE_CHARACTERS", "Sheet", "SheetLine", "read_sheets", "write_sheet"]
