"""A leg is one telephone call between us and a peer. This is what it does, whoever began it."""

import abc
import asyncio
import contextlib
import enum
import re
from collections.abc import Callable
from dataclasses import dataclass

from aiosipua import (
    Dialog,
    IncomingCall,
    SdpMessage,
    SipRequest,
    SipResponse,
    SipUAC,
    SipUAS,
    create_dialog_from_request,
    serialize_sdp,
)
from aiosipua.dialog import DialogState, dialog_matches, remote_cseq_valid

from webapp.telephone import rtp
from webapp.telephone.sip._channel import Channel, Message
from webapp.telephone.sip._offers import OurSide, UnusableOfferError, description_in, terms_of

USER_AGENT = "Locutorio"

# As application/dtmf-relay has it, or alone as application/dtmf does.
_KEY_IN_INFO = re.compile(r"(?:\A|signal\s*=)\s*(1[01]|[0-9*#])\s*$", re.IGNORECASE | re.MULTILINE)
_KEYS_BY_EVENT = {"10": "*", "11": "#"}


class Status(enum.IntEnum):
    """The statuses that we send, or tell apart."""

    OK = 200
    REDIRECTED = 300
    UNAUTHORISED = 401
    FORBIDDEN = 403
    NOT_FOUND = 404
    METHOD_NOT_ALLOWED = 405
    PROXY_UNAUTHORISED = 407
    TIMED_OUT = 408
    TOO_BRIEF = 423
    UNAVAILABLE = 480
    NO_SUCH_CALL = 481
    BUSY = 486
    CANCELLED = 487
    UNUSABLE_OFFER = 488
    OUT_OF_SERVICE = 503
    BUSY_EVERYWHERE = 600
    DECLINED = 603


@dataclass(frozen=True)
class Over:
    """The leg has ended, and nothing follows. It is deliberate if the far end hung up."""

    is_deliberate: bool


LegNews = rtp.Heard | rtp.Pressed | rtp.Mark | Over


