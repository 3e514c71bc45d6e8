"""The caller's end of a transfer."""

import time

from django.conf import settings

from dialogue.definition import Callee
from webapp.calls.models import Call
from webapp.switchboard import wires
from webapp.switchboard.models import Transfer

State = Transfer.State


class Handover:
    """Making one starts the ringing."""

    def __init__(self, call: Call, callee: Callee) -> None:
        self._transfer = call.transfers.create(address=callee.address, callee_name=callee.name)
        self._row = Transfer.objects.filter(pk=self._transfer.pk)
        self._gives_up_at = time.monotonic() + settings.RING_SECONDS
        self.state = State.RINGING
        wires.tell_desks(callee.address)

    def has_changed(self) -> bool:
        """Bring `state` up to date with the desk and the clock."""
        if self.state == State.RINGING and time.monotonic() >= self._gives_up_at:
            self._move(State.RINGING, State.MISSED)
        before, self.state = self.state, State(self._row.get().state)
        return self.state != before

    def pass_on(self, said: bytes | str) -> None:
        """Audio at 16 kHz, or typed words."""
        if self.state == State.CONNECTED and said:
            wires.send(wires.desk_group(self._transfer.pk), "from_caller", said=said)

    def end(self) -> None:
        self._move(State.RINGING, State.MISSED)
        self._move(State.CONNECTED, State.ENDED)

    def _move(self, before: Transfer.State, after: Transfer.State) -> None:
        if self._row.filter(state=before).update(state=after):
            wires.tell_desks(self._transfer.address)
