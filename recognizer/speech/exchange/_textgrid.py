"""Reads Praat's TextGrid, long, short or chronological, and writes the long form.

It is read as Praat does, as a run of strings and numbers, so that no text can pass for structure.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from recognizer import FileError
from recognizer.speech.exchange._cues import Cue, Layer, Script, speaker_of_tier

_HEADER_WITHIN_CHARACTERS = 200
_MAX_QUOTED_CHARACTERS = 40
# A string or a number, each in its group; or a comment or an index, which is passed over.
_VALUE = re.compile(
    r'"((?:[^"]|"")*+)"|!.*|\[[^\[\]\n]*\]|(?<![^\s=])([-+]?[\d.,]+(?:[eE][-+]?\d+)?)(?!\S)'
)


class _Values:
    """The file's strings and numbers, taken one at a time."""

    def __init__(self, text: str, name: str) -> None:
        self._text, self._name = text, name
        self._matches = (match for match in _VALUE.finditer(text) if match.lastindex)
        self._upcoming = next(self._matches, None)

    @property
    def has_more(self) -> bool:
        return self._upcoming is not None

    def string(self) -> str:
        return self._next(1)[1].replace('""', '"')

    def number(self) -> float:
        match = self._next(2)
        try:
            return float(match[2].replace(",", "."))
        except ValueError:
            raise self._unexpected(match) from None

    def count(self) -> int:
        return int(min(self.number(), len(self._text)))

    def index(self, count: int) -> int:
        """Takes a number from 1 to `count`, and returns it counted from 0."""
        match = self._next(2)
        if not (match[2].isdecimal() and 1 <= float(match[2]) <= count):
            raise self._unexpected(match)
        return int(float(match[2])) - 1

    def _next(self, group: int) -> re.Match[str]:
        match, self._upcoming = self._upcoming, next(self._matches, None)
        if not match:
            raise FileError(self._name, "cut short")
        if match.lastindex != group:
            raise self._unexpected(match)
        return match

    def _unexpected(self, match: re.Match[str]) -> FileError:
        line = self._text.count("\n", 0, match.start()) + 1
        return FileError(
            self._name,
            "%(value)s does not belong here",
            line,
            value=match[0][:_MAX_QUOTED_CHARACTERS],
        )


def read_textgrid(text: str, name: str) -> list[Layer]:
    """Reads each tier as a layer. A point becomes a cue of no length."""
    values = _Values(text, name)
    header = text[:_HEADER_WITHIN_CHARACTERS]
    if "TextGrid" not in header:
        raise FileError(name, "not in the format %(format)s", format="TextGrid")
    if header.lstrip().startswith('"Praat chronological'):
        return _chronological_tiers(values)
    # The file's type, its class, its start and its end are not needed.
    values.string(), values.string(), values.number(), values.number()
    return [] if "<absent>" in header else [_tier(values) for _ in range(values.count())]


class _Heading(NamedTuple):
    name: str
    has_intervals: bool


def _tier(values: _Values) -> Layer:
    heading = _heading(values)
    return Layer(heading.name, [_cue(values, heading) for _ in range(values.count())])


def _chronological_tiers(values: _Values) -> list[Layer]:
    """Reads every tier's heading, and then entries that each start with their tier's number."""
    values.string(), values.number(), values.number()
    headings = [_heading(values) for _ in range(values.count())]
    cues: list[list[Cue]] = [[] for _ in headings]
    while values.has_more:
        tier = values.index(len(headings))
        cues[tier].append(_cue(values, headings[tier]))
    return [Layer(heading.name, own) for heading, own in zip(headings, cues, strict=True)]


def _heading(values: _Values) -> _Heading:
    has_intervals, name = values.string() == "IntervalTier", values.string()
    # The tier's start and end are not needed.
    values.number(), values.number()
    return _Heading(name, has_intervals)


def _cue(values: _Values, heading: _Heading) -> Cue:
    start = values.number()
    end = values.number() if heading.has_intervals else start
    return Cue(start, end, values.string(), speaker_of_tier(heading.name))


def write_textgrid(script: Script) -> str:
    """Returns the transcript as a TextGrid, with an interval tier for each speaker."""
    end = max([script.seconds, *(cue.end_seconds for cue in script.cues)])
    tiers = script.tiers()
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', ""]
    lines += ["xmin = 0", f"xmax = {end}", "tiers? <exists>", f"size = {len(tiers)}", "item []:"]
    for number, tier in enumerate(tiers, 1):
        intervals = list(_with_gaps(tier.cues, end))
        head = [
            'class = "IntervalTier"',
            f"name = {_quoted(tier.name)}",
            "xmin = 0",
            f"xmax = {end}",
        ]
        lines.append(f"    item [{number}]:")
        lines += (f"        {line}" for line in (*head, f"intervals: size = {len(intervals)}"))
        for index, cue in enumerate(intervals, 1):
            body = (
                f"xmin = {cue.start_seconds}",
                f"xmax = {cue.end_seconds}",
                f"text = {_quoted(cue.text)}",
            )
            lines += [f"        intervals [{index}]:", *(f"            {line}" for line in body)]
    # Praat ends its lines with a space, and some readers count on it.
    return "".join(
        f"{line} \n" if "=" in line and not line.startswith(("File", "Object")) else f"{line}\n"
        for line in lines
    )


def _with_gaps(cues: Sequence[Cue], end: float) -> Iterator[Cue]:
    reached = 0.0
    for cue in cues:
        if cue.start_seconds > reached:
            yield Cue(reached, cue.start_seconds, "")
        yield cue
        reached = cue.end_seconds
    if reached < end:
        yield Cue(reached, end, "")


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
