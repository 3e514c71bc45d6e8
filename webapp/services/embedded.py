"""The embedded servers, shared by every command that runs on one home."""

import contextlib
import fcntl
from collections.abc import Iterator

from django.conf import settings
from django.core.management import CommandError

from webapp.core.home import Home
from webapp.services.postgres import Postgres
from webapp.services.processes import make_private_folder, postgres_account
from webapp.services.redis import Redis


@contextlib.contextmanager
def embedded_servers() -> Iterator[None]:
    """Start the embedded servers that are not running. The last command to leave stops them.

    The kernel drops a killed process's locks, so the next start adopts what it left behind.
    """
    home: Home = settings.HOME
    servers: list[Postgres | Redis] = []
    with contextlib.ExitStack() as stack:
        try:
            home.create()
            # One command at a time starts or stops the servers, and all that use them share a lock.
            turn = stack.enter_context(open(home.path / ".turn.lock", "a"))
            users = stack.enter_context(open(home.path / ".users.lock", "a"))
            if settings.EMBEDS_POSTGRES:
                servers.append(Postgres(home))
            if settings.EMBEDS_REDIS:
                servers.append(Redis(home))
            if servers:
                make_private_folder(home.sockets, postgres_account())
        except OSError as error:
            raise CommandError(f"Cannot keep data in {home.path}: {error}") from error
        fcntl.flock(turn, fcntl.LOCK_EX)
        fcntl.flock(users, fcntl.LOCK_SH)
        try:
            for server in servers:
                server.start()
            fcntl.flock(turn, fcntl.LOCK_UN)
            yield
        finally:
            fcntl.flock(turn, fcntl.LOCK_EX)
            fcntl.flock(users, fcntl.LOCK_UN)
            with contextlib.suppress(BlockingIOError):
                fcntl.flock(users, fcntl.LOCK_EX | fcntl.LOCK_NB)
                for server in servers:
                    server.stop()
