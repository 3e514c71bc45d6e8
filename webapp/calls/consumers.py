"""The call's WebSocket. Engines run in threads, so that one call never holds up another."""

import asyncio
import contextlib
import json
import logging
from collections.abc import Callable, Iterator
from typing import Any, ClassVar

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _

from webapp.calls import messages, on_hold
from webapp.calls.callers import caller_of
from webapp.calls.lines import find_line
from webapp.calls.messages import RefusedError
from webapp.calls.models import Call
from webapp.calls.session import CallSession, Outgoing
from webapp.socket_language import language_of

log = logging.getLogger(__name__)

_TICK_SECONDS = 0.5
_START_WITHIN_SECONDS = 30
_TRY_AGAIN_LATER = 1013
# The client closed the socket, or left the page.
_DELIBERATE_CLOSES = (1000, 1001)


class CallConsumer(AsyncWebsocketConsumer):
    _open_calls: ClassVar[set["CallConsumer"]] = set()

    async def connect(self) -> None:
        self._session: CallSession | None = None
        self._outbox: asyncio.Queue[Outgoing | None] = asyncio.Queue()
        self._lock, self._loop = asyncio.Lock(), asyncio.get_running_loop()
        self._tasks: list[asyncio.Task[None]] = []
        if not (line := find_line(self.scope["url_route"]["kwargs"]["domain"])):
            await self.close()
            return
        self._line, self._language = line, language_of(self.scope)
        await self.accept()
        if len(self._open_calls) >= settings.MAX_CALLS:
            with translation.override(self._language):
                await self.send(
                    json.dumps(_error("busy", _("All lines are busy. Try again in a moment.")))
                )
            await self.close(_TRY_AGAIN_LATER)
            return
        self._open_calls.add(self)
        self._tasks = [asyncio.create_task(task) for task in (self._deliver(), self._tick())]

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if self not in self._open_calls:
            return
        with self._reporting_errors():
            message = messages.parse((text_data or "") if bytes_data is None else bytes_data)
            if session := self._session:
                await self._in_thread(lambda: session.receive(message))
            elif isinstance(message, messages.Start):
                await self._start(message)
            else:
                raise RefusedError("out_of_order", _("Start the call first."))

    async def disconnect(self, code: int) -> None:
        if not (session := await self._let_go()) or session.is_over:
            return
        if code in _DELIBERATE_CLOSES:
            await database_sync_to_async(session.end, thread_sensitive=False)(Call.Ending.HUNG_UP)
        else:
            on_hold.hold(session)

    async def _let_go(self) -> CallSession | None:
        self._open_calls.discard(self)
        async with self._lock:
            for task in self._tasks:
                task.cancel()
            session, self._session = self._session, None
        return session

    async def _take_up(self, resume_key: str) -> CallSession | None:
        # A caller can be back before the old socket is known to be dead.
        for other in list(self._open_calls):
            if other._session and other._session.resume_key == resume_key:
                session = await other._let_go()
                with contextlib.suppress(OSError, RuntimeError):
                    await other.close()
                return session
        return on_hold.pick_up(resume_key)

    async def _start(self, start: messages.Start) -> None:
        resumed = await self._take_up(start.resume) if start.resume else None
        if start.resume and not resumed:
            message = _(
                "The connection was lost. Any booking that you confirmed still stands. "
                "Press Call to carry on."
            )
            raise RefusedError("no_such_call", message)

        def connect() -> None:
            caller = caller_of(self.scope["cookies"], start.caller)
            self._session = resumed or CallSession(self._line, caller, start.language)
            self._session.connect(start.sample_rate, self._post)

        await self._in_thread(connect)
        if self._session:
            # Channels leaves these groups when the socket closes.
            self.groups = [self._session.group]
            await self.channel_layer.group_add(self._session.group, self.channel_name)

    async def transfer_changed(self, event: dict[str, Any]) -> None:
        if self._session:
            with self._reporting_errors():
                await self._in_thread(self._session.check_transfer)

    async def from_desk(self, event: dict[str, Any]) -> None:
        said = event["said"]
        self._post(
            said if isinstance(said, bytes) else {"type": "said", "by": "desk", "text": said}
        )

    async def _in_thread(self, action: Callable[[], None]) -> None:
        async with self._lock:
            if self in self._open_calls and not (self._session and self._session.is_over):
                await database_sync_to_async(action, thread_sensitive=False)()
            if self._session and self._session.is_over:
                self._post(None)

    @contextlib.contextmanager
    def _reporting_errors(self) -> Iterator[None]:
        """In the caller's language. Whatever goes wrong, the call goes on."""
        with translation.override(self._language):
            try:
                yield
            except RefusedError as refusal:
                self._post(_error(refusal.code, str(refusal)))
            except Exception:
                log.exception("A call's message could not be handled")
                self._post(
                    _error("internal", _("Something went wrong on our side. Please try again."))
                )

    def _post(self, message: Outgoing | None) -> None:
        """From any thread. None closes the socket once the rest is sent."""
        self._loop.call_soon_threadsafe(self._outbox.put_nowait, message)

    async def _deliver(self) -> None:
        # The caller may have gone, and `disconnect` is then on its way.
        with contextlib.suppress(OSError, RuntimeError):
            while (message := await self._outbox.get()) is not None:
                if isinstance(message, bytes):
                    await self.send(bytes_data=message)
                else:
                    await self.send(json.dumps(message))
            await self.close()

    async def _tick(self) -> None:
        deadline = self._loop.time() + _START_WITHIN_SECONDS
        while self._session or self._loop.time() < deadline:
            await asyncio.sleep(_TICK_SECONDS)
            if self._session:
                with self._reporting_errors():
                    await self._in_thread(self._session.check_clocks)
        self._post(None)


def _error(code: str, message: str) -> Outgoing:
    return {"type": "error", "code": code, "message": message}
