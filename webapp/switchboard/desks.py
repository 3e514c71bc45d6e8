"""A desk is someone's open staff page. It rings for the addresses that they answer for."""

from dataclasses import dataclass
from typing import Self, TypeVar

from django.contrib.auth.models import User
from django.db.models import Model, QuerySet

from dialogue.definition import OPERATOR
from webapp.switchboard.directory import directory

_Row = TypeVar("_Row", bound=Model)


@dataclass(frozen=True)
class Desk:
    """The addresses whose transfers and messages one person takes."""

    #: The addresses that it answers for. None is everyone's.
    addresses: frozenset[str] | None

    @classmethod
    def of(cls, user: User, seat: str = "") -> Self:
        """Gives a user's desk. An admin answers for everyone, or sits in for `seat`."""
        if user.is_superuser:
            addresses = directory().addresses_of_seat(seat)
            return cls(None if addresses is None else frozenset(addresses))
        own = directory().addresses_of_user(user)
        return cls(frozenset(own | ({OPERATOR} if user.is_staff else set())))

    def answers_for(self, address: str) -> bool:
        return self.addresses is None or address in self.addresses

    def own(self, rows: QuerySet[_Row]) -> QuerySet[_Row]:
        """Narrows transfers or messages to those that this desk may see."""
        return rows if self.addresses is None else rows.filter(address__in=self.addresses)
