"""Understanding, dialogue management and wording. Nothing here knows of Django."""

from dialogue._conversation import Conversation
from dialogue._turn import Card, Exchange, Reply

__all__ = ["Card", "Conversation", "Exchange", "Reply"]
