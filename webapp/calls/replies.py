"""A reply as the page gets it: its facts, and the fragments that htmx swaps in."""

import hashlib
import json

from django.template.loader import render_to_string

from dialogue import Card, Conversation, Exchange
from webapp.calls.lines import Line


def card_key(card: Card) -> str:
    """Names the choice and not its place, so that a late tap never picks something else."""
    return hashlib.sha256(json.dumps(dict(card.slots), default=str).encode()).hexdigest()[:12]


def choices_context(line: Line, conversation: Conversation) -> dict[str, object]:
    reply, language = conversation.reply, conversation.language.code
    cards = [{"key": card_key(c), "title": c.title, "detail": c.detail} for c in reply.cards]
    return {
        "cards": cards,
        "expects": reply.expects,
        "call_language": language,
        "answers": line.content(language).buttons,
    }


def reply_message(
    line: Line, caller: str, conversation: Conversation, exchange: Exchange | None
) -> dict[str, object]:
    reply = conversation.reply
    context = choices_context(line, conversation) | {
        "reply": reply,
        "exchange": exchange,
        "line": line,
    }
    if reply.outcome:
        context |= line.receipts(caller)
    return {
        "type": "reply",
        **(
            exchange.as_json()
            if exchange and exchange.intent
            else {"reply": reply.text, "expects": reply.expects}
        ),
        "language": conversation.language.code,
        "cards": context["cards"],
        "takes_message": reply.takes_message,
        "html": render_to_string("calls/_reply.html", context),
    }
