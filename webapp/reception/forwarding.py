"""Keeping messages with their recipients when the directory changes.

A person's address holds their entry's id, and so outlasts any edit. A department is only a name on
its members' entries, so its messages have to follow them when that name goes.
"""

import contextlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from django.db import transaction

from dialogue.definition import OPERATOR
from dialogue.domains.reception import Entry, department_address
from webapp.core.locks import Lock, lock_until_commit
from webapp.reception.directory import addresses_of, entries
from webapp.switchboard.forwarding import forward


@contextlib.contextmanager
def changing_directory() -> Iterator[None]:
    """Makes a change to the entries, one at a time, and forwards the messages that it strands."""
    with transaction.atomic():
        lock_until_commit(Lock.DIRECTORY)
        before = entries()
        yield
        if (after := entries()) != before:
            forward(_new_addresses(before, after))


def new_departments(before: Sequence[Entry], after: Sequence[Entry]) -> dict[str, str]:
    """Finds the departments that everyone has left, and where most of them went, by address.

    A department's own entry counts as its staff only if it has no people.
    """
    now = {entry.id: entry for entry in after}
    staffed = {department_address(entry.department) for entry in after if entry.name}
    members = defaultdict(list)
    for entry in before:
        if entry.department:
            members[department_address(entry.department)].append(entry)
    moves = {}
    for address in members.keys() - staffed:
        staff = [entry for entry in members[address] if entry.name] or members[address]
        went_to = Counter(
            department_address(now[entry.id].department)
            for entry in staff
            if entry.id in now and now[entry.id].department
        )
        if went_to and address not in went_to:
            moves[address] = went_to.most_common(1)[0][0]
    return moves


def _new_addresses(before: Sequence[Entry], after: Sequence[Entry]) -> dict[str, str]:
    """Maps each address that nobody answers for any more to the one that takes its messages."""
    gone = addresses_of(before) - addresses_of(after)
    return dict.fromkeys(gone, OPERATOR) | new_departments(before, after)
