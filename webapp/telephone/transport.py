"""A telephone call as a call's transport. It knows nothing of Django."""

import asyncio
import math
import time

from dialogue.call import transport as events
from recognizer.speech.audio import from_pcm16, resample, to_pcm16
from webapp.telephone import rtp
from webapp.telephone.sip import Leg, LegNews, Over

# A line's echo trails the reply, and is known for an echo only while the reply counts as playing.
_ECHO_SECONDS = 0.4
_ECHO_TAIL = bytes(2 * round(_ECHO_SECONDS * rtp.RATE_HZ))
# A caller sees no error, so a call that fails for this long with no such pause is hung up.
_FAILING_SECONDS = 10
_RECOVERED_SECONDS = 2


class TelephoneTransport:
    """Plays a call's events to a leg, and turns what the leg hears into events."""

    has_screen = False

    def __init__(self, leg: Leg) -> None:
        self._leg = leg
        self._loop = asyncio.get_running_loop()
        self._inbox = events.Inbox()
        self._is_replying = False
        self._is_closed = False
        self._failing_since = self._failed_at = -math.inf
        leg.on_news = self._hear

    async def receive(self) -> events.FromCaller:
        return await self._inbox.get()

    def send(self, event: events.ToCaller) -> None:
        if self._is_closed:
            return
        match event:
            case events.ReplyStart():
                self._is_replying = True
                self._command(rtp.Order.CLEAR)
            case events.Audio():
                pcm = _at_line_rate(event)
                self._command(rtp.Speech(pcm) if self._is_replying else rtp.Voice(pcm))
            case events.Filler(speech):
                self._command(rtp.Speech(_at_line_rate(speech)))
            case events.ReplyEnd(turn):
                self._is_replying = False
                self._command(rtp.Speech(_ECHO_TAIL))
                self._command(rtp.Mark(turn))
            case events.Pause():
                self._command(rtp.Order.PAUSE)
            case events.Resume():
                self._command(rtp.Order.RESUME)
            case events.Transfer(state):
                is_ringing = state is events.TransferState.RINGING
                self._command(rtp.Order.RING if is_ringing else rtp.Order.STOP_RINGING)
            case events.Refusal("internal"):
                self._note_failure(time.monotonic())

    def close(self) -> None:
        if not self._is_closed:
            self._is_closed = True
            self._inbox.put_soon(events.End(is_deliberate=False))
            self._command(rtp.Order.FINISH)

    def _note_failure(self, now: float) -> None:
        if now - self._failed_at > _RECOVERED_SECONDS:
            self._failing_since = now
        self._failed_at = now
        if now - self._failing_since > _FAILING_SECONDS:
            self.close()

    def _command(self, command: rtp.Speech | rtp.Voice | rtp.Mark | rtp.Order) -> None:
        self._loop.call_soon_threadsafe(self._leg.send, command)

    def _hear(self, news: LegNews) -> None:
        match news:
            case rtp.Heard(pcm):
                self._inbox.put_soon(events.Audio(pcm, rtp.RATE_HZ))
            case rtp.Pressed(key) if key in events.KEYS:
                self._inbox.put_soon(events.Key(key))
            case rtp.Mark(turn):
                self._inbox.put_soon(events.Played(turn))
            case Over(is_deliberate):
                self._inbox.put_soon(events.End(is_deliberate))


def _at_line_rate(audio: events.Audio) -> bytes:
    if audio.rate_hz == rtp.RATE_HZ:
        return audio.pcm
    return to_pcm16(resample(from_pcm16(audio.pcm), audio.rate_hz, rtp.RATE_HZ))
