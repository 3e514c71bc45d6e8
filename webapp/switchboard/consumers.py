"""A desk's WebSocket: it rings, and then carries the conversation."""

import contextlib
import json
import uuid
from dataclasses import dataclass
from typing import Any
from urllib.parse import parse_qs

import soxr
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from dialogue.call import transport as events
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import from_pcm16, to_pcm16
from webapp.accounts.access import signed_in_user
from webapp.calls.groups import call_group
from webapp.calls.models import Call
from webapp.calls.refusals import RefusedError
from webapp.calls.socket_messages import HangUp, frame_of, parse
from webapp.core.socket_language import language_of
from webapp.switchboard import transfers, wires
from webapp.switchboard.desks import Desk
from webapp.switchboard.models import Transfer
from webapp.switchboard.notes import TransferNotes

State = Transfer.State


@dataclass(frozen=True)
class Answer:
    """The message by which a desk takes a ringing transfer."""

    transfer: str
    sample_rate: int


@dataclass(frozen=True)
class Decline:
    """The message by which a desk turns a ringing transfer down."""

    transfer: str


_DESK_TYPES = {
    "answer": Answer,
    "decline": Decline,
    "text": events.Text,
    "note": events.Note,
    "received": events.Received,
    "hang_up": HangUp,
}

_move = database_sync_to_async(transfers.move)


@dataclass
class _AnsweredCall:
    """The transfer that a desk answered last. It is kept after the hang-up, for late notes."""

    transfer: Transfer
    notes: TransferNotes
    resampler: soxr.ResampleStream
    is_talking: bool = True
    has_desk_hung_up: bool = False


