"""The records that every transcript format is read into and written from."""

from collections.abc import Sequence
from dataclasses import dataclass

from recognizer.speech._transcript import Word

#: The name of the tier for cues that have no speaker.
UNNAMED_TIER = "transcript"


@dataclass(frozen=True)
class Cue:
    """A stretch of a recording, and what is said in it."""

    start_seconds: float
    end_seconds: float
    text: str
    speaker: str = ""
    words: Sequence[Word] = ()
    #: `pending`, `corrected` or `approved`, if it comes from a corpus. Only our JSON keeps it.
    status: str = ""
    #: The model that recognised it, if one did. Only our JSON keeps it, beside a status.
    model_version: str = ""


@dataclass(frozen=True)
class Layer:
    """One tier of an imported file, or one label file among many.

    It has either cues, or lines of text that have no times yet.
    """

    name: str = ""
    cues: Sequence[Cue] = ()
    lines: Sequence[str] = ()


@dataclass(frozen=True)
class Script:
    """A recording's whole transcript, ready for export."""

    media_name: str
    seconds: float
    language: str
    cues: Sequence[Cue]
    models: Sequence[str] = ()

    def tiers(self) -> list[Layer]:
        """Returns a layer for each speaker, and another for any who overlaps themselves."""
        rows: dict[str, list[Cue]] = {}
        for cue in self.cues:
            name = first_name = cue.speaker or UNNAMED_TIER
            number = 1
            while name in rows and rows[name][-1].end_seconds > cue.start_seconds:
                name = f"{first_name} ({(number := number + 1)})"
            rows.setdefault(name, []).append(cue)
        return [Layer(name, cues) for name, cues in rows.items()] or [Layer(UNNAMED_TIER)]


def speaker_of_tier(name: str) -> str:
    """Returns the speaker that a tier's name stands for, or "" for the unnamed tier."""
    return "" if name == UNNAMED_TIER else name
