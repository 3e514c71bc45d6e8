"""Bringing the database to where the site can start."""

import secrets

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection, transaction

from webapp.core.locks import Lock
from webapp.services.samples import load_samples

ADMIN_NAME = "admin"


def prepare_database() -> str | None:
    """Migrate the database. If nobody has an account, make the admin's and return its password."""
    try:
        connection.ensure_connection()
    except OperationalError as error:
        raise CommandError(f"Cannot reach the database: {error}") from error
    try:
        _require_utf8()
        # Several sites may start on one database at once. Closing the connection frees the lock.
        connection.cursor().execute("SELECT pg_advisory_lock(%s)", [int(Lock.SET_UP)])
        call_command("migrate", interactive=False, verbosity=0)
        if User.objects.exists():
            return None
        password = secrets.token_urlsafe(12)
        with transaction.atomic():
            admin = User.objects.create_superuser(ADMIN_NAME, password=password)
            if settings.LOADS_SAMPLES:
                load_samples(admin)
        return password
    finally:
        connection.close()


def _require_utf8() -> None:
    """Refuses any other encoding, in which PostgreSQL could not index a text for search."""
    (encoding,) = connection.cursor().execute("SHOW server_encoding").fetchone()
    if encoding != "UTF8":
        raise CommandError(
            f"The database's encoding is {encoding}, and must be UTF8. Make one with"
            " `createdb --encoding=UTF8 --template=template0`; `pg_dump` can move data into it."
        )
