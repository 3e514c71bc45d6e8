"""The two UDP ports of one call, which take packets from its far end and from nobody else."""

import contextlib
import random
import socket
from collections.abc import Iterator

from webapp.telephone.rtp._messages import Terms

_MAX_PACKET_BYTES = 2048
# A flood on one call's port must leave time for the other calls' frames.
_MAX_PACKETS_AT_ONCE = 200
# Another port may take over from one that has been quiet for this long, as when a NAT forgets it.
_SOURCE_KEPT_SECONDS = 1.0


class Port:
    """One socket, and what it has learnt about the far end's."""

    def __init__(self, host: str, number: int) -> None:
        self.number = number
        self._socket = socket.socket(
            socket.AF_INET6 if ":" in host else socket.AF_INET, socket.SOCK_DGRAM
        )
        self._socket.setblocking(False)
        try:
            self._socket.bind((host, number))
        except OSError:
            self.close()
            raise
        self._hosts: tuple[str, ...] = ()
        self._declared: tuple[str, int] | None = None
        self._source: tuple[str, int] | None = None
        self._heard_at = 0.0

    def aim(self, terms: Terms) -> None:
        """Points it at the far end's port of the same kind: RTCP's is the one after RTP's."""
        host, number = terms.far_end
        self._hosts = (host, terms.signalling_host)
        self._declared, self._source = (host, number + self.number % 2), None

    def receive(self, now: float) -> Iterator[bytes]:
        for _ in range(_MAX_PACKETS_AT_ONCE):
            try:
                data, (host, number, *_) = self._socket.recvfrom(_MAX_PACKET_BYTES)
            except OSError:
                return
            source = (host, number)
            is_free = not self._source or now - self._heard_at > _SOURCE_KEPT_SECONDS
            if source in (self._source, self._declared) or (is_free and host in self._hosts):
                self._source, self._heard_at = source, now
                yield data

    def discard(self) -> None:
        """Drops what has arrived."""
        with contextlib.suppress(OSError):
            for _ in range(_MAX_PACKETS_AT_ONCE):
                self._socket.recv(_MAX_PACKET_BYTES)

    def send(self, data: bytes, addr: object = None) -> None:
        """Sends to the port that the far end declared or, if that is behind NAT, to its source."""
        if not (target := self._declared):
            return
        if self._source and self._source[0] != target[0]:
            target = self._source
        with contextlib.suppress(OSError, OverflowError):
            self._socket.sendto(data, target)

    def close(self) -> None:
        self._socket.close()


def open_pair(host: str, ports: range) -> tuple[Port, Port] | None:
    """Opens an even port and the next, at random so that a stranger cannot foresee them."""
    even = [number for number in ports[:-1] if number % 2 == 0]
    for number in random.SystemRandom().sample(even, len(even)):
        with contextlib.suppress(OSError), contextlib.ExitStack() as undo:
            undo.callback((first := Port(host, number)).close)
            second = Port(host, number + 1)
            undo.pop_all()
            return first, second
    return None
