"""A call that we make."""

import asyncio
from dataclasses import dataclass, field

from aiosipua import (
    Dialog,
    OutgoingCall,
    SipDigestAuth,
    SipResponse,
    SipUAC,
    SipUAS,
    stringify_uri,
)

from webapp.telephone import rtp
from webapp.telephone.sip._channel import Channel, Message
from webapp.telephone.sip._leg import USER_AGENT, Leg, Over, Status


@dataclass(frozen=True)
class Identity:
    """Who we are at a provider or a PBX."""

    user: str
    domain: str
    #: The name that goes with the password.
    login: str = ""
    password: str = field(default="", repr=False)

    @property
    def uri(self) -> str:
        return f"sip:{self.user}@{self.domain}"

    @property
    def credentials(self) -> SipDigestAuth | None:
        return SipDigestAuth(self.login or self.user, self.password) if self.password else None


class NotAnsweredError(Exception):
    """A call that we made was refused with this status, or ended before it was answered."""

    def __init__(self, status: int) -> None:
        super().__init__(status)
        self.status = status


class OutgoingLeg(Leg):
    """A call through a peer. It follows no redirection, so only the number given is dialled."""

    def __init__(self, channel: Channel) -> None:
        uac = SipUAC(channel)
        super().__init__(channel, SipUAS(channel, user_agent=USER_AGENT, uac=uac), uac)
        self._call: OutgoingCall | None = None
        self._status: int = Status.CANCELLED
        self._is_proceeding = False
        self._is_answered = False
        self._is_settled = asyncio.Event()

    async def dial(
        self, number: str, identity: Identity, sounds: rtp.SoundProcess, shown_name: str = ""
    ) -> None:
        """Rings a number until it answers. It may raise NotAnsweredError or `rtp.NoPortError`."""
        await self._listen()
        our_side = await self._open_sound(sounds)
        if not self._ending:
            self._channel.display_name = shown_name
            self._call = self._uac.send_invite(
                identity.uri,
                f"sip:{number}@{identity.domain}",
                self.peer.address,
                our_side.offer(),
                user_agent=USER_AGENT,
                auth=identity.credentials,
            )
            self._call.on_rejected = self._take_refusal
            await self._is_settled.wait()
        if self._ending:
            raise NotAnsweredError(self._status)

    @property
    def _dialog(self) -> Dialog | None:
        return self._call.dialog if self._call else None

    def _take(self, message: Message, source: tuple[str, int]) -> None:
        is_about_invite = message.cseq and message.cseq.method == "INVITE"
        if not (self._call and is_about_invite and isinstance(message, SipResponse)):
            super()._take(message, source)
            return
        # We ask for no session timer. A peer that wants one keeps it up by itself.
        message.remove_header("Session-Expires")
        self._is_proceeding = message.status_code < Status.OK
        if Status.OK <= message.status_code < Status.REDIRECTED:
            self._take_acceptance(self._call, message)
        elif not self._ending:
            self._pass_on(message, source)
        elif self._is_proceeding:
            self._call.cancel(self._uac)

    def _take_acceptance(self, call: OutgoingCall, response: SipResponse) -> None:
        """Confirms the call. The library would ignore its route, and a call that was given up."""
        dialog, is_first = call.dialog, not self._is_answered
        if is_first:
            self._is_answered = True
            dialog.remote_tag = (response.to_addr and response.to_addr.tag) or ""
            dialog.route_set = response.get_header_values("Record-Route")[::-1]
            if response.contact:
                dialog.remote_target = stringify_uri(response.contact[0].uri)
            dialog.confirm()
        host, port = self._channel.local_addr
        ack = dialog.create_request("ACK", via_host=host, via_port=port)
        ack.set_header("CSeq", (response.get_header("CSeq") or "").replace("INVITE", "ACK"))
        self._channel.send(ack)
        if is_first and self._ending:
            # The answer crossed our CANCEL.
            self._channel.send(dialog.create_request("BYE", via_host=host, via_port=port))
        elif is_first:
            self._status = Status.UNUSABLE_OFFER
            self._take_answer(response)
            self._is_settled.set()

    def _take_refusal(self, call: OutgoingCall, status: int, reason: str) -> None:
        self._status = status
        self._end(is_deliberate=True)

    def _take_leave(self) -> None:
        if self._call and self._is_answered:
            self._call.hangup(self._uac)
        elif self._call and self._is_proceeding:
            self._call.cancel(self._uac)
        else:
            # A CANCEL may only follow some answer, so `_take` sends it if one comes.
            self._channel.stop_inviting()

    def _announce(self, ending: Over) -> None:
        self._is_settled.set()
        super()._announce(ending)
