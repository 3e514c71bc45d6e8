"""A cinema's box office."""

from dialogue._conversation import Conversation
from dialogue._domain import load_domain
from dialogue._policy import Clock
from dialogue.domains.cinema._box_office import (
    Booking,
    BoxOffice,
    Film,
    MemoryBoxOffice,
    Showing,
    UnavailableError,
)
from dialogue.domains.cinema._policy import CinemaPolicy
from dialogue.domains.cinema._programme import demo_programme, read_programme

__all__ = [
    "Booking",
    "BoxOffice",
    "Film",
    "MemoryBoxOffice",
    "Showing",
    "UnavailableError",
    "demo_programme",
    "read_programme",
    "start_conversation",
]


def start_conversation(box_office: BoxOffice, now: Clock, language: str = "es") -> Conversation:
    """`now` gives the cinema's wall-clock time, without a zone."""
    return Conversation(CinemaPolicy(load_domain("cinema", language), now, box_office))
