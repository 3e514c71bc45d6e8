"""PostgreSQL's advisory locks, which every process of a site shares."""

import contextlib
import enum
from collections.abc import Iterator

from django.db import connection


@enum.unique
class Lock(enum.IntEnum):
    """The site's fixed locks, listed together so that no two have one number."""

    SET_UP = 0x10C0
    HOUSEKEEPING = 0x10C1
    DIRECTORY = 0x10C2
    PROGRAMME = 0x10C3
    #: Shared by the web and worker processes that are running.
    LIVE_SITE = 0x10C4
    WORDING = 0x10C5
    ANSWERS = 0x10CA
    FIRST_DOWNLOAD = 0x10CD
    TELEPHONE_FAILURES = 0x10D8


def lock_until_commit(lock: Lock) -> None:
    """Wait for a lock, and keep it until the current transaction ends."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s)", [int(lock)])


@contextlib.contextmanager
def locked(number: int) -> Iterator[None]:
    """Wait for a lock, and keep it through the block, whatever transactions run inside."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [int(number)])
    try:
        yield
    finally:
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [int(number)])
