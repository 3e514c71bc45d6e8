"""Knowing whether a site is running on the database, from this machine or any other.

Each web and worker process shares one lock for as long as it lives. PostgreSQL drops the lock of a
process that is killed, so nothing is ever left to clear away.
"""

import contextlib
import os
import socket
import threading
from collections.abc import Iterator

from django.db import Error, connection

from recognizer import InputError
from webapp.core.locks import Lock

_CHECK_EVERY_SECONDS = 2
# Without this, PostgreSQL takes hours to notice that a machine has lost its power.
_KEEP_ALIVE_SECONDS = 30


@contextlib.contextmanager
def running_as(command: str) -> Iterator[None]:
    """Count this process as part of a live site. It first waits for any restore to end."""
    name = f"{command}, process {os.getpid()} on {socket.gethostname()}"
    has_tried = threading.Event()
    has_ended = threading.Event()
    threading.Thread(target=_hold, args=(name, has_tried, has_ended), daemon=True).start()
    try:
        has_tried.wait()
        yield
    finally:
        has_ended.set()


def _hold(name: str, has_tried: threading.Event, has_ended: threading.Event) -> None:
    """Hold the lock on this thread's own connection, and take it again if the database restarts."""
    while not has_ended.is_set():
        try:
            with connection.cursor() as cursor:
                cursor.execute("SELECT set_config('application_name', %s, false)", [name])
                cursor.execute(f"SET tcp_keepalives_idle = {_KEEP_ALIVE_SECONDS}")
                cursor.execute("SELECT pg_advisory_lock_shared(%s)", [int(Lock.LIVE_SITE)])
                has_tried.set()
                while not has_ended.wait(_CHECK_EVERY_SECONDS):
                    cursor.execute("SELECT 1")
        except Error:
            pass  # The process's own work reports that the database is away.
        finally:
            has_tried.set()
            connection.close()
        has_ended.wait(_CHECK_EVERY_SECONDS)


@contextlib.contextmanager
def site_stopped() -> Iterator[None]:
    """Refuse if a site is running, and keep one from starting until the block ends."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_lock(%s)", [int(Lock.LIVE_SITE)])
        if not cursor.fetchone()[0]:
            raise InputError(
                f"The database is in use ({'; '.join(_holders())}). "
                "Stop every `serve` and `worker` first."
            )
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [int(Lock.LIVE_SITE)])


def _holders() -> list[str]:
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid)"
            " WHERE locktype = 'advisory' AND objid = %s AND datname = current_database()"
            " AND granted ORDER BY 1",
            [int(Lock.LIVE_SITE)],
        )
        return [name or "another restore" for (name,) in cursor.fetchall()]
