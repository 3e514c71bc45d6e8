"""What passes between the parts of a dialogue in one turn."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from recognizer.language._expressions import DayPart

SlotValue = str | int | dt.date | dt.time
JsonObject = Mapping[str, object]

CONFIRMATION = "confirmation"


@dataclass(frozen=True)
class Record:
    """A value that a slot can take, such as a film's title."""

    slot: str
    value: str
    #: How it is said, where that is not how it is written.
    spoken: str = ""


@dataclass
class Meaning:
    """What the caller meant by one turn."""

    intent: str
    confidence: float = 1.0
    slots: dict[str, SlotValue] = field(default_factory=dict)
    slot_confidences: dict[str, float] = field(default_factory=dict)
    #: Slots whose words fit several values, such as "a las ocho". The policy settles them.
    candidates: dict[str, tuple[SlotValue, ...]] = field(default_factory=dict)
    #: Slots that the caller wants changed, without saying to what.
    rejected: set[str] = field(default_factory=set)
    #: Slots given a value that cannot be, such as the 31st of February.
    impossible: set[str] = field(default_factory=set)
    day_part: DayPart | None = None
    #: "La segunda" is 1, and "la última" is -1.
    position: int | None = None

    @property
    def informs(self) -> bool:
        said = (self.slots, self.candidates, self.rejected, self.impossible, self.day_part)
        return any(said) or self.position is not None


@dataclass(frozen=True)
class Card:
    """An answer that can be tapped instead of said."""

    title: str
    detail: str
    slots: Mapping[str, SlotValue]


@dataclass(frozen=True)
class Reply:
    text: str
    #: A slot, `confirmation`, or None for an open question.
    expects: str | None = None
    cards: Sequence[Card] = ()
    #: What was done in this turn.
    outcome: JsonObject | None = None
    ends_call: bool = False


@dataclass(frozen=True)
class Exchange:
    """A caller's turn and its answer."""

    heard: str
    intent: str
    #: Only this turn's, as JSON values: dates are ISO and times are HH:MM.
    slots: JsonObject
    confidence: float
    reply: Reply

    def as_json(self) -> dict[str, object]:
        return {
            "heard": self.heard,
            "intent": self.intent,
            "slots": self.slots,
            "confidence": self.confidence,
            "reply": self.reply.text,
            "expects": self.reply.expects,
            "outcome": self.reply.outcome,
        }


def json_value(value: SlotValue) -> str | int:
    if isinstance(value, dt.time):
        return f"{value:%H:%M}"
    return value.isoformat() if isinstance(value, dt.date) else value
