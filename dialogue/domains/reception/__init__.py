"""A company's receptionist."""

import datetime as dt
from collections.abc import Callable, Sequence
from pathlib import Path

from dialogue.call import Conversation
from dialogue.definition import load_domain
from dialogue.domains.reception._directory import Entry, department_address
from dialogue.domains.reception._policy import ReceptionPolicy
from dialogue.domains.reception._table import (
    COLUMNS,
    demo_directory,
    directory_rows,
    read_directory,
)
from dialogue.management import UNCUSTOMISED, Customisation

__all__ = [
    "COLUMNS",
    "Entry",
    "demo_directory",
    "department_address",
    "directory_rows",
    "read_directory",
    "start_conversation",
]


def start_conversation(
    directory: Callable[[], Sequence[Entry]],
    language: str = "es",
    *,
    _customisation: Customisation = UNCUSTOMISED,
) -> Conversation:
    """Starts a call to a receptionist. `directory` gives the entries as they are now."""
    domain = load_domain(Path(__file__).parent, language)
    return Conversation(ReceptionPolicy(domain, dt.datetime.now, _customisation, directory))
