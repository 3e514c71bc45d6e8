"""Calls whose connection broke, kept for a moment in case the caller comes back."""

import asyncio

from channels.db import database_sync_to_async
from django.conf import settings

from webapp.calls.models import Call
from webapp.calls.session import CallSession

_held: dict[str, tuple[CallSession, asyncio.Task[None]]] = {}


def hold(session: CallSession) -> None:
    async def give_up() -> None:
        await asyncio.sleep(settings.CALL_HOLD_SECONDS)
        del _held[session.resume_key]
        await database_sync_to_async(session.end, thread_sensitive=False)(Call.Ending.DROPPED)

    _held[session.resume_key] = session, asyncio.create_task(give_up())


def pick_up(resume_key: str) -> CallSession | None:
    if resume_key not in _held:
        return None
    session, giving_up = _held.pop(resume_key)
    giving_up.cancel()
    return session
