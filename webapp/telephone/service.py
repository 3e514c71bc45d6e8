"""The telephone of one process: it answers calls, keeps the accounts and rings extensions."""

import asyncio
import contextlib
import functools
import ipaddress
import socket
import time
from typing import Self

from aiosipua.utils import format_addr
from django.conf import settings
from django.db import Error as DatabaseError
from django.utils import timezone

from webapp.calls.admission import Circuit
from webapp.calls.refusals import RefusedError
from webapp.calls.session import CallRequest
from webapp.calls.threads import in_thread
from webapp.telephone import rtp
from webapp.telephone.background import Tasks, record
from webapp.telephone.extensions import Extensions
from webapp.telephone.models import Account, Failure, Listener
from webapp.telephone.routing import line_for
from webapp.telephone.sip import Endpoint, IncomingLeg, Listeners, Status
from webapp.telephone.transport import TelephoneTransport
from webapp.telephone.trunks import Trunks

_READ_ACCOUNTS_EVERY_SECONDS = 1
_GRACE_SECONDS = 5


class Telephone:
    """Answers on these sockets for as long as its `async with` block lasts."""

    def __init__(self, listeners: Listeners, sound_ports: range) -> None:
        host, port = listeners.address
        self.address = format_addr(host, port)
        self._is_on_loopback = ipaddress.ip_address(host).is_loopback
        self._endpoint = Endpoint(listeners, self._admits, self._take, settings.SIP_PUBLIC_ADDRESS)
        self._sounds = rtp.SoundProcess(host, sound_ports)
        self._trunks = Trunks(self._endpoint, listeners.udp.family)
        self._extensions = Extensions(self._endpoint, self._sounds, self._trunks)
        self._duties = Tasks()
        self._calls = Tasks()
        self._legs: set[IncomingLeg] = set()
        self._is_stopping = False
        #: The last address that was ignored, until it has been recorded.
        self._stranger = ""
        self._machine = socket.gethostname()

    async def __aenter__(self) -> Self:
        await self._sounds.start()
        await self._endpoint.start()
        self._duties.start(self._follow_accounts())
        self._duties.start(self._extensions.listen())
        self._duties.start(self._extensions.ring_transfers(self._calls))
        return self

    async def __aexit__(self, *details: object) -> None:
        """Hangs up and unregisters, so that nobody is left listening to silence."""
        self._is_stopping = True
        await self._duties.cancel()
        self._extensions.hang_up()
        for leg in self._legs:
            leg.hang_up()
        await self._calls.wait(_GRACE_SECONDS)
        await self._calls.cancel()
        await self._trunks.match([])
        await record(Listener.objects.filter(machine=self._machine, address=self.address).delete)
        self._endpoint.close()
        await self._sounds.stop()

    def _admits(self, host: str) -> bool:
        if self._is_on_loopback and ipaddress.ip_address(host).is_loopback:
            return True
        if not (accounts := self._trunks.accounts_at(host)):
            self._stranger = host
        return bool(accounts)

    def _take(self, leg: IncomingLeg) -> None:
        if self._is_stopping:
            leg.refuse(Status.OUT_OF_SERVICE)
        else:
            self._calls.start(self._answer(leg))

    async def _answer(self, leg: IncomingLeg) -> None:
        self._legs.add(leg)
        try:
            with Circuit() as circuit:
                await self._carry(leg, circuit)
        except (RefusedError, rtp.NoPortError):
            leg.refuse(Status.BUSY)
        finally:
            leg.hang_up()
            self._legs.discard(leg)

    async def _carry(self, leg: IncomingLeg, circuit: Circuit) -> None:
        accounts = self._trunks.accounts_at(leg.peer.host)
        if not (line := await in_thread(functools.partial(line_for, leg.dialled, accounts))):
            leg.refuse(Status.NOT_FOUND)
            return
        await leg.prepare(self._sounds)
        number = leg.caller_number
        # Callers who show no number share the limits of the peer that brings them.
        request = CallRequest(line, address=f"tel:{number or leg.peer.host}", caller_number=number)
        call = await circuit.dial(request)
        try:
            transport = TelephoneTransport(leg)
            if await leg.answer():
                await call.carry(transport)
        finally:
            await call.finish()
        # The goodbye is still being played.
        await leg.wait_until_over()

    async def _follow_accounts(self) -> None:
        renew_at = 0.0
        while True:
            with contextlib.suppress(DatabaseError):
                await self._trunks.match(await in_thread(lambda: list(Account.objects.all())))
            if time.monotonic() > renew_at:
                renew_at = time.monotonic() + Listener.RENEWED_EVERY.total_seconds()
                await record(self._renew_row)
            await asyncio.sleep(_READ_ACCOUNTS_EVERY_SECONDS)
            stranger, self._stranger = self._stranger, ""
            # It may only have come before its account was read, or its name looked up.
            if stranger and not self._trunks.accounts_at(stranger):
                await record(Failure(kind=Failure.Kind.STRANGER, subject=stranger).note)

    def _renew_row(self) -> None:
        Listener.objects.exclude(pk__in=Listener.running()).delete()
        Listener.objects.update_or_create(
            {"seen_at": timezone.now()}, machine=self._machine, address=self.address
        )
