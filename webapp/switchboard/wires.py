"""What passes between a call and the desks, which may be in other processes."""

import uuid

from asgiref.sync import async_to_sync
from django.db import transaction

from webapp.calls.groups import call_group, channel_layer

#: The group of every open desk.
DESKS = "desks"


def desk_group(transfer_id: uuid.UUID) -> str:
    """Names the group of the desk that answered a transfer."""
    return f"transfer.{transfer_id.hex}"


def send(group: str, kind: str, **fields: object) -> None:
    """Sends an event at once. For desks, `kind` names a method of their consumer."""
    async_to_sync(channel_layer().group_send)(group, {"type": kind, **fields})


def tell(group: str, kind: str, **fields: object) -> None:
    """Sends news of a change once it is committed. The change stands even if Redis is down."""
    transaction.on_commit(lambda: send(group, kind, **fields), robust=True)


def tell_desks(address: str | None = None) -> None:
    """Tells desks that the calls or messages of an address have changed. None is every address."""
    tell(DESKS, "refresh", address=address)


def tell_call(call_id: uuid.UUID) -> None:
    """Tells a call that its transfer, or the notes of it, have changed."""
    tell(call_group(call_id), "transfer_changed")
