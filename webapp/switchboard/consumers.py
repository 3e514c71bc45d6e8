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

from dialogue.call import MAX_TURN_CHARACTERS
from recognizer.files import plain_line
from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import from_pcm16, to_pcm16
from webapp.accounts.access import signed_in_user
from webapp.calls import messages
from webapp.core.socket_language import language_of
from webapp.switchboard import wires
from webapp.switchboard.desks import Desk
from webapp.switchboard.models import Transfer

State = Transfer.State


@dataclass(frozen=True)
class Answer:
    transfer: str
    sample_rate: int


@dataclass(frozen=True)
class Decline:
    transfer: str


_TYPES = {"answer": Answer, "decline": Decline, "text": messages.Text, "hang_up": messages.HangUp}


class DeskConsumer(AsyncWebsocketConsumer):
    groups = [wires.DESKS]

    async def connect(self) -> None:
        self._transfer: Transfer | None = None
        self._declined: set[uuid.UUID] = set()
        self._desk = Desk(frozenset())
        if await self._is_signed_in():
            await self.accept()
            await self._show()
        else:
            await self.close()

    async def disconnect(self, code: int) -> None:
        await self._put_down(State.LOST)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        try:
            with translation.override(language_of(self.scope)):
                message = messages.parse(
                    (text_data or "") if bytes_data is None else bytes_data, _TYPES
                )
        except messages.RefusedError as refusal:
            return await self.send_json({"type": "error", "message": str(refusal)})
        match message:
            case messages.Audio(pcm) if self._transfer:
                await self._to_caller(to_pcm16(self._resampler.resample_chunk(from_pcm16(pcm))))
            case messages.Text(text):
                await self._to_caller(plain_line(text)[:MAX_TURN_CHARACTERS])
            case Answer(transfer_id, rate_hz) if not self._transfer:
                await self._answer(transfer_id, rate_hz)
            case Decline(transfer_id):
                await self._decline(transfer_id)
            case messages.HangUp():
                await self._put_down(State.ENDED)
                await self._show()
        return None

    async def send(self, *args: Any, **options: Any) -> None:
        # The page may have gone, and `disconnect` must still run.
        with contextlib.suppress(OSError, RuntimeError):
            await super().send(*args, **options)

    async def send_json(self, content: dict[str, object]) -> None:
        await self.send(json.dumps(content))

    async def refresh(self, event: dict[str, Any]) -> None:
        # Access may have been withdrawn since the socket opened.
        if self._desk.answers_for(event["address"]):
            await (self._show() if await self._is_signed_in() else self.close())

    async def from_caller(self, event: dict[str, Any]) -> None:
        if isinstance(said := event["said"], bytes):
            await self.send(bytes_data=said)
        else:
            await self.send_json({"type": "said", "text": said})

    async def _answer(self, transfer_id: str, rate_hz: int) -> None:
        if await self._is_signed_in() and (transfer := await self._ringing(transfer_id)):
            group = wires.desk_group(transfer.pk)
            await self.channel_layer.group_add(group, self.channel_name)
            if await self._move(transfer, State.RINGING, State.CONNECTED):
                self._transfer = transfer
                self._resampler = soxr.ResampleStream(rate_hz, SAMPLE_RATE_HZ, 1, quality="LQ")
            else:
                await self.channel_layer.group_discard(group, self.channel_name)
        await self._show()

    async def _decline(self, transfer_id: str) -> None:
        """For a department or the operator, the other desks ring on."""
        if transfer := await self._ringing(transfer_id):
            self._declined.add(transfer.pk)
            if transfer.address.startswith("person:") and self._desk.addresses is not None:
                await self._move(transfer, State.RINGING, State.MISSED)
        await self._show()

    async def _put_down(self, state: Transfer.State) -> None:
        if transfer := self._transfer:
            self._transfer = None
            await self.channel_layer.group_discard(wires.desk_group(transfer.pk), self.channel_name)
            await self._move(transfer, State.CONNECTED, state)

    async def _to_caller(self, said: bytes | str) -> None:
        if self._transfer and said:
            event = {"type": "from_desk", "said": said}
            await self.channel_layer.group_send(wires.caller_group(self._transfer.call_id), event)

    async def _show(self) -> None:
        is_connected, html = await self._state()
        if not is_connected:
            await self._put_down(State.ENDED)
        talking_for = self._transfer and self._transfer.callee_name
        await self.send_json({"type": "desk", "talking_for": talking_for, "html": html})

    @database_sync_to_async
    def _state(self) -> tuple[bool, str]:
        connected = Transfer.objects.filter(state=State.CONNECTED)
        ringing = self._desk.own(Transfer.objects.ringing()).exclude(pk__in=self._declined)
        with translation.override(language_of(self.scope)):
            html = render_to_string("switchboard/_ringing.html", {"transfers": ringing})
        return bool(self._transfer and connected.filter(pk=self._transfer.pk).exists()), html

    @database_sync_to_async
    def _ringing(self, transfer_id: str) -> Transfer | None:
        with contextlib.suppress(ValueError):
            return (
                self._desk.own(Transfer.objects.ringing()).filter(pk=uuid.UUID(transfer_id)).first()
            )
        return None

    @database_sync_to_async
    def _move(self, transfer: Transfer, before: Transfer.State, after: Transfer.State) -> bool:
        has_moved = bool(Transfer.objects.filter(pk=transfer.pk, state=before).update(state=after))
        if has_moved:
            wires.tell_desks(transfer.address)
            wires.send(wires.caller_group(transfer.call_id), "transfer_changed")
        return has_moved

    @database_sync_to_async
    def _is_signed_in(self) -> bool:
        if user := signed_in_user(self.scope):
            seat = parse_qs(self.scope["query_string"].decode("latin-1")).get("seat", [""])[0]
            self._desk = Desk.of(user, seat)
        return bool(user)
