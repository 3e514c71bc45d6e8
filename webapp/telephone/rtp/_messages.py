"""What passes between the sound's process and the one that started it.

Sound is always mono 16-bit samples at `RATE_HZ`, whatever the codec.
"""

import asyncio
import enum
import pickle
from dataclasses import dataclass
from typing import Any

RATE_HZ = 16_000
FRAME_SECONDS = 0.02
FRAME_BYTES = 2 * round(RATE_HZ * FRAME_SECONDS)
SILENT_FRAME = bytes(FRAME_BYTES)

_LENGTH_BYTES = 4


# To the sound's process


@dataclass(frozen=True)
class Open:
    """Take two neighbouring ports, for RTP and RTCP. The answer is `Opened`."""

    host: str
    ports: range
    #: A far end that sends nothing for this long is taken to have gone.
    lost_after_seconds: float


@dataclass(frozen=True)
class Terms:
    """What the two ends have agreed on. It may change during a call."""

    far_end: tuple[str, int]
    #: Where the call's signalling comes from. Behind NAT, its sound comes from there too.
    signalling_host: str
    #: The payload types of the sound and, if there is one, of the keypad.
    codec: int
    keypad: int | None
    is_sending: bool = True
    is_listening: bool = True


@dataclass(frozen=True)
class Speech:
    """Play this after what is waiting. All of it is played, however early it comes."""

    pcm: bytes


@dataclass(frozen=True)
class Voice:
    """Play this, which someone is saying now. It is hurried if it falls behind."""

    pcm: bytes


@dataclass(frozen=True)
class Mark:
    """A place in the speech. It is sent back when everything before it has been played."""

    number: int


class Order(enum.Enum):
    PAUSE = enum.auto()
    RESUME = enum.auto()
    #: Drop all that is waiting to be played.
    CLEAR = enum.auto()
    #: Play the ringing tone whenever there is nothing else.
    RING = enum.auto()
    STOP_RINGING = enum.auto()
    #: Close once everything has been played.
    FINISH = enum.auto()
    CLOSE = enum.auto()


# From the sound's process


@dataclass(frozen=True)
class Opened:
    #: None if every port is taken.
    port: int | None


@dataclass(frozen=True)
class Heard:
    pcm: bytes


@dataclass(frozen=True)
class Pressed:
    key: str


@dataclass(frozen=True)
class Closed:
    """The ports have been given up, as ordered or because the far end has gone. Nothing follows."""


Command = Terms | Speech | Voice | Mark | Order
News = Heard | Pressed | Mark | Closed


def packed(message: object) -> bytes:
    """Encodes a message for the pipe, which only these two processes can write to."""
    data = pickle.dumps(message)
    return len(data).to_bytes(_LENGTH_BYTES) + data


async def read_packed(pipe: asyncio.StreamReader) -> Any:
    """Waits for the pipe's next message. None means that the other process has ended."""
    try:
        length = int.from_bytes(await pipe.readexactly(_LENGTH_BYTES))
        return pickle.loads(await pipe.readexactly(length))
    except (asyncio.IncompleteReadError, ConnectionError):
        return None
