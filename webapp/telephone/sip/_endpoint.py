"""Sorting what arrives on the SIP port into calls."""

import logging
import re
from collections.abc import Callable

from aiosipua import SipMessage, SipRequest, create_dialog_from_request

from webapp.telephone.allowance import Allowance
from webapp.telephone.sip._channel import Channel, Message, opens_a_call
from webapp.telephone.sip._incoming import IncomingLeg
from webapp.telephone.sip._leg import Status
from webapp.telephone.sip._network import Listeners, Network, Peer

log = logging.getLogger(__name__)

_CALL_ID = re.compile(rb"\n(?:call-id|i)[ \t]*:[ \t]*([!-~]+)", re.IGNORECASE)
_ESSENTIAL_HEADERS = ("Via", "From", "To", "Call-ID", "CSeq")


class Endpoint:
    """A SIP port. It gives `on_call` each new call from a host that `admits` lets in.

    `public_host` is the address that peers beyond a NAT are told to use.
    """

    def __init__(
        self,
        listeners: Listeners,
        admits: Callable[[str], bool],
        on_call: Callable[[IncomingLeg], None],
        public_host: str = "",
    ) -> None:
        self._network = Network(listeners, admits, self._take, public_host)
        self._on_call = on_call
        self._channels: dict[str, Channel] = {}
        #: For all that belongs to no call. Each call has its own, which a flood leaves alone.
        self._allowance = Allowance(per_second=50, burst=200)

    async def start(self) -> None:
        await self._network.start()

    def close(self) -> None:
        self._network.close()

    async def open_channel(self, peer: Peer) -> Channel:
        """Prepares to call a peer, or to register with it. It may raise OSError."""
        await self._network.reach(peer)
        return Channel(self._network, peer, self._channels)

    def keep_open(self, peer: Peer) -> bool:
        """Sends a blank line, so that a NAT on the way goes on letting the peer's calls in.

        It says whether it could, which over TCP it cannot once the connection has closed.
        """
        return self._network.send(b"\r\n\r\n", peer)

    def _take(self, data: bytes, source: Peer) -> None:
        # Parsing is the costly part, so it is done only for what is within its allowance.
        if not (found := _CALL_ID.search(data)):
            return
        channel = self._channels.get(call_id := found[1].decode())
        if not (channel.allowance if channel else self._allowance).take():
            return
        try:
            message = _parsed(data, source)
            if message.call_id != call_id:
                return
            if channel and not channel.gives_way_to(message):
                channel.take(message, source)
            # A new attempt under an old Call-ID is a new call, and counts as one.
            elif isinstance(message, SipRequest) and (not channel or self._allowance.take()):
                self._take_first(message, source)
        except Exception:
            # Whatever it made the parser raise would otherwise close the socket.
            log.debug("A malformed message from %s was dropped", source.host, exc_info=True)

    def _take_first(self, request: SipRequest, source: Peer) -> None:
        if opens_a_call(request):
            channel = Channel(self._network, source, self._channels)
            IncomingLeg.begin(channel, request, self._on_call)
        elif request.method != "ACK":
            if (request.to_addr and request.to_addr.tag) or request.method in ("BYE", "CANCEL"):
                status = Status.NO_SUCH_CALL
            else:
                status = Status.OK if request.method == "OPTIONS" else Status.METHOD_NOT_ALLOWED
            response = create_dialog_from_request(request).create_response(request, status)
            self._network.send(bytes(response), source)


def _parsed(data: bytes, source: Peer) -> Message:
    """Reads a message, and notes in a request where it came from (RFC 3581)."""
    message = SipMessage.parse(data)
    if not all(map(message.get_header, _ESSENTIAL_HEADERS)) or not (cseq := message.cseq):
        raise ValueError("A header is missing.")
    if isinstance(message, SipRequest):
        if cseq.method != message.method:
            raise ValueError("The CSeq is of another method.")
        top, *others = message.via
        if top.host != source.host or "rport" in top.params:
            top.params["received"] = source.host
        if "rport" in top.params:
            top.params["rport"] = str(source.port)
        message.via = [top, *others]
    return message
