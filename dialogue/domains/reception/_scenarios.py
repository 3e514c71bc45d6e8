"""What simulated callers want from the receptionist."""

import datetime as dt
import functools
import random
from pathlib import Path

from dialogue.definition import SlotValue, load_domain
from dialogue.domains.reception._policy import ReceptionPolicy
from dialogue.domains.reception._table import demo_directory
from dialogue.management import UNCUSTOMISED, Scenario

_directory = functools.cache(demo_directory)


def scenario(chance: random.Random) -> Scenario:
    """Draws a simulated caller's goal: a transfer, a detail, a number to dial or a message."""
    domain = load_domain(Path(__file__).parent, "es")
    people = [entry for entry in _directory() if entry.name]
    values: dict[str, list[SlotValue]] = {
        "person": [entry.name for entry in people],
        "department": list(dict.fromkeys(entry.department for entry in people)),
        "field": list(domain.slots["field"].values),
        "number": [str(chance.randrange(600_000_000, 999_999_999)) for _ in range(3)],
    }
    intent, wanted = (
        chance.choice(["transfer", "transfer", "lookup", "dial", "message"]),
        chance.choice(people),
    )
    subject = "number" if intent == "dial" else chance.choice(["person"] * 3 + ["department"])
    truth = {"person": wanted.name, "department": wanted.department, "number": values["number"][0]}
    slots = {subject: truth[subject]}
    if intent == "lookup":
        slots["field"] = chance.choice(values["field"])
    part = chance.choice(wanted.name.split())
    namesakes: tuple[SlotValue, ...] = tuple(e.name for e in people if part in e.name.split())
    return Scenario(
        ReceptionPolicy(domain, dt.datetime.now, UNCUSTOMISED, _directory),
        intent,
        intent,
        slots,
        values,
        facts={"department": wanted.department} if subject == "person" else {},
        namesakes={"person": namesakes} if len(namesakes) > 1 else {},
    )
