"""A call that a peer makes to us."""

import asyncio
import contextlib
import re
from collections.abc import Callable
from typing import ClassVar
from urllib.parse import unquote

from aiosipua import Dialog, IncomingCall, SipRequest, SipUAC, SipUAS
from aiosipua.dialog import DialogState

from webapp.telephone import rtp
from webapp.telephone.sip._channel import Channel, Message
from webapp.telephone.sip._leg import USER_AGENT, Leg, Over, Status

# RFC 4028's usual and shortest intervals.
_SESSION_SECONDS = 1800
_MIN_SESSION_SECONDS = 90

_USER_IN_URI = re.compile(r"\b(?:sips?:(?=[^>\s]*@)|tel:)([^@;>\s]+)", re.IGNORECASE)
_TELEPHONE_NUMBER = re.compile(r"\+?[0-9]{2,20}")


class IncomingLeg(Leg):
    """A call that waits to be answered or refused."""

    _beginning: ClassVar[set[asyncio.Task[None]]] = set()

    def __init__(self, channel: Channel, invite: SipRequest) -> None:
        uas = SipUAS(
            channel,
            user_agent=USER_AGENT,
            # Lost sound already ends a dead call, so the timer is only for a peer that asks.
            session_expires=_SESSION_SECONDS if invite.get_header("Session-Expires") else None,
            min_se=_MIN_SESSION_SECONDS,
        )
        super().__init__(channel, uas, SipUAC(channel))
        uas.on_cancel = self._take_cancel
        self._invite = invite
        self._call: IncomingCall | None = None
        self._is_settled = asyncio.Event()
        #: What followed the INVITE, as a CANCEL may, before the user agents had started.
        self._early: list[tuple[Message, tuple[str, int]]] = []
        channel.on_message = lambda message, source: self._early.append((message, source))

    @classmethod
    def begin(
        cls, channel: Channel, invite: SipRequest, on_call: Callable[["IncomingLeg"], None]
    ) -> None:
        """Takes a new INVITE, and gives `on_call` its leg unless it has to be refused at once."""
        channel.take(invite, channel.peer)
        cls._beginning.add(task := asyncio.create_task(cls(channel, invite)._begin(on_call)))
        task.add_done_callback(cls._beginning.discard)

    @property
    def dialled(self) -> list[str]:
        """Lists the names or numbers that were called: that of the request, then that of `To`."""
        return list(filter(None, map(_user_in, (self._invite.uri, self._invite.get_header("To")))))

    @property
    def caller_number(self) -> str:
        """Gives the number that the caller shows. It is empty if withheld, or not a number."""
        privacy = set(re.findall(r"\w+", (self._invite.get_header("Privacy") or "").lower()))
        headers = () if privacy & {"id", "user"} else ("P-Asserted-Identity", "From")
        users = (re.sub(r"[-.()]", "", _user_in(self._invite.get_header(h))) for h in headers)
        return next(filter(_TELEPHONE_NUMBER.fullmatch, users), "")

    def refuse(self, status: Status) -> None:
        """Refuses the call, unless it has been answered or has ended."""
        if self._call and self._call.dialog.state is DialogState.EARLY:
            self._call.reject(status)
            self._end(is_deliberate=False)

    async def prepare(self, sounds: rtp.SoundProcess) -> None:
        """Takes ports for the call's sound. It may raise `rtp.NoPortError`."""
        await self._open_sound(sounds)

    async def answer(self) -> bool:
        """Answers a prepared call, waits for the caller to confirm, and says whether they did."""
        if self._call and not self._ending:
            self._call.accept(self._description_for(self._invite))
            await self._is_settled.wait()
        return not self._ending

    async def _begin(self, on_call: Callable[["IncomingLeg"], None]) -> None:
        await self._listen()
        with contextlib.suppress(ValueError, IndexError):
            if self._is_usable(self._invite):
                self._pass_on(self._invite, self.peer.address)
            else:
                self._respond(self._invite, Status.UNUSABLE_OFFER)
        self._call = self._uas.get_call(self._invite.call_id or "")
        if not self._call:
            self._end(is_deliberate=False)
            return
        # The library reverses the route, which only the calling side should do.
        self._call.dialog.route_set = self._invite.get_header_values("Record-Route")
        for message, source in self._early:
            with contextlib.suppress(ValueError, IndexError):
                self._take(message, source)
        if not self._ending:
            on_call(self)

    @property
    def _dialog(self) -> Dialog | None:
        return self._call.dialog if self._call else None

    def _take(self, message: Message, source: tuple[str, int]) -> None:
        match message:
            # One that crosses our answer cancels nothing. The caller will hang up instead.
            case SipRequest(method="CANCEL") if self._is_answered():
                self._respond(message, Status.OK)
            case _:
                super()._take(message, source)
        if isinstance(message, SipRequest) and self._is_in_call(message):
            self._is_settled.set()

    def _is_answered(self) -> bool:
        return bool(self._dialog and self._dialog.state is not DialogState.EARLY)

    def _take_cancel(self, request: SipRequest, source: tuple[str, int]) -> None:
        self._end(is_deliberate=True)

    def _take_leave(self) -> None:
        if self._call and not self._is_answered():
            self._call.reject(Status.OUT_OF_SERVICE)
        elif self._call:
            self._call.hangup()

    def _announce(self, ending: Over) -> None:
        self._is_settled.set()
        super()._announce(ending)


def _user_in(header: str | None) -> str:
    # A display name may hold anything, even something like an address.
    found = _USER_IN_URI.search(re.sub(r'"(?:\\.|[^"\\])*"', "", header or ""))
    return unquote(found[1]) if found else ""
