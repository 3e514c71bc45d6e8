"""A WebSocket as a call's transport: its frames become events, and events become frames."""

import json
from collections.abc import Callable
from typing import cast

from django.utils.translation import gettext as _

from dialogue.call import transport as events
from webapp.calls import socket_messages
from webapp.calls.refusals import RefusedError, reporting_errors
from webapp.calls.replies import reply_fields
from webapp.calls.session import CallRequest
from webapp.calls.socket_messages import Frame, Start

#: Sends a frame to one socket, from any thread. None closes the socket once the rest is sent.
Post = Callable[[Frame | None], None]


class SocketTransport:
    """The transport of a socket that has sent its `start`. That socket may be in another process.

    Whoever has the socket calls `feed` with each of its frames, and `finish` when it closes.
    """

    has_screen = True

    def __init__(self, post: Post, start: Start, request: CallRequest, resume_key: str) -> None:
        self._post = post
        self._start = start
        self._request = request
        self._resume_key = resume_key
        self._inbox = events.Inbox()
        self._is_closed = False

    async def feed(self, frame: Frame) -> None:
        with reporting_errors(self.send):
            await self._inbox.put(self._event_of(frame))

    async def finish(self, *, is_deliberate: bool) -> None:
        await self._inbox.put(events.End(is_deliberate))

    async def receive(self) -> events.FromCaller:
        return await self._inbox.get()

    def send(self, event: events.ToCaller) -> None:
        if self._is_closed:
            return
        if isinstance(event, events.ReplyStart):
            fields = reply_fields(event, self._request.line, self._request.caller)
            self._post(json.dumps({"type": "reply", **fields, "resume": self._resume_key}))
        elif isinstance(event, events.Filler):
            self._post(json.dumps({"type": "filler", "sample_rate": event.speech.rate_hz}))
            self._post(event.speech.pcm)
        else:
            self._post(socket_messages.frame_of(event))
        match event:
            # If a client confirms nothing, having sent the note is the most that can be known.
            case events.Said(by=events.Party.DESK) if not self._start.confirms_notes:
                self._inbox.put_soon(events.Received(event.id))

    def close(self) -> None:
        if not self._is_closed:
            self._is_closed = True
            self._inbox.put_soon(events.End(is_deliberate=False))
            self._post(None)

    def _event_of(self, frame: Frame) -> events.FromCaller:
        match socket_messages.parse(frame):
            case bytes(pcm):
                return events.Audio(pcm, self._start.sample_rate)
            case socket_messages.ChooseLanguage(code):
                return events.LanguageRequest(code)
            case socket_messages.HangUp():
                return events.End(is_deliberate=True)
            case Start():
                raise RefusedError("out_of_order", _("The call has already started."))
            case event:
                # Every other message is read straight into its event.
                return cast(events.FromCaller, event)
