"""Understanding, dialogue management and wording. Nothing here knows of Django."""

from dialogue._conversation import Conversation, start_conversation
from dialogue._turn import Card, Exchange, Record, Reply
from dialogue.management._form import Actions, RefusalError

__all__ = [
    "Actions",
    "Card",
    "Conversation",
    "Exchange",
    "Record",
    "RefusalError",
    "Reply",
    "start_conversation",
]
