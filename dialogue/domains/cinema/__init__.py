"""A cinema's box office."""

from pathlib import Path

from dialogue.call import Conversation
from dialogue.definition import load_domain
from dialogue.domains.cinema._box_office import (
    Booking,
    BoxOffice,
    ChangingBoxOffice,
    Film,
    MemoryBoxOffice,
    Showing,
    UnavailableError,
    new_code,
)
from dialogue.domains.cinema._policy import CinemaPolicy
from dialogue.domains.cinema._programme import (
    COLUMNS,
    DEMO_DAYS,
    demo_programme,
    programme_rows,
    read_programme,
)
from dialogue.management import UNCUSTOMISED, Clock, Customisation

__all__ = [
    "COLUMNS",
    "DEMO_DAYS",
    "Booking",
    "BoxOffice",
    "ChangingBoxOffice",
    "Film",
    "MemoryBoxOffice",
    "Showing",
    "UnavailableError",
    "demo_programme",
    "new_code",
    "programme_rows",
    "read_programme",
    "start_conversation",
]


def start_conversation(
    box_office: BoxOffice,
    now: Clock,
    language: str = "es",
    *,
    _customisation: Customisation = UNCUSTOMISED,
) -> Conversation:
    """Starts a call to a cinema. `now` gives its wall-clock time, without a zone."""
    domain = load_domain(Path(__file__).parent, language)
    return Conversation(CinemaPolicy(domain, now, _customisation, box_office))
