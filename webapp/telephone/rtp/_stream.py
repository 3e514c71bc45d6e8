"""One call's sound, in both directions."""

import contextlib
import math
import struct
import time
from collections.abc import Callable
from typing import cast

import aiortp
from aiortp.clock import current_ntp_time
from aiortp.packet import RtcpSenderInfo, RtcpSourceInfo
from aiortp.sender import RtpSender

from webapp.telephone.allowance import Allowance
from webapp.telephone.rtp._coding import Coder
from webapp.telephone.rtp._echo import EchoCanceller
from webapp.telephone.rtp._messages import (
    FRAME_SECONDS,
    RATE_HZ,
    SILENT_FRAME,
    Closed,
    Command,
    Heard,
    Mark,
    News,
    Order,
    Pressed,
    Speech,
    Terms,
    Voice,
)
from webapp.telephone.rtp._ordering import PacketOrder
from webapp.telephone.rtp._playback import Playback
from webapp.telephone.rtp._ports import Port

# G.722 counts time at 8 kHz too, though its sound is at 16 kHz.
_TICKS_IN_A_FRAME = 160
_REPORT_EVERY_SECONDS = 5
_CANONICAL_NAME = (1, b"locutorio")
# Some telephones send nothing while nobody speaks, and it takes silence to end a turn.
_SUPPRESSED_AFTER_SECONDS = 0.2
_SECONDS_CHARGED_FOR_A_KEY = 0.05
# Each piece costs the call a visit to a thread, and its detector of speech needs 32 ms anyway.
_BYTES_TOLD_AT_ONCE = 2 * len(SILENT_FRAME)


class Stream:
    """Sends a frame at each `play`, and reports what has arrived at each `listen`."""

    def __init__(
        self, ports: tuple[Port, Port], lost_after_seconds: float, tell: Callable[[News], None]
    ) -> None:
        self.is_closed = False
        self._rtp, self._rtcp = ports
        self._lost_after_seconds = lost_after_seconds
        self._tell = tell
        self._terms: Terms | None = None
        self._coder = Coder(aiortp.PayloadType.PCMU)

        self._playback = Playback()
        self._is_finishing = False
        self._sender = RtpSender(cast(aiortp.RtpTransport, self._rtp), 0, enable_history=False)
        self._sender.timestamp_increment = _TICKS_IN_A_FRAME

        self._order = PacketOrder()
        self._concealer = aiortp.PcmConcealer(RATE_HZ)
        self._canceller = EchoCanceller()
        self._heard = b""
        self._keypad = aiortp.DtmfReceiver(self._press)
        #: Sound that comes faster than anyone speaks would take the recogniser from other calls.
        self._seconds_allowed = Allowance(per_second=2, burst=10)

        self._alive_at = self._sound_at = self._reported_at = time.monotonic()

    def obey(self, command: Command) -> None:
        match command:
            case Terms():
                self._agree(command)
            case Speech(pcm):
                self._playback.add_speech(pcm)
            case Voice(pcm):
                self._playback.add_voice(pcm)
            case Mark():
                self._playback.add_mark(command)
            case Order.PAUSE | Order.RESUME:
                self._playback.is_paused = command is Order.PAUSE
            case Order.CLEAR:
                self._playback = Playback()
            case Order.RING | Order.STOP_RINGING:
                self._playback.ring(is_ringing=command is Order.RING)
            case Order.FINISH:
                self._is_finishing, self._playback.is_paused = True, False
            case Order.CLOSE:
                # The last words of a message may be only just ahead of the hang-up.
                self.listen(time.monotonic())
                self._hear_due(math.inf)
                self.close()

    def play(self, now: float) -> None:
        for mark in self._playback.reached_marks():
            self._tell(mark)
        if self._is_finishing and self._playback.is_drained:
            self.close()
        elif terms := self._terms:
            frame, sender = self._playback.next_frame(), self._sender
            if terms.is_sending:
                is_first = not sender.packets_sent
                payload = self._coder.encode(frame)
                sender.send_raw(terms.codec, payload, sender.current_timestamp, int(is_first))
            sender.advance_timestamp()
            self._canceller.note_sent(frame)
            if now - self._reported_at > _REPORT_EVERY_SECONDS:
                self._report(now)

    def listen(self, now: float) -> None:
        if self.is_closed:
            return
        if not (terms := self._terms):
            # An exchange's ringing tone would otherwise wait in the socket until the answer.
            self._rtp.discard()
            return
        if list(self._rtcp.receive(now)) or not terms.is_listening:
            self._alive_at = now
        for data in self._rtp.receive(now):
            with contextlib.suppress(ValueError, IndexError, struct.error):
                if not aiortp.is_rtcp(data):
                    self._order.put(aiortp.RtpPacket.parse(data), now)
                self._alive_at = now
            self._hear_due(now)
        self._hear_due(now)
        if now - self._alive_at > self._lost_after_seconds:
            self.close()
        elif now - self._sound_at > _SUPPRESSED_AFTER_SECONDS:
            self._hear(SILENT_FRAME)

    def close(self) -> None:
        if not self.is_closed:
            self.is_closed = True
            self._rtp.close()
            self._rtcp.close()
            self._tell_heard()
            self._tell(Closed())

    def _agree(self, terms: Terms) -> None:
        if not self._terms or terms.codec != self._terms.codec:
            self._coder = Coder(terms.codec)
        if not self._terms or terms.far_end != self._terms.far_end:
            self._rtp.aim(terms)
            self._rtcp.aim(terms)
        self._terms, self._alive_at = terms, time.monotonic()

    def _hear_due(self, now: float) -> None:
        if not (terms := self._terms):
            return
        for packet in self._order.take(now):
            if not packet:
                self._hear(self._concealer.conceal(self._concealer.frame_samples))
            elif packet.payload_type == terms.codec and packet.payload:
                self._concealer.update(pcm := self._coder.decode(packet.payload))
                self._sound_at = now
                self._hear(pcm)
            elif packet.payload_type == terms.keypad:
                with contextlib.suppress(ValueError):
                    self._keypad.handle_packet(packet)

    def _hear(self, pcm: bytes) -> None:
        seconds = FRAME_SECONDS * len(pcm) / len(SILENT_FRAME)
        # On hold, what comes is the exchange's music.
        if pcm and self._terms and self._terms.is_listening and self._seconds_allowed.take(seconds):
            self._heard += self._canceller.clean(pcm)
            if len(self._heard) >= _BYTES_TOLD_AT_ONCE:
                self._tell_heard()

    def _tell_heard(self) -> None:
        if self._heard:
            self._tell(Heard(self._heard))
            self._heard = b""

    def _press(self, key: str, duration: int) -> None:
        if self._seconds_allowed.take(_SECONDS_CHARGED_FOR_A_KEY):
            self._tell(Pressed(key))

    def _report(self, now: float) -> None:
        """Sends RTCP, by which some exchanges know that a call on hold is still there."""
        self._reported_at, sender = now, self._sender
        sent = RtcpSenderInfo(
            current_ntp_time(), sender.current_timestamp, sender.packets_sent, sender.octets_sent
        )
        name = aiortp.RtcpSdesPacket([RtcpSourceInfo(sender.ssrc, [_CANONICAL_NAME])])
        self._rtcp.send(bytes(aiortp.RtcpSrPacket(sender.ssrc, sent)) + bytes(name))
