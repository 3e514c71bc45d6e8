"""What passes between the parts of a dialogue in one turn."""

import datetime as dt
import enum
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from recognizer.language import DayPart

SlotValue = str | int | dt.date | dt.time
JsonObject = Mapping[str, object]

CONFIRMATION = "confirmation"
OPERATOR = "operator"
#: The task of leaving a message.
MESSAGE = "message"
#: The intent of a question for the business, which only its admin's answers can settle.
QUESTION = "question"
#: The intent of a grievance or a claim, which is for a person.
COMPLAINT = "complaint"
#: The intent of "are you a robot?".
IDENTITY = "identity"
#: The detail of a turn that wants something which no task gives. The names of others begin so too.
WISH = "wish"


class Record(NamedTuple):
    """A value that a slot can take, such as a film's title."""

    slot: str
    value: str
    #: How it is said, where that is not how it is written.
    spoken: str = ""
    #: Its shorter forms. With none, they are worked out as for a title.
    aliases: tuple[str, ...] = ()
    synonyms: tuple[str, ...] = ()


class Callee(NamedTuple):
    """Someone whom a call can be put through to, or a message left for."""

    #: `operator`, `person:…` or `department:…`.
    address: str
    name: str
    #: What an outcome says of them.
    facts: JsonObject


class Caller(NamedTuple):
    """What callers have said of themselves, in their own words. Nothing vouches for it."""

    name: str = ""
    firm: str = ""
    reason: str = ""

    def updated(self, later: "Caller") -> "Caller":
        """Returns this with whatever `later` tells in its place."""
        return Caller(*(new or old for old, new in zip(self, later, strict=True)))

    @property
    def facts(self) -> JsonObject:
        """What an outcome says of them, which is nothing if they have said nothing."""
        return {"caller": self._asdict()} if any(self) else {}


class Message(NamedTuple):
    """What a caller has left for a callee."""

    callee: Callee
    #: Empty if it was spoken.
    text: str


class Addition(Message):
    """More of the last message that the call left. Its text is the new part alone."""


@dataclass(frozen=True, eq=False)
class Proposal:
    """What a yes-or-no question asks the caller to agree to. Each asking is a new object."""

    task: str | None
    #: The values that the question is about, which a yes may repeat.
    values: Mapping[str, SlotValue]


class Assent(enum.Enum):
    """How far the very words of a turn agree to a proposal, whatever its intent seems to be."""

    #: Every word is part of a yes. Nothing else lets an action be taken.
    PLAIN = enum.auto()
    #: It is a question, a condition, or a yes with something left unexplained.
    UNCLEAR = enum.auto()
    #: "Sí, espere".
    WAIT = enum.auto()
    #: "Vale, déjelo".
    DECLINED = enum.auto()
    NONE = enum.auto()


class FoundAnswer(NamedTuple):
    """The admin's question and answer that a turn seems to ask for."""

    question: str
    text: str
    #: If it is not sure, the caller is asked whether that is their question.
    is_sure: bool


class Named(NamedTuple):
    """A name in a turn, whatever the turn means by it."""

    slot: str
    #: The records that it fits, which may be none.
    values: tuple[str, ...]
    words: str
    #: It is whole, long or capitalised, and so hardly an ordinary word.
    is_clear: bool


class Bound(enum.Enum):
    """Which end of a span of time a value gives."""

    #: "A partir de las nueve".
    FROM = enum.auto()
    #: "Antes de las diez".
    UNTIL = enum.auto()


