"""The directory as the dialogue and the switchboard see it."""

import functools
from collections.abc import Sequence

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet

from dialogue.domains import reception
from dialogue.domains.reception import department_address
from webapp.core.revisions import revision
from webapp.reception.models import DemoLoaded, Entry


def entries(rows: QuerySet[Entry] | None = None) -> list[reception.Entry]:
    rows = Entry.objects.all() if rows is None else rows
    return list(map(reception.Entry._make, rows.order_by("pk").values_list("pk", *Entry.DETAILS)))


def current_entries() -> Sequence[reception.Entry]:
    return _entries_at(revision(Entry))


@functools.lru_cache(maxsize=1)
def _entries_at(revision: object) -> Sequence[reception.Entry]:
    return tuple(entries())


def addresses_of(rows: QuerySet[Entry]) -> set[str]:
    """Their own, and their departments'."""
    found = entries(rows)
    departments = {department_address(entry.department) for entry in found if entry.department}
    return departments | {entry.callee.address for entry in found}


def emails_for(address: str) -> list[str]:
    """A department with no email of its own has those of its members."""
    found = [entry for entry in entries() if entry.email]
    own = [entry.email for entry in found if entry.callee.address == address]
    return own or [e.email for e in found if department_address(e.department) == address]


def as_row(entry: reception.Entry) -> Entry:
    return Entry(**{name: getattr(entry, name) for name in Entry.DETAILS})


def load_demo() -> None:
    if not settings.LOADS_DEMO or DemoLoaded.objects.exists():
        return
    with transaction.atomic():
        _row, is_first = DemoLoaded.objects.get_or_create(pk=1)
        if is_first and not Entry.objects.exists():
            Entry.objects.bulk_create(map(as_row, reception.demo_directory()))
            Entry.objects.update(is_demo=True)
