"""What the worker tidies from time to time."""

from django.contrib.sessions.backends.db import SessionStore


def delete_expired_sessions() -> None:
    """Deletes the sessions that have expired, which also tells any desk that was open in one."""
    SessionStore.clear_expired()
