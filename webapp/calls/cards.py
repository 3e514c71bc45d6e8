"""The keys by which a caller picks one of a reply's cards, or its yes or its no."""

import hashlib
import json
from collections.abc import Iterable

from dialogue import Card


def cards_by_key(cards: Iterable[Card]) -> dict[str, Card]:
    """Gives each card its key, keeping their order.

    A key names the choice and not its place, so that a late tap never picks something else.
    """
    found: dict[str, Card] = {}
    for card in cards:
        key = hashlib.sha256(json.dumps(dict(card.slots), default=str).encode()).hexdigest()[:12]
        # Namesakes with no other details make the same choice, and are still both shown.
        while key in found:
            key += "+"
        found[key] = card
    return found


def answers_by_key(buttons: Iterable[str], turn: int) -> dict[str, str]:
    """Gives keys to the yes and the no of the reply to `turn`.

    They hold for that reply alone, so that a late tap never agrees to a question not yet seen.
    """
    return dict(zip((f"yes-{turn}", f"no-{turn}"), buttons, strict=False))
