"""Understanding, dialogue management and wording. Nothing here knows of Django."""

from dialogue.call import Conversation, start_conversation
from dialogue.definition import Card, Exchange, Record, Reply
from dialogue.management import Actions, RefusalError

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
