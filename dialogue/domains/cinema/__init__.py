"""A cinema's box office."""

from pathlib import Path

from dialogue._conversation import Conversation
from dialogue._domain_files import load_domain
from dialogue._edits import NO_EDITS, Edits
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
from dialogue.management._policy import Clock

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


def start_conversation(
    box_office: BoxOffice, now: Clock, language: str = "es", *, _edits: Edits = NO_EDITS
) -> Conversation:
    """`now` gives the cinema's wall-clock time, without a zone."""
    domain = load_domain(Path(__file__).parent, language)
    return Conversation(CinemaPolicy(domain, now, _edits, box_office))
