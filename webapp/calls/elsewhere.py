"""Taking a call up again through another web process than the one that runs it.

The socket's frames cross the channel layer as they are, and become events in the call's process.
"""

import asyncio
import contextlib
import dataclasses
import hashlib
from typing import Any

from webapp.calls.groups import channel_layer, listen
from webapp.calls.running import RunningCall
from webapp.calls.socket_messages import Frame, Start
from webapp.calls.socket_transport import Post, SocketTransport

_ANSWER_WITHIN_SECONDS = 3


class CallElsewhere:
    """A call that runs in another process. It takes frames as a `SocketTransport` does."""

    def __init__(self, post: Post, start: Start) -> None:
        self._post = post
        self._start = start
        self._answered = asyncio.Event()

    async def reach(self) -> bool:
        """Attaches the socket to the call, and says whether any process has that call."""
        self._channel = await channel_layer().new_channel()
        self._passing_on = asyncio.create_task(self._pass_on())
        wanted = Start(self._start.sample_rate, confirms_notes=self._start.confirms_notes)
        await self._send("attach", start=dataclasses.asdict(wanted))
        with contextlib.suppress(TimeoutError):
            return await asyncio.wait_for(self._answered.wait(), _ANSWER_WITHIN_SECONDS)
        await self.finish(is_deliberate=False)
        return False

    async def feed(self, frame: Frame) -> None:
        await self._send("frame", frame=frame)

    async def finish(self, *, is_deliberate: bool) -> None:
        self._passing_on.cancel()
        await self._send("finish", is_deliberate=is_deliberate)

    async def _pass_on(self) -> None:
        while True:
            self._post((await channel_layer().receive(self._channel))["frame"])
            self._answered.set()

    async def _send(self, kind: str, **fields: object) -> None:
        event = {"type": kind, "socket": self._channel, **fields}
        await channel_layer().group_send(_resume_group(self._start.resume), event)


async def serve_other_processes(call: RunningCall) -> None:
    """Gives `call` a transport for each socket that attaches to it from another process."""
    transports: dict[str, SocketTransport] = {}

    async def hear(event: dict[str, Any]) -> None:
        match event:
            case {"type": "attach", "socket": socket, "start": start}:
                transports[socket] = SocketTransport(
                    _Relay(socket), Start(**start), call.request, call.resume_key
                )
                call.run_beside(call.carry(transports[socket]))
            case {"type": "frame", "socket": socket, "frame": frame} if socket in transports:
                await transports[socket].feed(frame)
            case {"type": "finish", "socket": socket} if socket in transports:
                await transports.pop(socket).finish(is_deliberate=event["is_deliberate"])

    await listen(_resume_group(call.resume_key), hear)


class _Relay:
    """Posts frames, in order, to a socket that is in another process."""

    def __init__(self, channel: str) -> None:
        self._channel = channel
        self._loop = asyncio.get_running_loop()
        self._in_order = asyncio.Lock()

    def __call__(self, frame: Frame | None) -> None:
        asyncio.run_coroutine_threadsafe(self._send(frame), self._loop)

    async def _send(self, frame: Frame | None) -> None:
        async with self._in_order:
            await channel_layer().send(self._channel, {"type": "post", "frame": frame})


def _resume_group(resume_key: str) -> str:
    return f"resume.{hashlib.sha256(resume_key.encode(errors='replace')).hexdigest()}"
