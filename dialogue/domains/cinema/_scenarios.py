"""What simulated callers want from the cinema."""

import datetime as dt
import functools
import random
from pathlib import Path

from dialogue.definition import SlotValue, load_domain
from dialogue.domains.cinema._box_office import MemoryBoxOffice, Showing
from dialogue.domains.cinema._policy import CinemaPolicy
from dialogue.domains.cinema._programme import demo_programme
from dialogue.domains.cinema._wishes import slots_of
from dialogue.management import UNCUSTOMISED, Scenario

_NOW = dt.datetime(2027, 1, 11, 9)
_CANCELLING_SHARE = 0.2


@functools.cache
def _week() -> tuple[list[Showing], dict[str, list[SlotValue]]]:
    showings = [s for s in demo_programme(_NOW.date()) if (s.starts - _NOW).days < 7]
    described = [slots_of(showing) for showing in showings]
    values = {slot: list(dict.fromkeys(each[slot] for each in described)) for slot in described[0]}
    return showings, values | {"seats": list(range(1, 9))}


def scenario(chance: random.Random) -> Scenario:
    """Draws a simulated caller's goal: to book a showing, or to cancel a booking."""
    showings, values = _week()
    box_office = MemoryBoxOffice(showings)
    # A misheard code may be somebody else's.
    codes: list[SlotValue] = [box_office.book(chance.choice(showings), 2).code for _ in range(2)]
    values = values | {"code": [*codes, "012345", "054321", "098765"]}
    domain = load_domain(Path(__file__).parent, "es")
    policy = CinemaPolicy(domain, lambda: _NOW, UNCUSTOMISED, box_office)
    if chance.random() < _CANCELLING_SHARE:
        return Scenario(policy, "cancel", "cancelled", {"code": codes[0]}, values)
    slots = slots_of(chance.choice(showings)) | {"seats": chance.randint(1, 6)}
    facts = {slot: slots.pop(slot) for slot in ("genre", "venue")}
    return Scenario(policy, "book", "booked", slots, values, facts)
