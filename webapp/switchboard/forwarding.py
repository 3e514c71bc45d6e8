"""Handing the messages and transfers of one address to another."""

from collections.abc import Mapping

from webapp.switchboard import wires
from webapp.switchboard.models import Message, Transfer


def forward(new_addresses: Mapping[str, str]) -> None:
    """Readdresses messages and transfers, which keep the name that the caller asked for.

    Every desk then finds out again whom it answers for.
    """
    for rows in (Message.objects, Transfer.objects):
        stranded = rows.filter(address__in=new_addresses).values_list("address", flat=True)
        for address in set(stranded):
            rows.filter(address=address).update(address=new_addresses[address])
    wires.tell_desks()
