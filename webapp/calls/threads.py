"""The threads in which the calls of one process do their work."""

import asyncio
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from django.db import connection

_Result = TypeVar("_Result")

_CHECK_DATABASE_SECONDS = 1.0
# A thread that takes longer, as when it waits for the database, gives up its place.
_PLACE_SECONDS = 0.15

_threads = ThreadPoolExecutor(8, "call")
_thread_state = threading.local()
# Threads that run at once spend more on passing the GIL round than on their work, so only two
# run at a time: one in Python, and one in a neural network.
_places = asyncio.Semaphore(2)


async def in_thread(action: Callable[[], _Result]) -> _Result:
    """Runs `action` in one of the calls' threads, and returns its result.

    These threads keep their database connections, since opening one would delay a reply.
    """

    def with_a_sound_connection() -> _Result:
        if (now := time.monotonic()) > getattr(_thread_state, "check_at", 0):
            _thread_state.check_at = now + _CHECK_DATABASE_SECONDS
            if connection.connection and not connection.is_usable():
                connection.close()
        return action()

    async with _places:
        result = asyncio.get_running_loop().run_in_executor(_threads, with_a_sound_connection)
        await asyncio.wait([result], timeout=_PLACE_SECONDS)
    return await result