class DeskConsumer(AsyncWebsocketConsumer):
    """The socket of one open desk, which talks with one caller at a time."""

    groups = [wires.DESKS]

    async def connect(self) -> None:
        self._call: _AnsweredCall | None = None
        self._declined: set[uuid.UUID] = set()
        self._desk = Desk(frozenset())
        # This holds for this socket's task alone.
        translation.activate(language_of(self.scope))
        if await self._is_still_signed_in():
            await self.accept()
            await self._show()

    async def disconnect(self, code: int) -> None:
        await self._put_down(State.LOST)
        await self._forget_call()

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        frame = (text_data or "") if bytes_data is None else bytes_data
        try:
            await self._act_on(parse(frame, _DESK_TYPES))
        except RefusedError as refusal:
            await self._send_event(events.Refusal(refusal.code, str(refusal)))

    async def send(self, *args: Any, **options: Any) -> None:
        # The page may have gone, and `disconnect` must still run.
        with contextlib.suppress(OSError, RuntimeError):
            await super().send(*args, **options)

    # Events from the channel layer

    async def refresh(self, event: dict[str, Any]) -> None:
        is_concerned = event["address"] is None or self._desk.answers_for(event["address"])
        if (is_concerned or self._talking()) and await self._is_still_signed_in():
            await self._show()

    async def check_sign_in(self, event: dict[str, Any]) -> None:
        await self._is_still_signed_in()

    async def caller_audio(self, event: dict[str, Any]) -> None:
        if self._talking():
            await self.send(bytes_data=event["pcm"])

    async def notes_changed(self, event: dict[str, Any]) -> None:
        await self._send_notes()

    # What the person does

    async def _act_on(self, message: object) -> None:
        match message:
            case bytes(pcm) if call := self._talking():
                if pcm := to_pcm16(call.resampler.resample_chunk(from_pcm16(pcm))):
                    event = {"type": "desk_audio", "pcm": pcm}
                    await self.channel_layer.group_send(call_group(call.transfer.call_id), event)
            case events.Text(text) if call := self._talking():
                await database_sync_to_async(call.notes.write)(text)
            case events.Note(text, note_id) if self._call:
                if said := await database_sync_to_async(self._call.notes.write)(text, note_id):
                    await self._send_event(said)
            case events.Received(note_id) if self._call:
                await database_sync_to_async(self._call.notes.confirm)(note_id)
            case Answer(transfer_id, rate_hz) if not self._talking():
                await self._answer(transfer_id, rate_hz)
            case Decline(transfer_id):
                await self._decline(transfer_id)
            case HangUp():
                await self._put_down(State.ENDED)
                await self._show()

    async def _answer(self, transfer_id: str, rate_hz: int) -> None:
        if not await self._is_still_signed_in():
            return
        if transfer := await self._ringing(transfer_id):
            # The desk listens before it answers, so as to miss none of the caller's voice.
            group = wires.desk_group(transfer.pk)
            await self.channel_layer.group_add(group, self.channel_name)
            if await _move(transfer, State.RINGING, State.CONNECTED):
                await self._forget_call()
                self._call = _AnsweredCall(
                    transfer,
                    TransferNotes(transfer, events.Party.DESK),
                    soxr.ResampleStream(rate_hz, SAMPLE_RATE_HZ, 1, quality="LQ"),
                )
            else:
                await self.channel_layer.group_discard(group, self.channel_name)
        await self._show()

    async def _decline(self, transfer_id: str) -> None:
        """Stops this desk's ringing. For a department or the operator, the others ring on."""
        if transfer := await self._ringing(transfer_id):
            self._declined.add(transfer.pk)
            if transfer.address.startswith("person:") and self._desk.addresses is not None:
                await _move(transfer, State.RINGING, State.MISSED)
        await self._show()

    async def _put_down(self, state: Transfer.State) -> None:
        if call := self._talking():
            call.is_talking = False
            call.has_desk_hung_up = await _move(call.transfer, State.CONNECTED, state)

    async def _forget_call(self) -> None:
        if self._call:
            group, self._call = wires.desk_group(self._call.transfer.pk), None
            await self.channel_layer.group_discard(group, self.channel_name)

    def _talking(self) -> _AnsweredCall | None:
        return self._call if self._call and self._call.is_talking else None

    # What the page is shown

    async def _show(self) -> None:
        await self.send(json.dumps(await self._desk_message()))
        await self._send_notes()

    async def _send_notes(self) -> None:
        if self._call:
            for event in await database_sync_to_async(self._call.notes.news)():
                await self._send_event(event)

    async def _send_event(self, event: events.ToCaller) -> None:
        await self.send(frame_of(event))

    @database_sync_to_async
    def _desk_message(self) -> dict[str, object]:
        notice = ""
        if call := self._call:
            row = Transfer.objects.select_related("call").filter(pk=call.transfer.pk).first()
            call.is_talking = bool(row and row.state == State.CONNECTED)
            if row:
                notice = _("You have hung up.") if call.has_desk_hung_up else _news_of_caller(row)
        ringing = self._desk.own(Transfer.objects.ringing()).exclude(pk__in=self._declined)
        return {
            "type": "desk",
            "transfer": str(call.transfer.pk) if call else None,
            "talking_for": call.transfer.callee_name if call and call.is_talking else None,
            "caller_number": call.transfer.call.caller_number if call else "",
            "caller_html": _caller_html(call.transfer) if call else "",
            "notice": notice,
            "html": render_to_string("switchboard/_ringing.html", {"transfers": ringing}),
        }

    @database_sync_to_async
    def _ringing(self, transfer_id: str) -> Transfer | None:
        with contextlib.suppress(ValueError):
            ringing = self._desk.own(Transfer.objects.ringing())
            return ringing.filter(pk=uuid.UUID(transfer_id)).first()
        return None

    async def _is_still_signed_in(self) -> bool:
        """Finds out again whom the desk answers for, or closes it if its user is signed out."""
        if desk := await self._current_desk():
            self._desk = desk
        else:
            await self.close()
        return bool(desk)

    @database_sync_to_async
    def _current_desk(self) -> Desk | None:
        seat = parse_qs(self.scope["query_string"].decode("latin-1")).get("seat", [""])[0]
        return Desk.of(user, seat) if (user := signed_in_user(self.scope)) else None


def _news_of_caller(transfer: Transfer) -> str:
    """Says why the caller of an answered transfer is not there. It is empty while they are."""
    if transfer.state == State.CONNECTED:
        away = _("The caller's connection is down. What you type will reach them if it comes back.")
        return away if transfer.is_caller_away else ""
    match transfer.call.ending:
        case Call.Ending.DROPPED:
            return _("The caller's connection was lost.")
        case Call.Ending.TIMED_OUT:
            return _("The call reached its time limit.")
    return _("The caller has hung up.")


def _caller_html(transfer: Transfer) -> str:
    return render_to_string("switchboard/_caller.html", {"caller": transfer.caller})
