"""Reaching a call from any process, through the groups of the channel layer."""

import contextlib
import uuid
from collections.abc import Awaitable, Callable
from typing import Any

from channels.layers import get_channel_layer
from redis import RedisError


def channel_layer() -> Any:
    """Gives the site's channel layer, which Channels leaves untyped."""
    return get_channel_layer()


def call_group(call_id: uuid.UUID) -> str:
    """Names the group on which a call takes `transfer_changed` and `desk_audio` (with `pcm`)."""
    return f"call.{call_id.hex}"


async def listen(group: str, hear: Callable[[dict[str, Any]], Awaitable[None]]) -> None:
    """Gives `hear` each event that is sent to `group`, until the task is cancelled.

    It returns if Redis cannot be reached, since a call can go on without it.
    """
    layer = channel_layer()
    with contextlib.suppress(RedisError, OSError):
        channel = await layer.new_channel()
        try:
            await layer.group_add(group, channel)
            while True:
                await hear(await layer.receive(channel))
        finally:
            await layer.group_discard(group, channel)
