"""What every transcript format is read into and written from."""

from collections.abc import Sequence
from dataclasses import dataclass

from recognizer.speech._transcript import Word


@dataclass(frozen=True)
class Cue:
    start_seconds: float
    end_seconds: float
    text: str
    speaker: str = ""
    words: Sequence[Word] = ()


@dataclass(frozen=True)
class Layer:
    """A tier, or one label file of many. It has cues, or lines that have no times yet."""

    name: str = ""
    cues: Sequence[Cue] = ()
    lines: Sequence[str] = ()


@dataclass(frozen=True)
class Script:
    """A recording's transcript, for export."""

    media_name: str
    seconds: float
    language: str
    cues: Sequence[Cue]
    models: Sequence[str] = ()

    def tiers(self) -> list[Layer]:
        """One for each speaker, and a second for any who overlaps themselves."""
        rows: dict[str, list[Cue]] = {}
        for cue in self.cues:
            name = first_name = cue.speaker or UNNAMED_TIER
            number = 1
            while name in rows and rows[name][-1].end_seconds > cue.start_seconds:
                name = f"{first_name} ({(number := number + 1)})"
            rows.setdefault(name, []).append(cue)
        return [Layer(name, cues) for name, cues in rows.items()] or [Layer(UNNAMED_TIER)]


UNNAMED_TIER = "transcript"


def speaker_of_tier(name: str) -> str:
    return "" if name == UNNAMED_TIER else name
