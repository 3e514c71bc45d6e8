"""One SIP port, over UDP and TCP. What a stranger sends is dropped before it is read."""

import asyncio
import contextlib
import ipaddress
import re
import socket
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

_MAX_MESSAGE_BYTES = 16 * 2**10
_MAX_UNSENT_BYTES = 2**20
_MAX_CONNECTIONS = 256
_CONNECT_SECONDS = 10
_TRIES_FOR_ANY_PORT = 20
_END_OF_HEADERS = b"\r\n\r\n"
_CONTENT_LENGTH = re.compile(rb"\n(?:content-length|l)[ \t]*:[ \t]*([0-9]{1,9})", re.IGNORECASE)


@dataclass(frozen=True)
class Peer:
    """The other end of some signalling, by its numeric address."""

    host: str
    port: int
    is_tcp: bool = False

    @property
    def address(self) -> tuple[str, int]:
        return self.host, self.port


@dataclass(frozen=True)
class Listeners:
    """A UDP socket and a TCP socket, bound to one port."""

    udp: socket.socket
    tcp: socket.socket

    @classmethod
    def bind(cls, host: str, port: int) -> Self:
        """Binds both, or raises OSError or OverflowError. Port 0 is any that is free."""
        for _ in range(0 if port else _TRIES_FOR_ANY_PORT):
            with contextlib.suppress(OSError):
                return cls._bind_once(host, port)
        return cls._bind_once(host, port)

    @classmethod
    def _bind_once(cls, host: str, port: int) -> Self:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        with contextlib.ExitStack() as undo:
            udp = undo.enter_context(socket.socket(family, socket.SOCK_DGRAM))
            tcp = undo.enter_context(socket.socket(family, proto=socket.IPPROTO_TCP))
            tcp.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            for each in (udp, tcp) if family == socket.AF_INET6 else ():
                # A peer then has one spelling, and never `::ffff:` before an IPv4 address.
                each.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 1)
            udp.bind((host, port))
            tcp.bind(udp.getsockname())
            tcp.listen()
            undo.pop_all()
        return cls(udp, tcp)

    @property
    def address(self) -> tuple[str, int]:
        host, port, *_ = self.udp.getsockname()
        return host, port

    def close(self) -> None:
        self.udp.close()
        self.tcp.close()


class Network(asyncio.DatagramProtocol):
    """Passes whole messages to and from the hosts that `admits` lets in."""

    def __init__(
        self,
        listeners: Listeners,
        admits: Callable[[str], bool],
        deliver: Callable[[bytes, Peer], None],
        public_host: str = "",
    ) -> None:
        self._listeners = listeners
        self._host, self._port = listeners.address
        self._admits = admits
        self._deliver = deliver
        self._public_host = public_host
        self._connections: dict[Peer, asyncio.StreamWriter] = {}
        self._readers: set[asyncio.Task[None]] = set()

    async def start(self) -> None:
        loop = asyncio.get_running_loop()
        self._udp, _ = await loop.create_datagram_endpoint(lambda: self, sock=self._listeners.udp)
        self._tcp = await asyncio.start_server(
            self._accept, sock=self._listeners.tcp, limit=_MAX_MESSAGE_BYTES
        )

    def close(self) -> None:
        self._udp.close()
        self._tcp.close()
        for writer in self._connections.values():
            writer.close()

    async def reach(self, peer: Peer) -> None:
        """Connects to a peer that uses TCP, unless it is connected. It may raise OSError."""
        if not peer.is_tcp or peer in self._connections:
            return
        async with asyncio.timeout(_CONNECT_SECONDS):
            reader, writer = await asyncio.open_connection(
                *peer.address, local_addr=(self._host, 0), limit=_MAX_MESSAGE_BYTES
            )
        if peer in self._connections:
            writer.close()
        else:
            self._keep(peer, reader, writer)

    def send(self, data: bytes, peer: Peer) -> bool:
        """Sends a message if there is a way open to the peer, and says whether there was."""
        if not peer.is_tcp:
            with contextlib.suppress(OSError):
                return bool(self._listeners.udp.sendto(data, peer.address))
        elif (writer := self._connections.get(peer)) and not writer.is_closing():
            writer.write(data)
            if writer.transport.get_write_buffer_size() <= _MAX_UNSENT_BYTES:
                return True
            writer.transport.abort()
        return False

    def address_for(self, peer: Peer) -> tuple[str, int]:
        """Gives the address at which a peer can reach us."""
        if is_beyond_nat(peer.host, self._public_host):
            return self._public_host, self._port
        if ipaddress.ip_address(self._host).is_unspecified:
            # Connecting a UDP socket sends nothing. It only chooses the route.
            probe = socket.socket(self._listeners.tcp.family, socket.SOCK_DGRAM)
            with probe, contextlib.suppress(OSError):
                probe.connect(peer.address)
                return probe.getsockname()[0], self._port
        return self._host, self._port

    def datagram_received(self, data: bytes, addr: tuple[Any, ...]) -> None:
        if self._admits(addr[0]) and len(data) <= _MAX_MESSAGE_BYTES:
            self._deliver(data, Peer(addr[0], addr[1]))

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        host, port, *_ = writer.get_extra_info("peername") or ("", 0)
        if host and self._admits(host) and len(self._connections) < _MAX_CONNECTIONS:
            self._keep(Peer(host, port, is_tcp=True), reader, writer)
        else:
            writer.close()

    def _keep(self, peer: Peer, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        writer.get_extra_info("socket").setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        self._connections[peer] = writer
        self._readers.add(reading := asyncio.create_task(self._read(peer, reader, writer)))
        reading.add_done_callback(self._readers.discard)

    async def _read(
        self, peer: Peer, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        try:
            while (data := await _next_message(reader)) and self._admits(peer.host):
                if data == _END_OF_HEADERS:
                    # RFC 5626's ping, and its pong.
                    self.send(b"\r\n", peer)
                else:
                    self._deliver(data.lstrip(), peer)
                await asyncio.sleep(0)
        finally:
            self._connections.pop(peer, None)
            writer.close()


def is_beyond_nat(host: str, public_host: str) -> bool:
    """Says whether a host knows us by `public_host`. Those on our own network do not."""
    if not public_host or (peer := ipaddress.ip_address(host)).is_loopback:
        return False
    return peer.is_global or not ipaddress.ip_address(public_host).is_global


async def _next_message(reader: asyncio.StreamReader) -> bytes | None:
    """Reads one message. None means that the connection has closed, or makes no sense."""
    with contextlib.suppress(asyncio.IncompleteReadError, asyncio.LimitOverrunError, OSError):
        headers = await reader.readuntil(_END_OF_HEADERS)
        declared = _CONTENT_LENGTH.search(headers)
        if (length := int(declared[1]) if declared else 0) <= _MAX_MESSAGE_BYTES:
            return headers + await reader.readexactly(length)
    return None
