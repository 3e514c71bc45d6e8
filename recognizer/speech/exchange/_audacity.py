"""Reads Audacity's label tracks, whose rows are a start and an end in seconds, and a text."""

import re

from recognizer import FileError
from recognizer.speech.exchange._cues import Cue, Layer

_SECONDS = r"-?\d{1,5}(?:[.,]\d+)?(?:[eE][+-]?\d\d?)?"
_SIX_DECIMALS = r"-?\d+[.,]\d{6}"
# An editor may have turned the tabs into spaces, and a spreadsheet may have dropped the zeros.
_FIRST_ROW = re.compile(rf"\s*{_SECONDS}\t{_SECONDS}(?:\s|$)")
_ANY_ROW = re.compile(rf"^\W{{,2}}{_SIX_DECIMALS}\W{{1,9}}{_SIX_DECIMALS}", re.MULTILINE)
_ROW = re.compile(rf"({_SECONDS})\s+({_SECONDS})(?:\s+(.*))?")


def has_labels(text: str) -> bool:
    """Tells whether a text is a label track, even a faulty one, and so no prose to align."""
    return bool(_FIRST_ROW.match(text) or _ANY_ROW.search(text))


def read_labels(text: str, name: str) -> list[Layer]:
    """Reads the labels as one layer. Their texts have no quoting, and are taken whole."""
    cues = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        # A row that starts with a backslash has the frequencies of the label above it.
        if not line or line.startswith("\\"):
            continue
        if not (row := _ROW.fullmatch(line)):
            raise FileError(name, "the times cannot be read", number)
        start, end = (float(time.replace(",", ".")) for time in row.group(1, 2))
        cues.append(Cue(start, end, row[3] or ""))
    return [Layer(cues=cues)]
