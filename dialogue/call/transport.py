"""What carries a call: the `Transport` protocol, and the typed events that pass through it.

A call deals only in these events, so it runs alike over a WebSocket, a telephone line or a queue
in memory. `dialogue.call.testing` has the checks that every transport must pass.
"""

import asyncio
import collections
import enum
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Protocol

from dialogue.definition import Card, Exchange

__all__ = [
    "KEYS",
    "Audio",
    "Choice",
    "Delivered",
    "End",
    "Ended",
    "Filler",
    "FromCaller",
    "Hearing",
    "Inbox",
    "Key",
    "LanguageRequest",
    "MemoryTransport",
    "Note",
    "Party",
    "Pause",
    "Played",
    "Received",
    "Refusal",
    "ReplyEnd",
    "ReplyStart",
    "Resume",
    "Said",
    "Talk",
    "Text",
    "Thinking",
    "ToCaller",
    "Transfer",
    "TransferState",
    "Transport",
]

#: The keys of a telephone's keypad.
KEYS = frozenset("0123456789*#")

_MAX_WAITING_EVENTS = 256


@dataclass(frozen=True)
class Audio:
    """A piece of sound, in either direction, as mono 16-bit little-endian samples."""

    pcm: bytes
    rate_hz: int


# From the caller


@dataclass(frozen=True)
class Text:
    """The caller typed a turn. During a transfer it counts as a `Note`."""

    text: str


@dataclass(frozen=True)
class Key:
    """The caller pressed one of `KEYS`."""

    key: str


@dataclass(frozen=True)
class Choice:
    """The caller picked a card of the last reply, named by its key."""

    card: str


@dataclass(frozen=True)
class LanguageRequest:
    """The caller picked the language with this code."""

    code: str


@dataclass(frozen=True)
class Talk:
    """The caller pressed or released a button for talking. While it is held, no turn ends."""

    is_held: bool


@dataclass(frozen=True)
class Played:
    """The reply to this turn has been heard to its end, or cut short."""

    turn: int


@dataclass(frozen=True)
class Note:
    """The caller typed something for the person of a transfer. It is never a turn.

    A note that is sent again with the same `id` counts once.
    """

    text: str
    id: str


@dataclass(frozen=True)
class Received:
    """The note with this `id`, from the person of a transfer, is on the caller's screen."""

    id: str


@dataclass(frozen=True)
class End:
    """The caller has hung up or, if it is not deliberate, the connection is gone."""

    is_deliberate: bool


# To the caller


@dataclass(frozen=True)
class Hearing:
    """The caller is speaking, and has said this much."""

    text: str


@dataclass(frozen=True)
class Pause:
    """The caller is speaking over the reply, which must stop sounding at once."""


@dataclass(frozen=True)
class Resume:
    """What paused the reply was no turn, so the reply goes on."""


@dataclass(frozen=True)
class Thinking:
    """The caller has stopped, and the answer is being worked out."""


@dataclass(frozen=True)
class Filler:
    """The answer is late, so a few words are played meanwhile. It is no reply, and has no end."""

    speech: Audio


@dataclass(frozen=True)
class ReplyStart:
    """A reply begins, and whatever is left of the last one is dropped.

    Its `Audio` follows, a phrase at a time and faster than it is spoken, and then `ReplyEnd`.
    """

    #: The number of the turn that it answers. The greeting's is 0.
    turn: int
    text: str
    language: str
    rate_hz: int
    #: A slot, `confirmation`, or None for an open question.
    expects: str | None = None
    #: The answers on offer, by the keys that a `Choice` names.
    cards: Mapping[str, Card] = field(default_factory=dict)
    takes_message: bool = False
    #: What was heard, understood and done. The greeting has none.
    exchange: Exchange | None = None


@dataclass(frozen=True)
class ReplyEnd:
    """All the audio of the reply to this turn has been sent."""

    turn: int


class TransferState(enum.StrEnum):
    """How far a transfer to a person has got."""

    RINGING = "ringing"
    #: `Audio` now passes between the caller and the person who answered.
    CONNECTED = "connected"
    MISSED = "missed"
    #: The connection of the person who answered broke.
    LOST = "lost"
    ENDED = "ended"


