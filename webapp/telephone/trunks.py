"""The accounts as a running telephone uses them: where each is, and its registration."""

import asyncio
import datetime as dt
import functools
import ipaddress
import socket
import time
from collections.abc import Sequence

from django.utils import timezone

from webapp.telephone.background import Tasks, record
from webapp.telephone.models import Account, Failure
from webapp.telephone.sip import (
    Endpoint,
    Identity,
    Peer,
    Registered,
    Status,
    Unregistered,
    stay_registered,
)

_LOOK_UP_EVERY_SECONDS = 60
_RETRY_LOOK_UP_SECONDS = 10
# An address that has left the server's name may still have calls in progress.
_ADDRESS_KEPT_SECONDS = 3600
_ANONYMOUS_USER = "locutorio"

_FAILURES_BY_STATUS: dict[int | None, Failure.Kind] = {
    None: Failure.Kind.NO_CONNECTION,
    Status.TIMED_OUT: Failure.Kind.NO_ANSWER,
    Status.UNAUTHORISED: Failure.Kind.PASSWORD,
    Status.FORBIDDEN: Failure.Kind.PASSWORD,
    Status.PROXY_UNAUTHORISED: Failure.Kind.PASSWORD,
}


class Trunk:
    """One account, from when it is read until an admin changes or deletes it."""

    def __init__(self, account: Account, endpoint: Endpoint, family: socket.AddressFamily) -> None:
        self.account = account
        self.identity = Identity(
            account.username or _ANONYMOUS_USER,
            account.domain or account.server,
            account.login,
            account.password,
        )
        #: None until the server's name has been looked up.
        self.peer: Peer | None = None
        self._endpoint = endpoint
        self._family = family
        self._networks = account.networks()
        #: The server's addresses, and when each was last given for its name.
        self._hosts: dict[str, float] = {}
        self._following = Tasks()
        self._registering = Tasks()

    async def start(self) -> None:
        await self._look_up(socket.AI_NUMERICHOST)
        self._following.start(self._follow_name())

    async def stop(self) -> None:
        await self._following.cancel()
        await self._registering.cancel()
        await self._note_registered_until(None)

    def owns(self, host: str) -> bool:
        """Says whether this account's calls may come from an address."""
        return host in self._hosts or any(
            ipaddress.ip_address(host) in network for network in self._networks
        )

    async def _follow_name(self) -> None:
        while True:
            if await self._look_up():
                await asyncio.sleep(_LOOK_UP_EVERY_SECONDS)
            else:
                await self._note(Failure.Kind.NO_ADDRESS)
                await asyncio.sleep(_RETRY_LOOK_UP_SECONDS)

    async def _look_up(self, flags: int = 0) -> bool:
        """Finds the server's addresses, and registers anew if it has left the one in use."""
        name, port = self.account.host_and_port()
        try:
            found = await asyncio.get_running_loop().getaddrinfo(
                name, port, family=self._family, type=socket.SOCK_DGRAM, flags=flags
            )
        except (OSError, UnicodeError):
            return False
        hosts, now = [str(address[0]) for *_, address in found], time.monotonic()
        recent = {host: at for host, at in self._hosts.items() if now - at < _ADDRESS_KEPT_SECONDS}
        self._hosts = recent | dict.fromkeys(hosts, now)
        if not self.peer or self.peer.host not in hosts:
            self.peer = peer = Peer(hosts[0], port, self.account.uses_tcp)
            await self._registering.cancel()
            if self.account.registers:
                self._registering.start(
                    stay_registered(self._endpoint, peer, self.identity, self._note_outcome)
                )
        return True

    async def _note_outcome(self, outcome: Registered | Unregistered) -> None:
        if isinstance(outcome, Registered):
            await self._note_registered_until(
                timezone.now() + dt.timedelta(seconds=outcome.seconds)
            )
        else:
            await self._note_registered_until(None)
            await self._note(
                _FAILURES_BY_STATUS.get(outcome.status, Failure.Kind.REFUSED), outcome.status
            )

    async def _note_registered_until(self, moment: dt.datetime | None) -> None:
        row = Account.objects.filter(pk=self.account.pk)
        await record(functools.partial(row.update, registered_until=moment))

    async def _note(self, kind: Failure.Kind, status: int | None = None) -> None:
        account = self.account
        await record(
            Failure(account=account, kind=kind, subject=account.server, status=status).note
        )


class Trunks:
    """A trunk for each of the site's accounts."""

    def __init__(self, endpoint: Endpoint, family: socket.AddressFamily) -> None:
        self._endpoint = endpoint
        self._family = family
        self._by_id: dict[int, Trunk] = {}

    @property
    def dial_out(self) -> bool:
        return any(trunk.account.dials for trunk in self._by_id.values())

    def get(self, account_id: int) -> Trunk | None:
        return self._by_id.get(account_id)

    def accounts_at(self, host: str) -> list[Account]:
        """Lists the accounts whose calls may come from an address."""
        return [trunk.account for trunk in self._by_id.values() if trunk.owns(host)]

    async def match(self, accounts: Sequence[Account]) -> None:
        """Starts, restarts and stops trunks, so that they are those of these accounts."""
        wanted = {account.pk: account for account in accounts}
        stale = {
            pk: trunk
            for pk, trunk in self._by_id.items()
            if pk not in wanted or wanted[pk].settings() != trunk.account.settings()
        }
        await asyncio.gather(*(trunk.stop() for trunk in stale.values()))
        for pk in stale.keys() - wanted.keys():
            del self._by_id[pk]
        for pk, account in wanted.items():
            if pk in stale or pk not in self._by_id:
                trunk = Trunk(account, self._endpoint, self._family)
                await trunk.start()
                self._by_id[pk] = trunk
