"""Dialogue acts: what a turn does in the conversation, whatever it is about."""

from collections.abc import Mapping

from dialogue.definition._domain import GREETING, Task
from dialogue.definition._turn import (
    COMPLAINT,
    CONFIRMATION,
    IDENTITY,
    MESSAGE,
    QUESTION,
    Meaning,
    Reply,
)

_GENERIC = {
    "yes": "yes",
    "no": "no",
    "goodbye": "closing",
    "repeat": "question",
    "help": "question",
    "restart": "request",
    "operator": "request",
    QUESTION: "question",
    IDENTITY: "question",
    COMPLAINT: "request",
    MESSAGE: "request",
    "unknown": "undefined",
}


def caller_act(meaning: Meaning, asked: Reply, tasks: Mapping[str, Task]) -> str:
    """Names the dialogue act of a caller's turn, which followed the reply `asked`."""
    if task := tasks.get(meaning.intent):
        is_answer = task.confirm and asked.task == meaning.intent and asked.expects in meaning.slots
        return "answer" if is_answer else "request" if task.confirm else "question"
    if meaning.intent == GREETING and not meaning.informs:
        return "opening"
    if meaning.intent in _GENERIC:
        return _GENERIC[meaning.intent]
    changes = meaning.rejected or any(
        asked.states.get(slot, value) != value for slot, value in meaning.slots.items()
    )
    return "correction" if changes else "answer"


def reply_act(reply: Reply) -> str:
    """Names the dialogue act of a reply."""
    if reply.ends_call:
        return "closing"
    if reply.is_repair:
        return "repair"
    if reply.outcome:
        return "result"
    if reply.expects == CONFIRMATION:
        return "confirmation"
    return "question" if reply.expects or reply.takes_message else "new_query"
