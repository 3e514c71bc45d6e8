"""The signalling of one call or one registration, as the transport that aiosipua runs on.

The library leaves RFC 3261's transactions to its transport, so they are here: a request is sent
until it is answered, one that comes twice is acted on once, and a refusal is acknowledged.
"""

import asyncio
from collections.abc import Callable
from http import HTTPStatus

from aiosipua import SipRequest, SipResponse, SipTransport

from webapp.telephone.allowance import Allowance
from webapp.telephone.sip._network import Network, Peer

Message = SipRequest | SipResponse
#: What a request and its answers share: the top Via's branch, and the CSeq's number and method.
_Transaction = tuple[str | None, int, str]

# RFC 3261's T1, T2 and 64 times T1.
_FIRST_RESEND_SECONDS = 0.5
_SLOWEST_RESEND_SECONDS = 4
TRANSACTION_SECONDS = 32

_ALLOWED_METHODS = "INVITE, ACK, BYE, CANCEL, OPTIONS, INFO, UPDATE"


class Channel(SipTransport):
    """Carries the messages of one Call-ID to one peer, and back.

    It is listed in `channels` from its first message until a while after `retire`, so that what
    the peer repeats is still answered.
    """

    def __init__(self, network: Network, peer: Peer, channels: dict[str, "Channel"]) -> None:
        super().__init__(local_addr=network.address_for(peer))
        self.peer = peer
        self.allowance = Allowance(per_second=20, burst=100)
        #: The name that our requests show beside our address.
        self.display_name = ""
        self._network = network
        self._channels = channels
        self._loop = asyncio.get_running_loop()
        self._call_id = ""
        self._is_retired = False
        #: Our requests, and the final status of those that have one.
        self._sent: dict[_Transaction, SipRequest] = {}
        self._outcomes: dict[_Transaction, int] = {}
        #: The peer's requests with where they came from, and our last answer to each.
        self._received: dict[_Transaction, tuple[SipRequest, Peer]] = {}
        self._answers: dict[_Transaction, bytes] = {}
        self._resending: dict[_Transaction, asyncio.Task[None]] = {}

    async def start(self) -> None:
        """Does nothing, since the network is shared and already running."""

    async def stop(self) -> None:
        """Does nothing either, since `retire` has been called by then."""

    def retire(self) -> None:
        """Notes that its call or its registration is over."""
        self._is_retired = True
        self._loop.call_later(TRANSACTION_SECONDS, self._unlist)

    def gives_way_to(self, message: Message) -> bool:
        """Says whether this is a caller's next attempt, which keeps the refused one's Call-ID."""
        return (
            self._is_retired
            and opens_a_call(message)
            and _transaction_of(message) not in self._received
        )

    def send(self, message: Message, addr: object = None) -> None:
        if isinstance(message, SipResponse):
            self.send_reply(message)
            return
        self._list_under(message)
        self._complete_request(message)
        self._network.send(data := bytes(message), self.peer)
        if message.method != "ACK":
            self._sent[transaction := _transaction_of(message)] = message
            self._resend(transaction, data, self.peer, lambda: self._time_out(message))

    def send_reply(self, response: SipResponse) -> None:
        """Answers to where the request came from, whatever its Via says, as NAT requires."""
        if not (received := self._received.get(transaction := _transaction_of(response))):
            return
        request, source = received
        self._complete_response(response, request)
        self._answers[transaction] = data = bytes(response)
        self._network.send(data, source)
        if request.method == "INVITE" and response.status_code >= HTTPStatus.MULTIPLE_CHOICES:
            self._resend(transaction, data, source, lambda: None)

    def take(self, message: Message, source: Peer) -> None:
        """Passes a message that has arrived to `on_message`, unless it is dealt with here."""
        is_news = (
            self._take_request(message, source)
            if isinstance(message, SipRequest)
            else self._take_response(message)
        )
        if is_news and self.on_message:
            self.on_message(message, source.address)

    def _take_request(self, request: SipRequest, source: Peer) -> bool:
        self._list_under(request)
        branch, number, _ = transaction = _transaction_of(request)
        if request.method == "ACK":
            # That of a refusal belongs to the INVITE's own transaction, and ends there.
            return not self._stop_resending((branch, number, "INVITE"))
        if transaction in self._received:
            if answer := self._answers.get(transaction):
                self._network.send(answer, source)
            return False
        if source.host == self.peer.host and source.is_tcp and self.peer.is_tcp:
            # It may have had to connect again.
            self.peer = source
        self._received[transaction] = request, source
        self._loop.call_later(2 * TRANSACTION_SECONDS, self._forget, transaction)
        return True

    def _take_response(self, response: SipResponse) -> bool:
        if not (request := self._sent.get(transaction := _transaction_of(response))):
            return False
        status, is_invite = response.status_code, request.method == "INVITE"
        is_open = transaction not in self._outcomes
        if is_invite or status >= HTTPStatus.OK:
            self._stop_resending(transaction)
        if is_open and status >= HTTPStatus.OK:
            self._outcomes[transaction] = status
            self._loop.call_later(TRANSACTION_SECONDS, self._forget, transaction)
        if is_invite and status >= HTTPStatus.MULTIPLE_CHOICES:
            self._network.send(bytes(_acknowledgement(request, response)), self.peer)
            return is_open
        # An INVITE's acceptance is repeated until the library's own ACK gets through.
        return is_open or (is_invite and status >= HTTPStatus.OK)

    def _list_under(self, message: Message) -> None:
        if not self._call_id:
            self._call_id = message.call_id or ""
            self._channels[self._call_id] = self

    def _unlist(self) -> None:
        if self._channels.get(self._call_id) is self:
            del self._channels[self._call_id]

    def _forget(self, transaction: _Transaction) -> None:
        for table in (self._sent, self._outcomes, self._received, self._answers):
            table.pop(transaction, None)

    # Sending again

    def _resend(
        self, transaction: _Transaction, data: bytes, peer: Peer, give_up: Callable[[], None]
    ) -> None:
        async def resend() -> None:
            waited, interval = 0.0, _FIRST_RESEND_SECONDS
            while waited < TRANSACTION_SECONDS:
                await asyncio.sleep(interval)
                if not peer.is_tcp:
                    self._network.send(data, peer)
                waited, interval = waited + interval, min(2 * interval, _SLOWEST_RESEND_SECONDS)
            del self._resending[transaction]
            give_up()

        self._stop_resending(transaction)
        self._resending[transaction] = asyncio.create_task(resend())

    def _stop_resending(self, transaction: _Transaction) -> bool:
        resending = self._resending.pop(transaction, None)
        return bool(resending and resending.cancel())

    def stop_inviting(self) -> None:
        """Stops repeating an INVITE that nothing has answered, since it is no longer wanted."""
        for transaction, request in self._sent.items():
            if request.method == "INVITE":
                self._stop_resending(transaction)

    def _time_out(self, request: SipRequest) -> None:
        """Answers a request that the peer never did, with 408, as RFC 3261 has it."""
        silence = SipResponse(request.headers, status_code=HTTPStatus.REQUEST_TIMEOUT)
        self._forget(_transaction_of(request))
        if self.on_message:
            self.on_message(silence, self.peer.address)

    # What the library's messages lack

    def _complete_request(self, request: SipRequest) -> None:
        via, sender = request.via[0], request.from_addr
        via.transport = "TCP" if self.peer.is_tcp else "UDP"
        request.via = [via]
        if sender and self.display_name:
            sender.display_name = self.display_name
            request.from_addr = sender
        # It would need early dialogs, and nobody listens to an extension before it answers.
        request.remove_header("Supported")
        self._complete_contact(request)

    def _complete_response(self, response: SipResponse, request: SipRequest) -> None:
        self._complete_contact(response)
        if response.status_code >= HTTPStatus.MULTIPLE_CHOICES:
            return
        response.set_header("Allow", _ALLOWED_METHODS)
        response.remove_header("Record-Route")
        for route in request.get_header_values("Record-Route"):
            response.add_header("Record-Route", route)
        # Without this, the answer to a refresh would turn the session's timer off.
        if request.method == "UPDATE" and (interval := request.get_header("Session-Expires")):
            refresher = "" if "refresher" in interval else ";refresher=uac"
            response.set_header("Session-Expires", interval + refresher)

    def _complete_contact(self, message: Message) -> None:
        if self.peer.is_tcp and (contacts := message.contact):
            contacts[0].uri.params["transport"] = "tcp"
            message.contact = contacts


def opens_a_call(message: Message) -> bool:
    is_invite = isinstance(message, SipRequest) and message.method == "INVITE"
    return is_invite and not (message.to_addr and message.to_addr.tag)


def _transaction_of(message: Message) -> _Transaction:
    cseq = message.cseq
    return message.via[0].branch, cseq.seq if cseq else 0, cseq.method if cseq else ""


def _acknowledgement(invite: SipRequest, refusal: SipResponse) -> SipRequest:
    ack = SipRequest(method="ACK", uri=invite.uri)
    for name in ("Via", "Max-Forwards", "Route", "From", "To", "Call-ID"):
        for value in (refusal if name == "To" else invite).get_header_values(name):
            ack.add_header(name, value)
    ack.set_header("CSeq", f"{_transaction_of(invite)[1]} ACK")
    return ack
