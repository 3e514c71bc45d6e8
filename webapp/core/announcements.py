"""Telling open pages that something changed. They ask for the rest over HTTP."""

from collections.abc import Mapping

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.db import transaction


def group_name(*, corpus_id: int | None = None, user_id: int | None = None) -> str:
    """Return the channel group of a corpus's open pages, or else of a user's."""
    return f"corpus.{corpus_id}" if corpus_id else f"user.{user_id}"


def announce(
    message: Mapping[str, object], *, corpus_id: int | None, user_id: int | None = None
) -> None:
    """Send a message to the open pages of a corpus, or else of a user, once this is committed.

    If Redis is away it is lost, and the pages catch up by asking.
    """

    def send() -> None:
        if layer := get_channel_layer():
            group = group_name(corpus_id=corpus_id, user_id=user_id)
            async_to_sync(layer.group_send)(group, {"type": "forward", "message": message})

    if corpus_id or user_id:
        transaction.on_commit(send, robust=True)