@dataclass
class Meaning:
    """What the caller meant by one turn."""

    intent: str
    confidence: float = 1.0
    slots: dict[str, SlotValue] = field(default_factory=dict)
    slot_confidences: dict[str, float] = field(default_factory=dict)
    slot_words: dict[str, str] = field(default_factory=dict)
    #: Slots whose words fit several values, such as "a las ocho". The policy settles them.
    candidates: dict[str, tuple[SlotValue, ...]] = field(default_factory=dict)
    #: Slots that the caller wants changed, without saying to what.
    rejected: set[str] = field(default_factory=set)
    #: Slots given a value that cannot be, such as the 31st of February.
    impossible: set[str] = field(default_factory=set)
    #: Slots given a value that was only half understood, and so have to be asked for.
    unread: set[str] = field(default_factory=set)
    #: Values that the caller rules out, as in "que no sea de terror".
    excluded: dict[str, set[SlotValue]] = field(default_factory=dict)
    #: The ends of the span of time that the caller wants, each with its possible readings.
    bounds: dict[Bound, tuple[dt.time, ...]] = field(default_factory=dict)
    #: What to add to the count: "una más" is 1, and "dos menos" is -2.
    shift: int = 0
    #: The age in years of the youngest child that the turn speaks of.
    age: int | None = None
    #: The longest that something may last, as in "de menos de dos horas".
    most_minutes: int | None = None
    #: The names of the domain's `details` that the turn has.
    details: set[str] = field(default_factory=set)
    day_part: DayPart | None = None
    #: "La segunda" is 1, and "la última" is -1.
    position: int | None = None
    #: The yes-or-no question that the turn was understood under, and how far it agrees to it.
    proposal: Proposal | None = None
    assent: Assent = Assent.NONE
    #: The words that it was understood from, and whether they have the form of a question.
    text: str = ""
    is_question: bool = False
    answer: FoundAnswer | None = None
    #: The turn's other requests, if it has several.
    also: list["Meaning"] = field(default_factory=list)
    names: Sequence[Named] = ()
    caller: Caller = field(default_factory=Caller)
    #: For a turn's first request, all of the turn but its introduction, and its language's code.
    turn_text: str = ""
    language: str = ""

    @property
    def given(self) -> set[str]:
        """The slots that have a value, or several to choose from."""
        return {*self.slots, *self.candidates}

    @property
    def informs(self) -> bool:
        """Whether the turn says anything about a slot."""
        return bool(self.slots or self.day_part or self.amends) or self.position is not None

    @property
    def amends(self) -> bool:
        """Whether the turn unsettles a slot, whatever value that has."""
        refusals = self.rejected or self.impossible or self.unread
        return bool(refusals or self.candidates or self.bounds or self.shift or self.most_minutes)

    def doubt_assent(self) -> None:
        """Stops a plain yes from counting as one, because the words may not be what was said."""
        if self.assent is Assent.PLAIN:
            self.assent = Assent.UNCLEAR

    def narrow(self, slot: str, values: Sequence[SlotValue]) -> None:
        """Replaces a slot's candidates with `values`. If there is just one, it is the value."""
        self.candidates.pop(slot, None)
        if len(values) == 1:
            self.slots[slot] = values[0]
        elif values:
            self.candidates[slot] = tuple(values)


@dataclass(frozen=True)
class Card:
    """An answer that can be tapped instead of said."""

    title: str
    detail: str
    slots: Mapping[str, SlotValue]


@dataclass(frozen=True)
class Reply:
    """What is said to the caller, with what was done and what is expected next."""

    text: str
    #: A slot, `confirmation`, or None for an open question.
    expects: str | None = None
    cards: Sequence[Card] = ()
    #: What was done in this turn.
    outcome: JsonObject | None = None
    ends_call: bool = False
    #: Whom to ring now. If nobody answers, the conversation should be told.
    transfer: Callee | None = None
    #: The next turn is a message, unless all that it says is "no", "repita", "adiós" or the like.
    takes_message: bool = False
    #: The message, or the addition to it, that was just left and has to be stored.
    message: Message | None = None
    #: The task that it is about, and the values that it reads back.
    task: str | None = None
    states: Mapping[str, SlotValue] = field(default_factory=dict)
    #: The caller's turn was of no use, and the question is put again.
    is_repair: bool = False
    #: The caller's question, if none of the admin's answers was for it.
    unanswered: str = ""
    #: Who is calling, for whoever answers `transfer` or gets `message`.
    caller: Caller = field(default_factory=Caller)


@dataclass(frozen=True)
class Exchange:
    """A caller's turn and its answer."""

    heard: str
    intent: str
    #: The slots of this turn alone, as JSON values: dates are ISO and times are HH:MM.
    slots: JsonObject
    confidence: float
    reply: Reply
    #: The dialogue acts of the turn and of the reply.
    act: str = ""
    reply_act: str = ""
    #: The code of the language that the call is now in.
    language: str = ""
    #: The turn or its reply may hold the words of a message, which are for its recipient alone.
    is_private: bool = False

    def as_json(self) -> dict[str, object]:
        """Returns the exchange as `converse` prints it and the call's socket sends it."""
        return {
            "heard": self.heard,
            "intent": self.intent,
            "slots": self.slots,
            "confidence": self.confidence,
            "reply": self.reply.text,
            "expects": self.reply.expects,
            "outcome": self.reply.outcome,
            "act": self.act,
            "reply_act": self.reply_act,
            "language": self.language,
        }


def json_value(value: SlotValue) -> str | int:
    """Returns a slot's value as JSON has it: a date in ISO form, and a time as HH:MM."""
    if isinstance(value, dt.time):
        return f"{value:%H:%M}"
    return value.isoformat() if isinstance(value, dt.date) else value
