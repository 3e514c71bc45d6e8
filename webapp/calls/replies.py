"""A reply as the page gets it: its facts, and the fragments that htmx swaps in."""

import hashlib
import json

from django.template.loader import render_to_string

from dialogue import Card, Exchange, Reply
from webapp.calls.lines import CALL_LANGUAGE, Line


def card_key(card: Card) -> str:
    """Names the choice and not its place, so that a late tap never picks something else."""
    return hashlib.sha256(json.dumps(dict(card.slots), default=str).encode()).hexdigest()[:12]


def choices_context(reply: Reply) -> dict[str, object]:
    cards = [{"key": card_key(c), "title": c.title, "detail": c.detail} for c in reply.cards]
    return {"cards": cards, "expects": reply.expects, "call_language": CALL_LANGUAGE}


def reply_message(
    line: Line, caller: str, reply: Reply, exchange: Exchange | None
) -> dict[str, object]:
    context = choices_context(reply) | {"reply": reply, "exchange": exchange, "line": line}
    if reply.outcome:
        context |= line.receipts(caller)
    return {
        "type": "reply",
        **(
            exchange.as_json()
            if exchange and exchange.intent
            else {"reply": reply.text, "expects": reply.expects}
        ),
        "cards": context["cards"],
        "takes_message": reply.takes_message,
        "html": render_to_string("calls/reply.html", context),
    }
