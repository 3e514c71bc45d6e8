"""What the switchboard needs to know about people. `SWITCHBOARD_DIRECTORY` names who tells it.

An address is `operator`, `person:…` or `department:…`.
"""

from collections.abc import Mapping
from typing import Protocol

from django.conf import settings
from django.contrib.auth.models import User
from django.utils.module_loading import import_string


class Directory(Protocol):
    """The people and departments that can be rung, and who answers for each."""

    def has_address(self, address: str) -> bool:
        """Says whether a person or a department has this address now."""

    def addresses_of_user(self, user: User) -> set[str]:
        """Gives the addresses that an account answers for."""

    def seats(self) -> Mapping[str, str]:
        """Gives the names of those whom an admin can sit in for, by their seats' keys."""

    def addresses_of_seat(self, seat: str) -> set[str] | None:
        """Gives the addresses that a seat answers for, or None if `seat` is no seat's key."""

    def emails_for(self, address: str) -> list[str]:
        """Gives the emails to which a message for this address is sent."""

    def numbers_for(self, address: str) -> list[str]:
        """Gives the numbers of the telephones that ring for this address."""


def directory() -> Directory:
    """Gives the directory that `SWITCHBOARD_DIRECTORY` names."""
    found: Directory = import_string(settings.SWITCHBOARD_DIRECTORY)()
    return found
