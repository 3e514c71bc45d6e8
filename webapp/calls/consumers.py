"""The call's WebSocket. It lets a caller in, and carries frames to the call and from it."""

import asyncio
import contextlib
import json
from typing import Any, ClassVar

from channels.consumer import get_handler_name
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _

from webapp.calls import messages, running
from webapp.calls.callers import caller_of
from webapp.calls.elsewhere import CallElsewhere
from webapp.calls.lines import find_line
from webapp.calls.messages import RefusedError
from webapp.calls.running import RunningCall, reporting_errors
from webapp.calls.session import CallSession, Outgoing
from webapp.core import limits, metrics
from webapp.core.socket_language import language_of

_START_WITHIN_SECONDS = 30
_TRY_AGAIN_LATER = 1013
# The client closed the socket, or left the page.
_DELIBERATE_CLOSES = (1000, 1001)


class CallConsumer(AsyncWebsocketConsumer):
    # The call has a channel of its own, and a caller can get through while Redis is down.
    channel_layer_alias = ""
    _open: ClassVar[set["CallConsumer"]] = set()

    async def dispatch(self, message: dict[str, Any]) -> None:
        """Channels would visit a thread for each frame, to close connections that we never open."""
        await getattr(self, get_handler_name(message))(message)

    async def connect(self) -> None:
        self._call: RunningCall | CallElsewhere | None = None
        self._outbox: asyncio.Queue[Outgoing | None] = asyncio.Queue()
        self._loop, self._close_code = asyncio.get_running_loop(), 1000
        if not (line := find_line(self.scope["url_route"]["kwargs"]["domain"])):
            await self.close()
            return
        self._line, self._language = line, language_of(self.scope)
        self._address, self._pace = limits.address_of(self.scope), messages.Pace()
        await self.accept()
        self._delivering = asyncio.create_task(self._deliver())
        self._loop.call_later(_START_WITHIN_SECONDS, self._close_unless_started)
        with translation.override(self._language), reporting_errors(self._post):
            if len(self._open) >= settings.MAX_CALLS:
                raise self._busy()
            self._open.add(self)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        frame = (text_data or "") if bytes_data is None else bytes_data
        if self._call and self._pace.allows(frame):
            await self._call.receive(self._post, frame)
        elif self in self._open:
            with translation.override(self._language), reporting_errors(self._post):
                if self._call or not self._pace.allows(frame):
                    raise self._ending("too_fast", _("Messages are coming too fast."))
                if not isinstance(start := messages.parse(frame), messages.Start):
                    raise RefusedError("out_of_order", _("Start the call first."))
                await (self._resume(start) if start.resume else self._start(start))

    async def disconnect(self, code: int) -> None:
        self._open.discard(self)
        if delivering := getattr(self, "_delivering", None):
            delivering.cancel()
        if self._call:
            await self._call.detach(self._post, is_deliberate=code in _DELIBERATE_CLOSES)

    async def _start(self, start: messages.Start) -> None:
        caller = caller_of(self.scope["cookies"], start.caller)

        def begin() -> CallSession:
            with translation.override(self._language):
                # Calls on hold take up memory too.
                if running.count_here() >= 2 * settings.MAX_CALLS or not limits.CALLS.take(
                    self._address
                ):
                    raise self._busy()
                return CallSession(self._line, caller, start.language, self._address)

        call = self._call = RunningCall(await running.in_thread(begin), self._language)
        await call.attach(self._post, start.sample_rate)

    async def _resume(self, start: messages.Start) -> None:
        if here := running.held_here(start.resume):
            self._call = here
            await here.attach(self._post, start.sample_rate)
        elif await (there := CallElsewhere(start.resume)).reach(self._post, start.sample_rate):
            self._call = there
        else:
            message = _(
                "The connection was lost. Any booking that you confirmed still stands. "
                "Press Call to carry on."
            )
            raise RefusedError("no_such_call", message)

    def _close_unless_started(self) -> None:
        if not self._call:
            self._post(None)

    def _busy(self) -> RefusedError:
        metrics.BUSY.inc()
        return self._ending("busy", _("All lines are busy. Try again in a moment."))

    def _ending(self, code: str, message: str) -> RefusedError:
        """A refusal after which the socket closes."""
        self._open.discard(self)
        self._close_code = _TRY_AGAIN_LATER
        return RefusedError(code, message)

    def _post(self, message: Outgoing | None) -> None:
        self._loop.call_soon_threadsafe(self._outbox.put_nowait, message)

    async def _deliver(self) -> None:
        # The caller may have gone, and `disconnect` is then on its way.
        with contextlib.suppress(OSError, RuntimeError):
            while (message := await self._outbox.get()) is not None:
                if isinstance(message, bytes):
                    await self.send(bytes_data=message)
                    continue
                await self.send(json.dumps(message))
                if message["type"] == "error" and self._close_code == _TRY_AGAIN_LATER:
                    break
            await self.close(self._close_code)
