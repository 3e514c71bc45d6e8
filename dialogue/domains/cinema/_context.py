"""What a turn asks of the cinema, given what the call has been about.

The models read each turn alone. "¿No hay nada más tarde?" sounds to them like a goodbye, and only
the showing just proposed makes it a request for another.
"""

from typing import NamedTuple

from dialogue.definition import QUESTION, Meaning
from dialogue.domains.cinema._wishes import Superlative

#: The details that ask for a fact about a showing, and so leave its time as it is.
FACTS = frozenset(["ending", "length", "place"])
#: The details that "¿y la de las seis?" asks about again.
FOLLOWED_UP = FACTS | {"rating"}
# The intents that the models give to a turn whose subject they cannot see.
_VAGUE = (QUESTION, "unknown", "inform")


class Focus(NamedTuple):
    """What the call is about just now."""

    goal: str | None
    has_film: bool
    has_time: bool
    #: The facts that the last request asked for.
    asked: set[str]
    #: A booking has been made or found, and nothing else has been begun since.
    is_after_booking: bool


def intent_in_context(meaning: Meaning, focus: Focus) -> str:
    """Returns a turn's intent, which is its own unless its details and the focus say otherwise."""
    intent, details = meaning.intent, meaning.details
    is_answered = bool(meaning.answer and meaning.answer.is_sure)
    has_film = focus.has_film or "film" in meaning.slots
    has_superlative = not details.isdisjoint(Superlative)
    is_retiming = not details.isdisjoint({"later", "earlier"})
    wants_other_time = focus.has_time and is_retiming
    is_unclear = intent in (*_VAGUE, "no") and not is_answered
    if focus.is_after_booking and is_unclear and (is_retiming or "amends" in details):
        return "change"
    if is_unclear and meaning.is_question and Superlative.CHEAPEST in details:
        return "price"
    if is_unclear and "advice" in details and not has_film:
        return "list_films"
    is_about_order = "indifferent" in details or (
        has_film and (is_retiming or "seats_left" in details)
    )
    if is_unclear and is_about_order and focus.goal == "book":
        return "inform"
    if intent == "inform" and meaning.is_question and focus.goal and focus.asked:
        return focus.goal
    if wants_other_time and intent in (QUESTION, "unknown") and not is_answered:
        return "inform"
    is_booking = focus.goal in ("book", "change") and "another_film" not in details
    if wants_other_time and is_booking and intent in ("list_films", "showtimes"):
        return "inform"
    if wants_other_time and intent == "goodbye" and meaning.is_question:
        return "inform"
    is_other_showing = not meaning.given.isdisjoint({"film", "date", "time"})
    if intent == "change" and "more_tickets" in details and is_other_showing:
        return "book"
    if intent == "film_info" and has_superlative and "film" not in meaning.slots:
        return "list_films"
    if "another_film" in details and focus.has_film and intent in ("unknown", "film_info"):
        return intent if "film" in meaning.given else "list_films"
    if not (has_film and meaning.is_question):
        return intent
    if is_unclear and "plot" in details:
        return "film_info"
    if intent in _VAGUE and meaning.age is not None and "paying" not in details:
        return "film_info"
    is_search = meaning.bounds or meaning.most_minutes or has_superlative
    if details & FACTS and intent in (*_VAGUE, "list_films") and not (is_search or is_answered):
        return "film_info"
    return intent
