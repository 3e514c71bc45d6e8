"""The rules that subtitles are cut to."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import ClassVar

from recognizer import InputError


def milliseconds(seconds: float) -> int:
    """Returns a time as subtitle files hold it. Whole numbers also compare exactly."""
    return round(seconds * 1000)


@dataclass(frozen=True)
class SubtitleLimits:
    """How much a subtitle may hold, and for how long. A value out of range raises `InputError`."""

    line_characters: int = 42
    lines: int = 2
    #: The reading speed, counting spaces and punctuation.
    characters_per_second: float = 17
    min_seconds: float = 1
    max_seconds: float = 7
    #: The screen is empty for this long between two subtitles, so that the eye sees the change.
    gap_seconds: float = 0.08
    #: How far from its first word a subtitle may start, to make time for reading.
    shift_seconds: float = 1
    #: A start or an end that is this near to a shot change moves to it.
    snap_seconds: float = 0.3

    #: The least and the most of each.
    RANGES: ClassVar[Mapping[str, tuple[float, float]]] = {
        "line_characters": (10, 80),
        "lines": (1, 3),
        "characters_per_second": (5, 50),
        "min_seconds": (0.1, 5),
        "max_seconds": (1, 20),
        "gap_seconds": (0, 1),
        "shift_seconds": (0, 2),
        "snap_seconds": (0, 1),
    }

    def __post_init__(self) -> None:
        for name, (least, most) in self.RANGES.items():
            if not least <= getattr(self, name) <= most:
                raise InputError.worded(
                    "%(name)s must be from %(least)s to %(most)s.",
                    name=name,
                    least=least,
                    most=most,
                )
        if self.min_seconds > self.max_seconds:
            raise InputError.worded("The shortest duration is longer than the longest.")

    @classmethod
    def from_texts(cls, texts: Mapping[str, object]) -> "SubtitleLimits":
        """Reads limits as a form or a query gives them. A blank one keeps its default."""
        numbers = {}
        for field in fields(cls):
            if not (text := str(texts.get(field.name, "")).strip()):
                continue
            try:
                numbers[field.name] = field.type(text.replace(",", "."))  # type: ignore[operator]
            except ValueError:
                if field.type is int:
                    error = InputError.worded("%(name)s must be a whole number.", name=field.name)
                else:
                    error = InputError.worded("%(name)s must be a number.", name=field.name)
                raise error from None
        return cls(**numbers)

    def reading_ms(self, characters: int) -> int:
        """Returns how long it takes to read so many characters."""
        return math.ceil(1000 * characters / self.characters_per_second)

    def needed_ms(self, characters: int) -> int:
        """Returns how long a subtitle of so many characters should stay, at the least."""
        needed = max(self.reading_ms(characters), milliseconds(self.min_seconds))
        return min(needed, milliseconds(self.max_seconds))
