"""Putting packets back in the order in which they were sent.

A recogniser needs order but no steady beat. So unlike in a jitter buffer, a packet waits only while
an earlier one is missing.
"""

from collections.abc import Iterator

from aiortp import RtpPacket

_WAIT_FOR_MISSING_SECONDS = 0.07
_SEQUENCE_NUMBERS = 2**16
# A larger step either way is no loss or lateness: the sender has started counting afresh.
_MAX_STEP = 100


class PacketOrder:
    """Takes one stream's packets as they arrive, and gives each once and in order."""

    def __init__(self) -> None:
        self._source: int | None = None
        self._next = 0
        #: Each packet that came early, and when, by its sequence number.
        self._waiting: dict[int, tuple[RtpPacket, float]] = {}

    def put(self, packet: RtpPacket, now: float) -> None:
        ahead = (packet.sequence_number - self._next) % _SEQUENCE_NUMBERS
        if packet.ssrc != self._source or _MAX_STEP < ahead < _SEQUENCE_NUMBERS - _MAX_STEP:
            self._source, self._next, self._waiting = packet.ssrc, packet.sequence_number, {}
        elif ahead > _MAX_STEP:
            return
        self._waiting.setdefault(packet.sequence_number, (packet, now))

    def take(self, now: float) -> Iterator[RtpPacket | None]:
        """Gives the packets that are due, with None for each that is given up as lost."""
        while self._waiting:
            if self._next in self._waiting:
                yield self._waiting.pop(self._next)[0]
            elif now - min(at for _, at in self._waiting.values()) >= _WAIT_FOR_MISSING_SECONDS:
                yield None
            else:
                return
            self._next = (self._next + 1) % _SEQUENCE_NUMBERS
