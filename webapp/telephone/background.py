"""Work that runs beside the event loop's other work."""

import asyncio
import contextlib
import logging
from collections.abc import Callable, Coroutine
from typing import Any

from django.db import Error as DatabaseError

from webapp.calls.threads import in_thread

log = logging.getLogger(__name__)


class Tasks:
    """Tasks that each fail alone, and are logged when they do."""

    def __init__(self) -> None:
        self._running: set[asyncio.Task[None]] = set()

    def start(self, work: Coroutine[Any, Any, None]) -> None:
        self._running.add(task := asyncio.create_task(work))
        task.add_done_callback(self._forget)

    async def wait(self, seconds: float) -> None:
        """Waits until they have all ended, or for this long."""
        if self._running:
            await asyncio.wait(self._running, timeout=seconds)

    async def cancel(self) -> None:
        """Cancels them, and waits while they clean up."""
        for task in self._running:
            task.cancel()
        if self._running:
            await asyncio.wait(self._running)

    def _forget(self, task: asyncio.Task[None]) -> None:
        self._running.discard(task)
        if not task.cancelled() and (error := task.exception()):
            log.error("A task of the telephone failed", exc_info=error)


async def record(action: Callable[[], object]) -> None:
    """Stores something for the admin's page. The telephone goes on if the database is away."""
    with contextlib.suppress(DatabaseError):
        await in_thread(action)


async def until_set(event: asyncio.Event, at_most_seconds: float) -> None:
    """Waits for an event, which Redis may have lost, and clears it."""
    with contextlib.suppress(TimeoutError):
        async with asyncio.timeout(at_most_seconds):
            await event.wait()
    event.clear()
