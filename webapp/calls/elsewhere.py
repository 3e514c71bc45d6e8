"""A call that another web process is running, reached through the channel layer."""

import asyncio
import contextlib

from webapp.calls.running import Post, channel_layer, resume_group

_ANSWER_WITHIN_SECONDS = 3


class CallElsewhere:
    """To a socket it is as a `RunningCall` is."""

    def __init__(self, resume_key: str) -> None:
        self._group, self._answered = resume_group(resume_key), asyncio.Event()

    async def reach(self, post: Post, sample_rate_hz: int) -> bool:
        """Attach the socket, if any process has the call."""
        self._channel = await channel_layer().new_channel()
        self._passing_on = asyncio.create_task(self._pass_on(post))
        await self._send("attach", sample_rate=sample_rate_hz)
        with contextlib.suppress(TimeoutError):
            return await asyncio.wait_for(self._answered.wait(), _ANSWER_WITHIN_SECONDS)
        await self.detach(post, is_deliberate=False)
        return False

    async def receive(self, post: Post, frame: str | bytes) -> None:
        await self._send("frame", frame=frame)

    async def detach(self, post: Post, *, is_deliberate: bool) -> None:
        self._passing_on.cancel()
        await self._send("detach", is_deliberate=is_deliberate)

    async def _pass_on(self, post: Post) -> None:
        while True:
            post((await channel_layer().receive(self._channel))["message"])
            self._answered.set()

    async def _send(self, kind: str, **fields: object) -> None:
        event = {"type": kind, "socket": self._channel, **fields}
        await channel_layer().group_send(self._group, event)
