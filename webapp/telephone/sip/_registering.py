"""Keeping a provider or a PBX told of where we are."""

import asyncio
import contextlib
from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from aiosipua import Registration, RegistrationState, SipResponse, SipUAC

from webapp.telephone.sip._channel import Channel, Message
from webapp.telephone.sip._endpoint import Endpoint
from webapp.telephone.sip._leg import USER_AGENT, Status
from webapp.telephone.sip._network import Peer
from webapp.telephone.sip._outgoing import Identity

_ASKED_SECONDS = 300
_MAX_ASKED_SECONDS = 24 * 3600
_MIN_RENEWAL_SECONDS = 1
_FIRST_RETRY_SECONDS = 2
_SLOWEST_RETRY_SECONDS = 60
# Providers ban an address that keeps trying a wrong password.
_RETRY_REFUSED_SECONDS = 300
_REFUSALS = (Status.UNAUTHORISED, Status.FORBIDDEN, Status.PROXY_UNAUTHORISED)
# Some NATs forget a quiet UDP port in 30 s.
_KEEP_OPEN_SECONDS = 20
_LEAVE_SECONDS = 2


@dataclass(frozen=True)
class Registered:
    seconds: int


@dataclass(frozen=True)
class Unregistered:
    """An attempt failed with this status. None means that no connection could be made."""

    status: int | None


Outcome = Registered | Unregistered


async def stay_registered(
    endpoint: Endpoint,
    registrar: Peer,
    identity: Identity,
    report: Callable[[Outcome], Awaitable[None]],
) -> None:
    """Registers, renews and retries until the task is cancelled, and then unregisters."""
    retry_seconds = _FIRST_RETRY_SECONDS
    while True:
        outcome: Outcome = Unregistered(None)
        with contextlib.suppress(OSError):
            async with _Binding(await endpoint.open_channel(registrar), identity) as binding:
                while isinstance(outcome := await binding.renew(), Registered):
                    await report(outcome)
                    retry_seconds = _FIRST_RETRY_SECONDS
                    await _wait_to_renew(endpoint, registrar, outcome)
        failure = outcome if isinstance(outcome, Unregistered) else Unregistered(None)
        await report(failure)
        await asyncio.sleep(
            _RETRY_REFUSED_SECONDS if failure.status in _REFUSALS else retry_seconds
        )
        retry_seconds = min(2 * retry_seconds, _SLOWEST_RETRY_SECONDS)


async def _wait_to_renew(endpoint: Endpoint, registrar: Peer, granted: Registered) -> None:
    """Waits for half of the time granted, or until a connection to the registrar has closed."""
    left_seconds = max(granted.seconds / 2, _MIN_RENEWAL_SECONDS)
    while left_seconds > 0:
        await asyncio.sleep(min(left_seconds, _KEEP_OPEN_SECONDS))
        left_seconds -= _KEEP_OPEN_SECONDS
        if not endpoint.keep_open(registrar):
            raise ConnectionResetError


class _Binding:
    """One registration, from its first request until it fails or is withdrawn."""

    def __init__(self, channel: Channel, identity: Identity) -> None:
        self._channel = channel
        self._uac = SipUAC(channel)
        self._registration = Registration(
            self._uac,
            identity.uri,
            channel.peer.address,
            expires=_ASKED_SECONDS,
            auth=identity.credentials,
            registrar_uri=f"sip:{identity.domain}",
            user_agent=USER_AGENT,
        )
        self._status = 0
        self._is_bound = False
        self._is_answered = asyncio.Event()
        channel.on_message = self._take

    async def __aenter__(self) -> "_Binding":
        return self

    async def __aexit__(self, *details: object) -> None:
        if self._is_bound:
            self._is_answered.clear()
            self._registration.unregister()
            with contextlib.suppress(TimeoutError):
                await asyncio.wait_for(self._is_answered.wait(), _LEAVE_SECONDS)
        self._uac.close()
        self._channel.retire()

    async def renew(self) -> Outcome:
        self._is_answered.clear()
        self._registration.register()
        await self._is_answered.wait()
        # The library's own timers would renew it again, and retry nothing.
        self._uac.close()
        self._is_bound = self._registration.state is RegistrationState.REGISTERED
        if self._is_bound:
            return Registered(self._registration.granted_expires)
        return Unregistered(self._status)

    def _take(self, message: Message, source: tuple[str, int]) -> None:
        if not isinstance(message, SipResponse):
            return
        shortest = message.get_header("Min-Expires") or ""
        is_too_brief = message.status_code == Status.TOO_BRIEF and shortest.isdecimal()
        if is_too_brief and self._registration.expires < int(shortest) <= _MAX_ASKED_SECONDS:
            # The library would ask for longer, but then take the new challenge for a refusal.
            self._registration.expires = int(shortest)
            self._registration.register()
            return
        # It reads the time granted from the first contact, which may be another device's.
        ours = self._channel.local_addr
        message.contact = sorted(message.contact, key=lambda c: (c.uri.host, c.uri.port) != ours)
        self._status, before = message.status_code, self._registration.state
        self._uac.handle_response(message, source)
        if self._registration.state is not before:
            self._is_answered.set()
