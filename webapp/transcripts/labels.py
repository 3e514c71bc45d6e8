"""The intent and slots of a call's turn, as annotators correct them."""

import datetime as dt
import itertools
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from dialogue.definition import Domain
from recognizer import InputError
from recognizer.files import plain_line
from webapp.calls.lines import find_line
from webapp.transcripts.models import Recording

_INPUT_TYPES = {"date": "date", "time": "time", "count": "number"}
_MAX_VALUE_CHARACTERS = 200


def label_fields(recording: Recording) -> dict[str, object] | None:
    """Give the editor the intents, each slot's type of input and what each turn answered."""
    if not (recording.call and (domain := _domain(recording))):
        return None
    # From a message on, the site's replies may read it back, and it is not for annotators.
    turns = itertools.takewhile(
        lambda turn: (turn.outcome or {}).get("action") != "message", recording.call.turns.all()
    )
    return {
        "intents": domain.intent_names,
        "slots": {name: _INPUT_TYPES.get(slot.kind, "text") for name, slot in domain.slots.items()},
        "prompts": {str(turn.segment_id): asked.reply for asked, turn in itertools.pairwise(turns)},
    }


def checked_labels(recording: Recording, labels: Mapping[str, Any]) -> dict[str, object]:
    """Check an intent and its slots, and return them in the form that the dialogue gives."""
    domain = _domain(recording)
    try:
        if not domain or labels["intent"] not in domain.intent_names:
            raise ValueError
        slots = {
            name: _value(domain.slots[name].kind, value) for name, value in labels["slots"].items()
        }
    except (KeyError, ValueError, TypeError, AttributeError):
        raise InputError(_("The intent or a slot is not valid for this call.")) from None
    return {"intent": labels["intent"], "slots": slots}


def _value(kind: str, value: object) -> str | int:
    text = plain_line(str(value))[:_MAX_VALUE_CHARACTERS]
    if kind == "date":
        return dt.date.fromisoformat(text).isoformat()
    if kind == "time":
        return f"{dt.time.fromisoformat(text):%H:%M}"
    return int(text) if kind == "count" else text


def _domain(recording: Recording) -> Domain | None:
    line = find_line(recording.call.domain) if recording.call else None
    return line.content(recording.language) if line else None
