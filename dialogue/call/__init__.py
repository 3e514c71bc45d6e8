"""A conversation from its greeting to its end, typed or spoken.

`dialogue.call.transport` says what carries a call, and `dialogue.call.testing` checks a carrier.
"""

from dialogue.call._conversation import MAX_TURN_CHARACTERS, Conversation, start_conversation
from dialogue.call._keypad import Keypad
from dialogue.call._live_call import Answered, Event, LiveCall, RunningLate
from dialogue.call._ringing import stops_ringing
from dialogue.call._second_ear import SecondEar
from dialogue.call._states import CALL_TRANSITIONS, CallEvent, CallState, StateMachine

__all__ = [
    "CALL_TRANSITIONS",
    "MAX_TURN_CHARACTERS",
    "Answered",
    "CallEvent",
    "CallState",
    "Conversation",
    "Event",
    "Keypad",
    "LiveCall",
    "RunningLate",
    "SecondEar",
    "StateMachine",
    "start_conversation",
    "stops_ringing",
]
