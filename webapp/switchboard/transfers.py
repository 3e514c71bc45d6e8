"""The switchboard as calls use it, and the caller's end of a transfer."""

import time

from django.conf import settings

from dialogue.call.transport import Party, TransferState
from dialogue.definition import OPERATOR, Callee, Caller
from dialogue.definition import Message as LeftMessage
from recognizer.speech.audio import Samples
from webapp.calls.models import Call, Turn
from webapp.switchboard import wires
from webapp.switchboard.directory import directory
from webapp.switchboard.messages import leave_message
from webapp.switchboard.models import Transfer
from webapp.switchboard.notes import TransferNotes

State = Transfer.State


class DeskSwitchboard:
    """The `calls.handover.Switchboard` that rings desks and fills their inboxes."""

    def ring(self, turn: Turn, callee: Callee, caller: Caller) -> "DeskHandover":
        transfer = Transfer(
            call=turn.call, turn=turn, address=_reachable(callee).address, callee_name=callee.name
        )
        transfer.caller = caller
        transfer.save()
        wires.tell_desks(transfer.address)
        return DeskHandover(transfer)

    def leave_message(
        self, call: Call, message: LeftMessage, samples: Samples | None, caller: Caller
    ) -> None:
        leave_message(call, message._replace(callee=_reachable(message.callee)), samples, caller)


class DeskHandover:
    """The `calls.handover.Handover` of a transfer to the desks."""

    def __init__(self, transfer: Transfer) -> None:
        self.notes = TransferNotes(transfer, Party.CALLER)
        self._transfer = transfer
        self._row = Transfer.objects.filter(pk=transfer.pk)
        self._gives_up_at = time.monotonic() + settings.RING_SECONDS

    def state(self) -> TransferState:
        state = self._row.get().state
        if state == State.RINGING and time.monotonic() >= self._gives_up_at:
            self.stop_ringing()
            state = self._row.get().state
        return TransferState(state)

    def pass_audio(self, pcm: bytes) -> None:
        if pcm:
            wires.send(wires.desk_group(self._transfer.pk), "caller_audio", pcm=pcm)

    def note_caller_away(self) -> None:
        self._set_caller_away(is_away=True)

    def note_caller_back(self) -> None:
        self.notes = TransferNotes(self._transfer, Party.CALLER)
        self._set_caller_away(is_away=False)

    def stop_ringing(self) -> None:
        move(self._transfer, State.RINGING, State.MISSED)

    def end(self) -> None:
        self.stop_ringing()
        move(self._transfer, State.CONNECTED, State.ENDED)

    def _set_caller_away(self, *, is_away: bool) -> None:
        if self._row.exclude(is_caller_away=is_away).update(is_caller_away=is_away):
            wires.tell_desks(self._row.get().address)


def move(transfer: Transfer, before: Transfer.State, after: Transfer.State) -> bool:
    """Changes a transfer's state if it is still `before`, and says whether it did.

    The desks and the call are told of a change.
    """
    if not Transfer.objects.filter(pk=transfer.pk, state=before).update(state=after):
        return False
    # Its department may have been renamed since it began.
    transfer.refresh_from_db(fields=["address", "state"])
    wires.tell_desks(transfer.address)
    wires.tell_call(transfer.call_id)
    return True


def _reachable(callee: Callee) -> Callee:
    """Gives the operator's address to a callee who has left the directory during the call."""
    if callee.address == OPERATOR or directory().has_address(callee.address):
        return callee
    return callee._replace(address=OPERATOR)
