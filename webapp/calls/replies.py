"""A reply as the page gets it: its facts, and the fragments that htmx swaps in."""

from collections.abc import Mapping

from django.template.loader import render_to_string

from dialogue import Card
from dialogue.call.transport import ReplyStart
from webapp.calls.cards import answers_by_key
from webapp.calls.lines import Line


def choices_context(
    line: Line, language: str, cards: Mapping[str, Card], expects: str | None, turn: int = 0
) -> dict[str, object]:
    """Gives the context of `calls/_choices.html`: the cards, and the buttons for yes and no."""
    return {
        "cards": [
            {"key": key, "title": card.title, "detail": card.detail} for key, card in cards.items()
        ],
        "expects": expects,
        "call_language": language,
        "answers": answers_by_key(line.content(language).buttons, turn),
    }


def reply_fields(reply: ReplyStart, line: Line, caller: str) -> dict[str, object]:
    """Gives the fields of the socket's `reply` message, but for its resume key."""
    exchange = reply.exchange
    context = choices_context(line, reply.language, reply.cards, reply.expects, reply.turn)
    context |= {"reply": reply, "exchange": exchange, "line": line}
    if exchange and exchange.reply.outcome:
        context |= line.receipts(caller)
    return {
        **(
            exchange.as_json()
            if exchange and exchange.intent
            else {"reply": reply.text, "expects": reply.expects}
        ),
        "turn": reply.turn,
        "language": reply.language,
        "sample_rate": reply.rate_hz,
        "cards": context["cards"],
        "takes_message": reply.takes_message,
        "html": render_to_string("calls/_reply.html", context),
    }
