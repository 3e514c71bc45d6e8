"""Answers that are sent while they are still being made."""

import contextlib
import json
from collections.abc import AsyncGenerator, AsyncIterator, Mapping

from django.http import StreamingHttpResponse

#: None is no event, and only shows a client that waits that the site is still there.
Event = Mapping[str, object] | None


def streamed(pieces: AsyncIterator[bytes], content_type: str) -> StreamingHttpResponse:
    """Return a response whose pieces a proxy passes on as they come."""
    headers = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}
    return StreamingHttpResponse(pieces, content_type, headers=headers)


def event_stream(events: AsyncGenerator[Event, None]) -> StreamingHttpResponse:
    """Return a response of server-sent events, each with its data as JSON."""

    async def lines() -> AsyncIterator[bytes]:
        async with contextlib.aclosing(events):
            async for event in events:
                yield (f"data: {json.dumps(event)}\n\n" if event else ":\n\n").encode()

    return streamed(lines(), "text/event-stream")