@dataclass(frozen=True)
class Transfer:
    """The transfer of the call to a person has reached this state."""

    state: TransferState


class Party(enum.StrEnum):
    """One of the two sides of a transfer."""

    CALLER = "caller"
    DESK = "desk"


@dataclass(frozen=True)
class Said:
    """A note has been stored. The other side's is sent on each connection until `Received`."""

    by: Party
    text: str
    id: str


@dataclass(frozen=True)
class Delivered:
    """The note with this `id` has reached the other side's screen."""

    id: str


@dataclass(frozen=True)
class Refusal:
    """An event was not acted on, and the call goes on. The `message` is for the caller."""

    code: str
    message: str


@dataclass(frozen=True)
class Ended:
    """The call is over, and the transport is closed next. The `message` is for the caller."""

    reason: str
    message: str = ""


FromCaller = Audio | Text | Key | Choice | LanguageRequest | Talk | Played | Note | Received | End
ToCaller = (
    Audio
    | Hearing
    | Pause
    | Resume
    | Thinking
    | Filler
    | ReplyStart
    | ReplyEnd
    | Transfer
    | Said
    | Delivered
    | Refusal
    | Ended
)


class Transport(Protocol):
    """One connection between a caller and a call. A call may outlive it and get another."""

    @property
    def has_screen(self) -> bool:
        """Says whether the caller can read and type. If not, they get only sound."""

    async def receive(self) -> FromCaller:
        """Waits for the caller's next event. After an `End` or `close`, it always gives `End`."""

    def send(self, event: ToCaller) -> None:
        """Queues an event for the caller, from any thread.

        It never waits for the caller, and does not fail when they have gone.
        """

    def close(self) -> None:
        """Ends the connection once all that was sent has gone out, from any thread."""


class Inbox:
    """A queue of a caller's events, with which a transport can implement `receive`.

    Make it in the event loop. Only `put_soon` may be called from other threads.
    """

    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._events: collections.deque[FromCaller] = collections.deque()
        self._end: End | None = None
        self._has_news = asyncio.Event()
        self._has_room = asyncio.Event()

    async def put(self, event: FromCaller) -> None:
        """Adds an event, first waiting for room if the call has fallen behind."""
        while len(self._events) >= _MAX_WAITING_EVENTS and not self._end:
            self._has_room.clear()
            await self._has_room.wait()
        self._add(event)

    def put_soon(self, event: FromCaller) -> None:
        """Adds an event without waiting, from any thread."""
        self._loop.call_soon_threadsafe(self._add, event)

    async def get(self) -> FromCaller:
        """Waits for the next event. The first `End` is the last event, and is given for ever."""
        while not self._events:
            if self._end:
                return self._end
            self._has_news.clear()
            await self._has_news.wait()
        self._has_room.set()
        return self._events.popleft()

    def _add(self, event: FromCaller) -> None:
        if self._end:
            return
        if isinstance(event, End):
            self._end = event
            self._has_room.set()
        else:
            self._events.append(event)
        self._has_news.set()


class MemoryTransport:
    """A transport whose caller is code in the same event loop, which uses `do` and `notice`."""

    def __init__(self, *, has_screen: bool = True) -> None:
        self.has_screen = has_screen
        self._loop = asyncio.get_running_loop()
        self._inbox = Inbox()
        self._outbox: asyncio.Queue[ToCaller | None] = asyncio.Queue()
        self._is_closed = False

    async def receive(self) -> FromCaller:
        return await self._inbox.get()

    def send(self, event: ToCaller) -> None:
        if not self._is_closed and (self.has_screen or isinstance(event, Audio)):
            self._loop.call_soon_threadsafe(self._outbox.put_nowait, event)

    def close(self) -> None:
        self._is_closed = True
        self._inbox.put_soon(End(is_deliberate=False))
        self._loop.call_soon_threadsafe(self._outbox.put_nowait, None)

    async def do(self, event: FromCaller) -> None:
        """Acts as the caller."""
        await self._inbox.put(event)

    async def notice(self) -> ToCaller | None:
        """Waits for the next event that reaches the caller. None means that it is closed."""
        if (event := await self._outbox.get()) is None:
            self._outbox.put_nowait(None)
        return event
