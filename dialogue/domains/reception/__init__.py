"""A company's receptionist."""

import datetime as dt
from collections.abc import Callable, Sequence
from pathlib import Path

from dialogue._conversation import Conversation
from dialogue._domain_files import load_domain
from dialogue._edits import NO_EDITS, Edits
from dialogue.domains.reception._directory import Entry
from dialogue.domains.reception._policy import ReceptionPolicy
from dialogue.domains.reception._table import demo_directory, read_directory

__all__ = ["Entry", "demo_directory", "read_directory", "start_conversation"]


def start_conversation(
    directory: Callable[[], Sequence[Entry]], language: str = "es", *, _edits: Edits = NO_EDITS
) -> Conversation:
    """`directory` gives the entries as they are now."""
    domain = load_domain(Path(__file__).parent, language)
    return Conversation(ReceptionPolicy(domain, dt.datetime.now, _edits, directory))
