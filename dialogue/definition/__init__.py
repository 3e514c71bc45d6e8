"""A domain as its files describe it, and what passes between a dialogue's parts in a turn."""

from dialogue.definition._acts import caller_act, reply_act
from dialogue.definition._domain import (
    GREETING,
    Domain,
    Label,
    Thresholds,
    as_written,
)
from dialogue.definition._domain_files import SHIPPED_DOMAINS, languages_of, load_domain
from dialogue.definition._grammar import Sentence, Tagged, class_token
from dialogue.definition._phrases import Phrases, Span, explanations
from dialogue.definition._turn import (
    CONFIRMATION,
    MESSAGE,
    OPERATOR,
    Addition,
    Assent,
    Callee,
    Card,
    Exchange,
    JsonObject,
    Meaning,
    Message,
    Proposal,
    Record,
    Reply,
    SlotValue,
    json_value,
)
from dialogue.definition._wording import Wording, capitalised, fields_of

__all__ = [
    "CONFIRMATION",
    "GREETING",
    "MESSAGE",
    "OPERATOR",
    "SHIPPED_DOMAINS",
    "Addition",
    "Assent",
    "Callee",
    "Card",
    "Domain",
    "Exchange",
    "JsonObject",
    "Label",
    "Meaning",
    "Message",
    "Phrases",
    "Proposal",
    "Record",
    "Reply",
    "Sentence",
    "SlotValue",
    "Span",
    "Tagged",
    "Thresholds",
    "Wording",
    "as_written",
    "caller_act",
    "capitalised",
    "class_token",
    "explanations",
    "fields_of",
    "json_value",
    "languages_of",
    "load_domain",
    "reply_act",
]
