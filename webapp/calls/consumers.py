"""The call's WebSocket. It gets a caller admitted, and carries frames to their call and from it."""

import asyncio
import contextlib
from typing import Any

from channels.consumer import get_handler_name
from channels.generic.websocket import AsyncWebsocketConsumer
from django.utils import translation
from django.utils.translation import gettext as _

from dialogue.call.transport import Refusal
from webapp.calls import running, socket_messages
from webapp.calls.admission import Circuit
from webapp.calls.callers import caller_of
from webapp.calls.elsewhere import CallElsewhere, serve_other_processes
from webapp.calls.lines import find_line
from webapp.calls.refusals import RefusedError, reporting_errors
from webapp.calls.running import RunningCall
from webapp.calls.session import CallRequest
from webapp.calls.socket_messages import Frame, Start
from webapp.calls.socket_transport import SocketTransport
from webapp.core import limits
from webapp.core.socket_language import language_of

_START_WITHIN_SECONDS = 30
_NORMAL_CLOSE = 1000
_PAGE_LEFT = 1001
_TRY_AGAIN_LATER = 1013
_REFUSALS_THAT_CLOSE = ("busy", "too_fast")


class CallConsumer(AsyncWebsocketConsumer):
    """One caller's socket, from its admission to its closing."""

    # The call has a channel of its own, and a caller can get through while Redis is down.
    channel_layer_alias = ""

    async def dispatch(self, message: dict[str, Any]) -> None:
        """Handles a message directly. Channels would first visit a thread, for each frame."""
        await getattr(self, get_handler_name(message))(message)

    async def connect(self) -> None:
        self._circuit: Circuit | None = None
        #: Where frames go, once the call has started.
        self._inlet: SocketTransport | CallElsewhere | None = None
        self._outbox: asyncio.Queue[Frame | None] = asyncio.Queue()
        self._loop = asyncio.get_running_loop()
        self._close_code = _NORMAL_CLOSE
        self._pace = socket_messages.Pace()
        if not (line := find_line(self.scope["url_route"]["kwargs"]["domain"])):
            await self.close()
            return
        self._line, self._language = line, language_of(self.scope)
        # This holds for this socket's task alone, and for the tasks that it starts.
        translation.activate(self._language)
        await self.accept()
        self._delivering = asyncio.create_task(self._deliver())
        self._loop.call_later(_START_WITHIN_SECONDS, self._close_unless_started)
        with reporting_errors(self._refuse):
            self._circuit = Circuit()

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        frame = (text_data or "") if bytes_data is None else bytes_data
        if not self._circuit:
            return
        if not self._pace.allows(frame):
            self._refuse(Refusal("too_fast", _("Messages are coming too fast.")))
        elif self._inlet:
            await self._inlet.feed(frame)
        else:
            with reporting_errors(self._refuse):
                if not isinstance(start := socket_messages.parse(frame), Start):
                    raise RefusedError("out_of_order", _("Start the call first."))
                await (self._resume(start) if start.resume else self._dial(self._circuit, start))

    async def disconnect(self, code: int) -> None:
        self._release_circuit()
        if delivering := getattr(self, "_delivering", None):
            delivering.cancel()
        if self._inlet:
            await self._inlet.finish(is_deliberate=code in (_NORMAL_CLOSE, _PAGE_LEFT))

    async def _dial(self, circuit: Circuit, start: Start) -> None:
        request = CallRequest(
            self._line,
            caller=caller_of(self.scope["cookies"], start.caller),
            address=limits.address_of(self.scope),
            language=start.language,
            first_language=start.first_language,
            notice_language=self._language,
        )
        call = await circuit.dial(request)
        call.run_beside(serve_other_processes(call))
        self._carry(call, start)

    async def _resume(self, start: Start) -> None:
        if here := running.find_here(start.resume):
            self._carry(here, start)
        elif await (there := CallElsewhere(self._post, start)).reach():
            self._inlet = there
        else:
            message = _(
                "The connection was lost. Any booking that you confirmed still stands. "
                "Press Call to carry on."
            )
            raise RefusedError("no_such_call", message)

    def _carry(self, call: RunningCall, start: Start) -> None:
        self._inlet = SocketTransport(self._post, start, call.request, call.resume_key)
        self._carrying = asyncio.create_task(call.carry(self._inlet))

    def _refuse(self, refusal: Refusal) -> None:
        self._post(socket_messages.frame_of(refusal))
        if refusal.code in _REFUSALS_THAT_CLOSE:
            self._release_circuit()
            self._close_code = _TRY_AGAIN_LATER
            self._post(None)

    def _release_circuit(self) -> None:
        if self._circuit:
            self._circuit.release()
            self._circuit = None

    def _close_unless_started(self) -> None:
        if not self._inlet:
            self._post(None)

    def _post(self, frame: Frame | None) -> None:
        self._loop.call_soon_threadsafe(self._outbox.put_nowait, frame)

    async def _deliver(self) -> None:
        # The caller may have gone, and `disconnect` is then on its way.
        with contextlib.suppress(OSError, RuntimeError):
            while (frame := await self._outbox.get()) is not None:
                await (self.send(None, frame) if isinstance(frame, bytes) else self.send(frame))
            await self.close(self._close_code)
