"""A call in progress. It outlives its socket, so that a caller who loses one can come back."""

import asyncio
import contextlib
import functools
import hashlib
import logging
import math
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from channels.layers import get_channel_layer
from django.conf import settings
from django.db import connection
from django.utils import translation
from django.utils.translation import gettext as _
from redis import RedisError

from webapp.calls import messages
from webapp.calls.messages import RefusedError
from webapp.calls.models import Call
from webapp.calls.session import CallSession, Outgoing
from webapp.core import metrics

log = logging.getLogger(__name__)

_Result = TypeVar("_Result")
#: Sends to one socket, from any thread. None closes it once the rest is sent.
Post = Callable[[Outgoing | None], None]
_Action = Callable[[], None]

_TICK_SECONDS, _MAX_WAITING = 0.5, 256
_CHECK_DATABASE_SECONDS = 1.0
_threads, _thread_state = ThreadPoolExecutor(8, "call"), threading.local()
# Threads that run at once spend more on passing the GIL round than on their work, so they take
# turns, two at a time: one in Python, and one in a network. One that is slow, as when it waits
# for the database, is no longer waited for.
_turn, _TURN_SECONDS = asyncio.Semaphore(2), 0.15
_by_resume_key: dict[str, "RunningCall"] = {}
metrics.CALLS.set_function(_by_resume_key.__len__)


class RunningCall:
    """All that happens to it goes through one queue, and whatever has piled up shares a thread."""

    def __init__(self, session: CallSession, language: str) -> None:
        self._session, self._language = session, language
        self._actions: asyncio.Queue[_Action] = asyncio.Queue(_MAX_WAITING)
        self._post: Post | None = None
        self._gives_up_at = math.inf
        _by_resume_key[session.resume_key] = self
        self._task = asyncio.create_task(self._run())

    async def attach(self, post: Post, sample_rate_hz: int) -> None:
        def attach() -> None:
            # A caller can be back before the old socket is known to be dead.
            if self._post:
                self._post(None)
            self._post = post
            self._session.connect(sample_rate_hz, post)

        await self._put(attach)

    async def receive(self, post: Post, frame: str | bytes) -> None:
        await self._put(lambda: self._session.receive(messages.parse(frame)), post)

    async def detach(self, post: Post, *, is_deliberate: bool) -> None:
        def detach() -> None:
            self._post, self._gives_up_at = None, time.monotonic() + settings.CALL_HOLD_SECONDS
            if is_deliberate:
                self._session.end(Call.Ending.HUNG_UP)

        await self._put(detach, post)

    async def _put(self, action: _Action, post: Post | None = None) -> None:
        """With `post`, it is done only if that is still the call's socket."""
        if not self._session.is_over:
            await self._actions.put(lambda: action() if post in (None, self._post) else None)

    async def _run(self) -> None:
        listening = asyncio.create_task(self._listen())
        try:
            while not self._session.is_over:
                actions = []
                with contextlib.suppress(TimeoutError):
                    async with asyncio.timeout(_TICK_SECONDS):
                        actions.append(await self._actions.get())
                actions += (self._actions.get_nowait() for _n in range(self._actions.qsize()))
                await in_thread(functools.partial(self._do, [*actions, self._check_clocks]))
        finally:
            del _by_resume_key[self._session.resume_key]
            listening.cancel()
            while not self._actions.empty():
                self._actions.get_nowait()
            if self._post:
                self._post(None)

    def _do(self, actions: Sequence[_Action]) -> None:
        with translation.override(self._language):
            for action in actions:
                with reporting_errors(lambda error: self._post and self._post(error)):
                    if not self._session.is_over:
                        action()

    def _check_clocks(self) -> None:
        if self._post:
            self._session.check_clocks()
        elif time.monotonic() > self._gives_up_at:
            self._session.end(Call.Ending.DROPPED)

    async def _listen(self) -> None:
        """To the desks, and to other web processes, which a caller may have come back through."""
        layer, relays = channel_layer(), functools.cache(Relay)
        groups = (self._session.group, resume_group(self._session.resume_key))
        # Without Redis there are no transfers, but the call can go on.
        with contextlib.suppress(RedisError, OSError):
            channel = await layer.new_channel()
            try:
                for group in groups:
                    await layer.group_add(group, channel)
                while True:
                    await self._hear(await layer.receive(channel), relays)
            finally:
                for group in groups:
                    await layer.group_discard(group, channel)

    async def _hear(self, event: dict[str, Any], relays: Callable[[str], Post]) -> None:
        match event:
            case {"type": "transfer_changed"} if self._post:
                await self._put(self._session.check_transfer)
            case {"type": "from_desk", "said": said} if self._post:
                typed = {"type": "said", "by": "desk", "text": said}
                self._post(said if isinstance(said, bytes) else dict(typed))
            case {"type": "attach", "socket": socket, "sample_rate": rate_hz}:
                await self.attach(relays(socket), rate_hz)
            case {"type": "frame", "socket": socket, "frame": frame}:
                await self.receive(relays(socket), frame)
            case {"type": "detach", "socket": socket, "is_deliberate": is_deliberate}:
                await self.detach(relays(socket), is_deliberate=is_deliberate)


class Relay:
    """Posts to a socket that is in another process."""

    def __init__(self, channel: str) -> None:
        self._channel, self._loop = channel, asyncio.get_running_loop()
        self._in_order = asyncio.Lock()

    def __call__(self, message: Outgoing | None) -> None:
        asyncio.run_coroutine_threadsafe(self._send(message), self._loop)

    async def _send(self, message: Outgoing | None) -> None:
        async with self._in_order:
            await channel_layer().send(self._channel, {"type": "post", "message": message})


def held_here(resume_key: str) -> RunningCall | None:
    return _by_resume_key.get(resume_key)


def count_here() -> int:
    return len(_by_resume_key)


def resume_group(resume_key: str) -> str:
    return f"resume.{hashlib.sha256(resume_key.encode(errors='replace')).hexdigest()}"


def channel_layer() -> Any:
    return get_channel_layer()


async def in_thread(action: Callable[[], _Result]) -> _Result:
    """These threads keep their database connections, since opening one would delay a reply."""

    def with_a_sound_connection() -> _Result:
        if (now := time.monotonic()) > getattr(_thread_state, "check_at", 0):
            _thread_state.check_at = now + _CHECK_DATABASE_SECONDS
            if connection.connection and not connection.is_usable():
                connection.close()
        return action()

    async with _turn:
        result = asyncio.get_running_loop().run_in_executor(_threads, with_a_sound_connection)
        await asyncio.wait([result], timeout=_TURN_SECONDS)
    return await result


@contextlib.contextmanager
def reporting_errors(post: Callable[[Outgoing], object]) -> Iterator[None]:
    """Whatever goes wrong, the call goes on."""
    try:
        yield
    except RefusedError as refusal:
        post({"type": "error", "code": refusal.code, "message": str(refusal)})
    except Exception:
        log.exception("A call's message could not be handled")
        message = _("Something went wrong on our side. Please try again.")
        post({"type": "error", "code": "internal", "message": message})
