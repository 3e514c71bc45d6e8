"""The two state machines of a call: where the call is, and who has the floor.

These tables hold every transition. An event that a state does not list is a bug, and raises.
"""

import enum
from collections.abc import Mapping
from typing import Generic, TypeVar

_State = TypeVar("_State", bound=enum.Enum)
_Event = TypeVar("_Event", bound=enum.Enum)


class StateMachine(Generic[_State, _Event]):
    """A state that changes only as a table of transitions allows. It starts in the first."""

    def __init__(self, transitions: Mapping[_State, Mapping[_Event, _State]]) -> None:
        self._transitions = transitions
        self._state = next(iter(transitions))

    @property
    def state(self) -> _State:
        return self._state

    def fire(self, event: _Event) -> None:
        """Moves to the state that `event` leads to."""
        if event not in self._transitions[self._state]:
            raise RuntimeError(f"{event} cannot happen in {self._state}.")
        self._state = self._transitions[self._state][event]


class CallState(enum.Enum):
    """Where a call is, from its start to its end."""

    #: It has no transport: it has just been dialled, or its connection broke in the dialogue.
    HELD = enum.auto()
    #: The caller is talking with the dialogue system.
    DIALOGUE = enum.auto()
    #: A transfer is ringing.
    RINGING = enum.auto()
    #: The caller is talking with a person.
    THROUGH = enum.auto()
    #: That person has hung up, and their last notes are still on their way to the caller.
    PARTING = enum.auto()
    #: The connection broke during a transfer. What the person does waits for the caller's return.
    HELD_RINGING = enum.auto()
    HELD_THROUGH = enum.auto()
    OVER = enum.auto()


class CallEvent(enum.Enum):
    """What moves a call from one `CallState` to another."""

    #: The call gets a transport, perhaps before its old one is known to be dead.
    CONNECT = enum.auto()
    #: Its transport ends with no hang-up.
    CUT = enum.auto()
    RING = enum.auto()
    ANSWER = enum.auto()
    #: Nobody answers, the caller stops the ringing, or the person's connection breaks.
    MISS = enum.auto()
    PERSON_HANGS_UP = enum.auto()
    END = enum.auto()


CALL_TRANSITIONS: Mapping[CallState, Mapping[CallEvent, CallState]] = {
    CallState.HELD: {
        CallEvent.CONNECT: CallState.DIALOGUE,
        CallEvent.END: CallState.OVER,
    },
    CallState.DIALOGUE: {
        CallEvent.CONNECT: CallState.DIALOGUE,
        CallEvent.CUT: CallState.HELD,
        CallEvent.RING: CallState.RINGING,
        CallEvent.END: CallState.OVER,
    },
    CallState.RINGING: {
        CallEvent.CONNECT: CallState.RINGING,
        CallEvent.CUT: CallState.HELD_RINGING,
        CallEvent.ANSWER: CallState.THROUGH,
        CallEvent.MISS: CallState.DIALOGUE,
        CallEvent.END: CallState.OVER,
    },
    CallState.THROUGH: {
        CallEvent.CONNECT: CallState.THROUGH,
        CallEvent.CUT: CallState.HELD_THROUGH,
        CallEvent.MISS: CallState.DIALOGUE,
        CallEvent.PERSON_HANGS_UP: CallState.PARTING,
        CallEvent.END: CallState.OVER,
    },
    CallState.PARTING: {
        CallEvent.CONNECT: CallState.THROUGH,
        CallEvent.CUT: CallState.HELD_THROUGH,
        CallEvent.END: CallState.OVER,
    },
    CallState.HELD_RINGING: {
        CallEvent.CONNECT: CallState.RINGING,
        CallEvent.END: CallState.OVER,
    },
    CallState.HELD_THROUGH: {
        CallEvent.CONNECT: CallState.THROUGH,
        CallEvent.END: CallState.OVER,
    },
    CallState.OVER: {},
}


class Floor(enum.Enum):
    """Who is speaking, within the dialogue."""

    #: Nobody is, and a long silence will be asked about.
    FREE = enum.auto()
    REPLY = enum.auto()
    CALLER = enum.auto()
    #: The caller has begun over the reply, which plays on in case it is only an "ajá".
    BOTH = enum.auto()
    #: The caller has begun over the reply, which is paused.
    INTERRUPTED = enum.auto()
    #: The reply was paused in vain too often, and now plays to its end with the microphone ignored.
    REPLY_ALONE = enum.auto()


class FloorEvent(enum.Enum):
    """What moves the `Floor`."""

    REPLY_SOUNDS = enum.auto()
    REPLY_ENDS = enum.auto()
    SPEECH_BEGINS = enum.auto()
    #: What is being said over the reply sounds like a turn.
    BARGE_IN = enum.auto()
    #: What was said over the reply turned out to be no turn.
    ASIDE = enum.auto()
    TOO_MANY_ASIDES = enum.auto()
    #: A turn is answered or abandoned, whether it was spoken, typed or tapped.
    TURN_OVER = enum.auto()


FLOOR_TRANSITIONS: Mapping[Floor, Mapping[FloorEvent, Floor]] = {
    Floor.FREE: {
        FloorEvent.REPLY_SOUNDS: Floor.REPLY,
        FloorEvent.REPLY_ENDS: Floor.FREE,
        FloorEvent.SPEECH_BEGINS: Floor.CALLER,
        FloorEvent.TURN_OVER: Floor.FREE,
    },
    Floor.REPLY: {
        FloorEvent.REPLY_SOUNDS: Floor.REPLY,
        FloorEvent.REPLY_ENDS: Floor.FREE,
        FloorEvent.SPEECH_BEGINS: Floor.BOTH,
        FloorEvent.TOO_MANY_ASIDES: Floor.REPLY_ALONE,
        FloorEvent.TURN_OVER: Floor.FREE,
    },
    Floor.CALLER: {
        FloorEvent.REPLY_ENDS: Floor.CALLER,
        FloorEvent.TURN_OVER: Floor.FREE,
    },
    Floor.BOTH: {
        FloorEvent.REPLY_ENDS: Floor.BOTH,
        FloorEvent.BARGE_IN: Floor.INTERRUPTED,
        FloorEvent.ASIDE: Floor.REPLY,
        FloorEvent.TURN_OVER: Floor.FREE,
    },
    Floor.INTERRUPTED: {
        FloorEvent.REPLY_ENDS: Floor.INTERRUPTED,
        FloorEvent.ASIDE: Floor.REPLY,
        FloorEvent.TURN_OVER: Floor.FREE,
    },
    Floor.REPLY_ALONE: {
        FloorEvent.REPLY_ENDS: Floor.FREE,
        FloorEvent.TURN_OVER: Floor.FREE,
    },
}