class Leg(abc.ABC):
    """Keeps a call's sound in step with its signalling. Use it only in the event loop.

    Each leg has user agents of its own, so all that the library keeps for it goes when it ends.
    """

    def __init__(self, channel: Channel, uas: SipUAS, uac: SipUAC) -> None:
        self.peer = channel.peer
        self.on_news: Callable[[LegNews], None] = lambda news: None
        self._channel = channel
        self._uas = uas
        self._uac = uac
        uas.on_bye = lambda call, request: self._end(is_deliberate=True)
        uas.on_reinvite = self._renegotiate
        uas.on_session_expired = lambda call: self.hang_up()
        uas.on_ack_timeout = self._give_up_on_ack
        self._library_takes: Callable[[Message, tuple[str, int]], None] | None = None
        self._sound: rtp.Sound | None = None
        self._our_side: OurSide | None = None
        #: We made an offer in a 200, so its ACK has the answer.
        self._awaits_answer = False
        self._ending: Over | None = None
        self._is_over = asyncio.Event()
        self._stopping: asyncio.Task[None] | None = None

    def send(self, command: rtp.Speech | rtp.Voice | rtp.Mark | rtp.Order) -> None:
        """Gives a command to the call's sound. `Order.FINISH` hangs up once all has been played."""
        if self._sound:
            self._sound.send(command)

    def hang_up(self) -> None:
        """Ends the call now, whatever its state. Doing so twice does no harm."""
        if not self._ending:
            self._take_leave()
            self._end(is_deliberate=False)

    async def wait_until_over(self) -> None:
        await self._is_over.wait()

    @property
    @abc.abstractmethod
    def _dialog(self) -> Dialog | None: ...

    @abc.abstractmethod
    def _take_leave(self) -> None:
        """Tells the far end that the call is over, in the way that its state requires."""

    async def _listen(self) -> None:
        """Starts the user agents, with `_take` in front of them."""
        await self._uas.start()
        self._library_takes, self._channel.on_message = self._channel.on_message, self._take

    async def _open_sound(self, sounds: rtp.SoundProcess) -> OurSide:
        sound = await sounds.open()
        if self._ending:
            sound.send(rtp.Order.CLOSE)
        else:
            self._sound, sound.on_news = sound, self._hear
        self._our_side = OurSide(self._channel.local_addr[0], sound.port)
        return self._our_side

    def _hear(self, news: rtp.News) -> None:
        if not isinstance(news, rtp.Closed):
            self.on_news(news)
            return
        self._sound = None
        if self._ending:
            self._announce(self._ending)
        else:
            self.hang_up()

    def _give_up_on_ack(self, call: IncomingCall) -> None:
        # The library has ended the dialog, and would leave the caller on the line with no BYE.
        call.dialog.state = DialogState.CONFIRMED
        self.hang_up()

    def _end(self, *, is_deliberate: bool) -> None:
        if self._ending:
            return
        self._ending = Over(is_deliberate)
        self._channel.retire()
        self._stopping = asyncio.create_task(self._uas.stop())
        if self._sound:
            # What it has heard comes first, and then its `Closed`.
            self._sound.send(rtp.Order.CLOSE)
        else:
            self._announce(self._ending)

    def _announce(self, ending: Over) -> None:
        self._is_over.set()
        self.on_news(ending)

    # Messages

    def _take(self, message: Message, source: tuple[str, int]) -> None:
        match message:
            case SipRequest(method="INFO" | "UPDATE" | "INVITE") if not self._is_in_call(message):
                self._respond(message, Status.NO_SUCH_CALL)
            case SipRequest(method="INFO"):
                self._take_info(message)
            case SipRequest(method="UPDATE" | "INVITE") if not self._is_usable(message):
                # The call goes on under its old terms.
                self._respond(message, Status.UNUSABLE_OFFER)
            case SipRequest(method="UPDATE") if description_in(message):
                self._take_update(message, source)
            case SipRequest(method="OPTIONS"):
                self._respond(message, Status.OK)
            case SipRequest(method="ACK") if self._awaits_answer and self._is_in_call(message):
                self._pass_on(message, source)
                self._take_answer(message)
            case SipResponse(status_code=Status.TIMED_OUT | Status.NO_SUCH_CALL) if (
                message.cseq and message.cseq.method == "UPDATE"
            ):
                self.hang_up()
            case _:
                self._pass_on(message, source)

    def _pass_on(self, message: Message, source: tuple[str, int]) -> None:
        if self._library_takes:
            self._library_takes(message, source)

    def _is_in_call(self, request: SipRequest) -> bool:
        dialog = None if self._ending else self._dialog
        return bool(
            dialog and dialog.state is DialogState.CONFIRMED and dialog_matches(dialog, request)
        )

    def _respond(self, request: SipRequest, status: Status) -> None:
        dialog = create_dialog_from_request(request)
        self._channel.send_reply(dialog.create_response(request, status))

    def _take_info(self, request: SipRequest) -> None:
        self._respond(request, Status.OK)
        is_key = (request.content_type or "").lower().startswith("application/dtmf")
        if is_key and (found := _KEY_IN_INFO.search(request.text)):
            self.on_news(rtp.Pressed(_KEYS_BY_EVENT.get(found[1], found[1])))

    # Offers and answers

    def _is_usable(self, request: SipRequest) -> bool:
        with contextlib.suppress(UnusableOfferError):
            return not (offer := description_in(request)) or bool(terms_of(offer, self.peer.host))
        return False

    def _agree(self, theirs: SdpMessage) -> rtp.Terms:
        terms = terms_of(theirs, self.peer.host)
        if self._sound:
            self._sound.send(terms)
        return terms

    def _description_for(self, request: SipRequest) -> SdpMessage | None:
        """Gives our answer to a request's offer or, if it has none, an offer of our own."""
        offer = description_in(request)
        self._awaits_answer = not offer
        if not self._our_side:
            return None
        return self._our_side.answer(offer, self._agree(offer)) if offer else self._our_side.offer()

    def _renegotiate(self, call: IncomingCall) -> None:
        call.accept(self._description_for(call.invite))

    def _take_update(self, request: SipRequest, source: tuple[str, int]) -> None:
        """Answers an UPDATE's offer. The library does so only in calls that it took."""
        if self._uas.get_call(request.call_id or ""):
            self._uas.on_update = lambda call, request: self._description_for(request)
            self._pass_on(request, source)
            self._uas.on_update = None
        elif (dialog := self._dialog) and remote_cseq_valid(dialog, request):
            response = dialog.create_response(request, Status.OK)
            if answer := self._description_for(request):
                response.content_type, response.text = "application/sdp", serialize_sdp(answer)
            self._channel.send_reply(response)

    def _take_answer(self, message: Message) -> None:
        """Takes the answer to our offer. Without one that can be used, there is no call."""
        self._awaits_answer = False
        with contextlib.suppress(UnusableOfferError):
            if answer := description_in(message):
                self._agree(answer)
                return
        self.hang_up()
