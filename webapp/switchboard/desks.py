"""A desk is someone's open staff page. It rings for the addresses that they answer for."""

from dataclasses import dataclass
from typing import Self, TypeVar

from django.contrib.auth.models import User
from django.db.models import Model, QuerySet

from dialogue.definition import OPERATOR
from webapp.reception.directory import addresses_of
from webapp.reception.models import Entry

_Row = TypeVar("_Row", bound=Model)


@dataclass(frozen=True)
class Desk:
    #: None is everyone's.
    addresses: frozenset[str] | None

    @classmethod
    def of(cls, user: User, seat: str = "") -> Self:
        """An admin answers for everyone, or sits in for the directory entry `seat`."""
        if not user.is_superuser:
            own = addresses_of(Entry.objects.filter(user=user))
            return cls(frozenset(own | ({OPERATOR} if user.is_staff else set())))
        if seat.isascii() and seat.isdecimal() and len(seat) < 18:
            return cls(frozenset(addresses_of(Entry.objects.filter(pk=seat))))
        return cls(None)

    def answers_for(self, address: str) -> bool:
        return self.addresses is None or address in self.addresses

    def own(self, rows: QuerySet[_Row]) -> QuerySet[_Row]:
        return rows if self.addresses is None else rows.filter(address__in=self.addresses)
