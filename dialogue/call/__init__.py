"""A conversation from its greeting to its end, typed or spoken."""

from dialogue.call._conversation import MAX_TURN_CHARACTERS, Conversation, start_conversation
from dialogue.call._live_call import (
    Answered,
    Event,
    Hearing,
    Interrupted,
    LiveCall,
    Resumed,
    TurnEnded,
)

__all__ = [
    "MAX_TURN_CHARACTERS",
    "Answered",
    "Conversation",
    "Event",
    "Hearing",
    "Interrupted",
    "LiveCall",
    "Resumed",
    "TurnEnded",
    "start_conversation",
]
