"""A domain as its files describe it, and what passes between a dialogue's parts in a turn."""

from dialogue.definition._acts import caller_act, reply_act
from dialogue.definition._domain import (
    GREETING,
    Domain,
    Label,
    Sentence,
    Tagged,
    Thresholds,
    class_token,
)
from dialogue.definition._domain_files import SHIPPED_DOMAINS, languages_of, load_domain
from dialogue.definition._turn import (
    CONFIRMATION,
    OPERATOR,
    Callee,
    Card,
    Exchange,
    JsonObject,
    Meaning,
    Message,
    Record,
    Reply,
    SlotValue,
    json_value,
)
from dialogue.definition._wording import Wording, capitalised, fields_of

__all__ = [
    "CONFIRMATION",
    "GREETING",
    "OPERATOR",
    "SHIPPED_DOMAINS",
    "Callee",
    "Card",
    "Domain",
    "Exchange",
    "JsonObject",
    "Label",
    "Meaning",
    "Message",
    "Record",
    "Reply",
    "Sentence",
    "SlotValue",
    "Tagged",
    "Thresholds",
    "Wording",
    "caller_act",
    "capitalised",
    "class_token",
    "fields_of",
    "json_value",
    "languages_of",
    "load_domain",
    "reply_act",
]
