"""Reads and writes HTK label files, and reads master label files. Times are in units of 100 ns."""

import re
from pathlib import PurePosixPath

from recognizer import FileError
from recognizer.files import decode_text
from recognizer.speech.exchange import _audacity
from recognizer.speech.exchange._cues import Cue, Layer, Script

_UNITS_PER_SECOND = 10_000_000
# A file that ends later than this is not in seconds, even if its times have decimals.
_LATEST_SECONDS = 100_000
_TIMED = re.compile(r"(\d+(?:[.,]\d+)?)\s+(\d+(?:[.,]\d+)?)(?:\s+(.*))?")
_QUOTED = re.compile(r'"((?:[^"\\]|\\.)*)"')
# A decoder writes a score after each label, and then perhaps a word. A price is no score.
_SCORED = re.compile(r"(\S+)\s+(?:-\d+\.\d+|\d+\.\d{4,})(?:\s.*)?")
_TIME_WITH_DECIMALS = re.compile(r"^\d+(?:\t\d+)?[.,]\d", re.MULTILINE)
_PAUSES = ("sil", "sp", "SENT-START", "SENT-END")


def read_labels(text: str, name: str) -> list[Layer]:
    """Reads a label file as one layer, or a master label file as one for each of its files."""
    if _audacity.has_labels(text) and _TIME_WITH_DECIMALS.search(text):
        return _audacity.read_labels(text, name)
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    if lines[:1] != ["#!MLF!#"]:
        return [_layer("", lines)]
    layers, pending = [], []
    for line in lines[1:]:
        if line != ".":
            pending.append(line)
        elif pending:
            layers.append(_layer(PurePosixPath(pending[0].strip('"')).stem, pending[1:]))
            pending = []
    if pending:
        raise FileError(name, "cut short")
    return layers


def _layer(name: str, lines: list[str]) -> Layer:
    # Further alternatives follow `///`; the first is the best.
    lines = lines[: [*lines, "///"].index("///")]
    timed = [match for line in lines if (match := _TIMED.fullmatch(line))]
    if len(timed) < len(lines) or not timed:
        return Layer(name, lines=[" ".join(_label(line) for line in lines if line not in _PAUSES)])
    times = [[float(time.replace(",", ".")) for time in match.group(1, 2)] for match in timed]
    # WaveSurfer writes the same columns in seconds.
    has_decimals = any(not match[2].isdecimal() for match in timed)
    is_seconds = has_decimals and times[-1][1] < _LATEST_SECONDS
    units = 1 if is_seconds else _UNITS_PER_SECOND
    pairs = zip(times, timed, strict=True)
    return Layer(
        name,
        [Cue(start / units, end / units, _label(match[3] or "")) for (start, end), match in pairs],
    )


def _label(field: str) -> str:
    if quoted := _QUOTED.match(field):
        field = quoted[1]
    elif scored := _SCORED.fullmatch(field):
        field = scored[1]
    # HTK writes each byte outside ASCII as three octal digits.
    raw = re.sub(rb"\\([0-3][0-7]{2}|.)", _unescaped, field.encode())
    return decode_text(raw, "label")


def _unescaped(match: re.Match[bytes]) -> bytes:
    return bytes([int(match[1], 8) or 32]) if len(match[1]) == 3 else match[1]


def write_labels(script: Script) -> str:
    """Returns the transcript as a label file, with a label for each cue."""

    def label(text: str) -> str:
        return (
            text
            if re.fullmatch(r"[^\s\"'\\]+", text)
            else '"' + re.sub(r'(["\\])', r"\\\1", text) + '"'
        )

    def units(seconds: float) -> int:
        return round(seconds * _UNITS_PER_SECOND)

    return "".join(
        f"{units(c.start_seconds)} {units(c.end_seconds)} {label(c.text)}\n" for c in script.cues
    )
