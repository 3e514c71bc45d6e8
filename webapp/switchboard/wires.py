"""What passes between a caller's socket and a desk's, which may be in different processes."""

import uuid

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.db import transaction

DESKS = "desks"


def caller_group(call_id: uuid.UUID) -> str:
    return f"call.{call_id.hex}"


def desk_group(transfer_id: uuid.UUID) -> str:
    return f"transfer.{transfer_id.hex}"


def send(group: str, kind: str, **fields: object) -> None:
    """`kind` names the consumers' method."""
    if layer := get_channel_layer():
        async_to_sync(layer.group_send)(group, {"type": kind, **fields})


def tell_desks(address: str) -> None:
    """Its calls or its messages have changed."""
    transaction.on_commit(lambda: send(DESKS, "refresh", address=address), robust=True)
