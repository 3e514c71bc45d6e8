"""Telling open pages that something changed. They ask for the rest over HTTP."""

from collections.abc import Mapping

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.db import transaction


def group_name(*, corpus_id: int | None = None, user_id: int | None = None) -> str:
    return f"corpus.{corpus_id}" if corpus_id else f"user.{user_id}"


def announce(
    message: Mapping[str, object], *, corpus_id: int | None, user_id: int | None = None
) -> None:
    """Once the change is committed. Pages catch up by themselves if Redis is away."""

    def send() -> None:
        if layer := get_channel_layer():
            group = group_name(corpus_id=corpus_id, user_id=user_id)
            async_to_sync(layer.group_send)(group, {"type": "forward", "message": message})

    if corpus_id or user_id:
        transaction.on_commit(send, robust=True)
