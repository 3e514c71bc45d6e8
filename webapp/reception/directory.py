"""The directory as the dialogue and the switchboard see it."""

import functools
import re
from collections.abc import Callable, Iterable, Sequence

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from dialogue.domains import reception
from dialogue.domains.reception import department_address
from webapp.core.revisions import revision
from webapp.reception.models import DemoLoaded, Entry


def entries(rows: QuerySet[Entry] | None = None) -> list[reception.Entry]:
    """Reads these rows, or else all of them, as the dialogue's entries."""
    rows = Entry.objects.all() if rows is None else rows
    return list(map(reception.Entry._make, rows.order_by("pk").values_list("pk", *Entry.DETAILS)))


def current_entries() -> Sequence[reception.Entry]:
    """Gives every entry, reading them again only when the table has changed."""
    return _entries_at(revision(Entry))


@functools.lru_cache(maxsize=1)
def _entries_at(revision: object) -> Sequence[reception.Entry]:
    return tuple(entries())


def addresses_of(found: Iterable[reception.Entry]) -> set[str]:
    """Gives the entries' own addresses, and those of their departments."""
    addresses = set()
    for entry in found:
        addresses.add(entry.callee.address)
        if entry.department:
            addresses.add(department_address(entry.department))
    return addresses


class StaffDirectory:
    """The `switchboard.directory.Directory` of these entries. A seat's key is an entry's id."""

    def has_address(self, address: str) -> bool:
        return address in addresses_of(current_entries())

    def addresses_of_user(self, user: User) -> set[str]:
        return addresses_of(entries(Entry.objects.filter(user=user)))

    def seats(self) -> dict[str, str]:
        load_demo()
        return {str(entry.pk): str(entry) for entry in Entry.objects.all()}

    def addresses_of_seat(self, seat: str) -> set[str] | None:
        if not re.fullmatch(r"[0-9]{1,17}", seat):
            return None
        return addresses_of(entries(Entry.objects.filter(pk=seat)))

    def emails_for(self, address: str) -> list[str]:
        """Gives the address's own email. A department with none has those of its members."""
        return [entry.email for entry in _standing_for(address, lambda entry: entry.email)]

    def numbers_for(self, address: str) -> list[str]:
        """Gives the address's own extension. A department with none has those of its members."""
        return [entry.extension for entry in _standing_for(address, lambda entry: entry.extension)]


def _standing_for(address: str, detail: Callable[[reception.Entry], str]) -> list[reception.Entry]:
    """Finds an address's own entry if it has a detail, or else its members that have it."""
    found = list(filter(detail, entries()))
    own = [entry for entry in found if entry.callee.address == address]
    return own or [entry for entry in found if department_address(entry.department) == address]


def as_row(entry: reception.Entry) -> Entry:
    """Makes an unsaved row of one of the dialogue's entries."""
    return Entry(**{name: getattr(entry, name) for name in Entry.DETAILS})


def from_row(row: Entry) -> reception.Entry:
    """Makes one of the dialogue's entries of a row."""
    return reception.Entry(row.pk, *(getattr(row, name) for name in Entry.DETAILS))


def load_demo() -> None:
    """Fills an empty directory with the demo's people, once in the life of a site."""
    if not settings.LOADS_DEMO or DemoLoaded.objects.exists():
        return
    with transaction.atomic():
        _row, is_first = DemoLoaded.objects.get_or_create(pk=1)
        if is_first and not Entry.objects.exists():
            Entry.objects.bulk_create(map(as_row, reception.demo_directory()))
            Entry.objects.update(is_demo=True)


def has_only_demo_entries() -> bool:
    """Says whether the directory is still the demo's, with nobody added or edited."""
    return Entry.objects.exists() and not Entry.objects.filter(is_demo=False).exists()
