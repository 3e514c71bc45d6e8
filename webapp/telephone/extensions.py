"""Ringing real telephones for a transfer. To the switchboard, each is one more desk.

The sound is bridged through the site, and not handed over by REFER. So it works with any provider
and for a caller in a browser, and a caller whom nobody answers is still ours.
"""

import asyncio
import contextlib
import functools

from django.db import Error as DatabaseError

from webapp.calls import groups
from webapp.calls.threads import in_thread
from webapp.switchboard import transfers, wires
from webapp.switchboard.models import Transfer
from webapp.telephone import rtp
from webapp.telephone.background import Tasks, record, until_set
from webapp.telephone.models import Dialling, Failure
from webapp.telephone.routing import Route, routes_for
from webapp.telephone.sip import Endpoint, LegNews, NotAnsweredError, OutgoingLeg, Over, Status
from webapp.telephone.trunks import Trunks

State = Transfer.State

# The switchboard announces its changes, but Redis may lose an announcement.
_CHECK_EVERY_SECONDS = 1.0
_TURNED_DOWN = (Status.BUSY, Status.BUSY_EVERYWHERE, Status.DECLINED)
_NO_FAULT = (*_TURNED_DOWN, Status.OK, Status.CANCELLED, Status.UNAVAILABLE)


class Extensions:
    """Watches for transfers, and rings the telephones of each that no other process has taken."""

    def __init__(self, endpoint: Endpoint, sounds: rtp.SoundProcess, trunks: Trunks) -> None:
        self.endpoint = endpoint
        self.sounds = sounds
        self.trunks = trunks
        self._bridges: set[_Bridge] = set()
        self._has_news = asyncio.Event()

    async def listen(self) -> None:
        """Hears the switchboard's announcements, for ever."""

        async def wake(event: object) -> None:
            self._has_news.set()
            for bridge in self._bridges:
                bridge.has_news.set()

        while True:
            await groups.listen(wires.DESKS, wake)
            await asyncio.sleep(_CHECK_EVERY_SECONDS)

    async def ring_transfers(self, calls: Tasks) -> None:
        """Adds a task to `calls` for each transfer that has telephones to ring, for ever."""
        while True:
            await until_set(self._has_news, _CHECK_EVERY_SECONDS)
            with contextlib.suppress(DatabaseError):
                for transfer, routes in await in_thread(_claim) if self.trunks.dial_out else ():
                    calls.start(self._bridge(transfer, routes))

    def hang_up(self) -> None:
        for bridge in self._bridges:
            bridge.hang_up()

    async def _bridge(self, transfer: Transfer, routes: list[Route]) -> None:
        self._bridges.add(bridge := _Bridge(self, transfer))
        try:
            await bridge.run(routes)
        finally:
            self._bridges.discard(bridge)


def _claim() -> list[tuple[Transfer, list[Route]]]:
    unclaimed = Transfer.objects.ringing().filter(dialling=None).select_related("call")
    return [
        (transfer, routes)
        for transfer in unclaimed
        if Dialling.objects.get_or_create(transfer=transfer)[1]
        and (routes := routes_for(transfer.address))
    ]


class _Bridge:
    """One transfer's telephones. They all ring, and the first to answer talks with the caller."""

    def __init__(self, extensions: Extensions, transfer: Transfer) -> None:
        self.has_news = asyncio.Event()
        self._extensions = extensions
        self._transfer = transfer
        self._legs: list[OutgoingLeg] = []
        self._is_ours = False
        self._has_stopped_ringing = False
        #: Held while the transfer's state is read or changed.
        self._looking = asyncio.Lock()

    async def run(self, routes: list[Route]) -> None:
        following = Tasks()
        following.start(self._follow_transfer())
        try:
            statuses = await asyncio.gather(*map(self._ring, routes))
        finally:
            self.hang_up()
            await following.cancel()
        # As at a desk, only a person can turn their call down. For a department, the desks ring on.
        if self._transfer.address.startswith("person:") and statuses[0] in _TURNED_DOWN:
            await self._move(State.RINGING, State.MISSED)

    def hang_up(self, besides: OutgoingLeg | None = None) -> None:
        self._has_stopped_ringing = True
        for leg in self._legs:
            if leg is not besides:
                leg.hang_up()

    async def _follow_transfer(self) -> None:
        """Hangs up when the caller has gone, the ringing has timed out, or a desk has answered."""
        row = Transfer.objects.filter(pk=self._transfer.pk)
        while True:
            await until_set(self.has_news, _CHECK_EVERY_SECONDS)
            async with self._looking:
                wanted = row.filter(state=State.CONNECTED) if self._is_ours else row.ringing()
                with contextlib.suppress(DatabaseError):
                    if not await in_thread(wanted.exists):
                        self.hang_up()

    async def _ring(self, route: Route) -> int:
        """Rings one telephone, carries the conversation if it gets it, and gives its status."""
        status = await self._call(route)
        if status not in _NO_FAULT:
            failure = Failure(kind=Failure.Kind.NOT_RUNG, subject=route.number, status=status)
            failure.account_id = route.account_id
            await record(failure.note)
        return status

    async def _call(self, route: Route) -> int:
        trunk = self._extensions.trunks.get(route.account_id)
        if not trunk or not trunk.peer:
            return Status.OUT_OF_SERVICE
        try:
            leg = OutgoingLeg(await self._extensions.endpoint.open_channel(trunk.peer))
            # Connecting may have taken long enough for someone else to answer.
            if self._has_stopped_ringing:
                return Status.CANCELLED
            self._legs.append(leg)
            news: asyncio.Queue[LegNews] = asyncio.Queue()
            leg.on_news = news.put_nowait
            shown_name = self._transfer.call.caller_number
            await leg.dial(route.number, trunk.identity, self._extensions.sounds, shown_name)
        except NotAnsweredError as refusal:
            return refusal.status
        except (OSError, rtp.NoPortError):
            return Status.OUT_OF_SERVICE
        async with self._looking:
            is_first = await self._move(State.RINGING, State.CONNECTED)
            self._is_ours |= is_first
        if is_first:
            self.hang_up(besides=leg)
            await self._talk(leg, news)
        leg.hang_up()
        return Status.OK

    async def _talk(self, leg: OutgoingLeg, news: asyncio.Queue[LegNews]) -> None:
        async def hear_caller(event: dict[str, bytes]) -> None:
            if "pcm" in event:
                leg.send(rtp.Voice(event["pcm"]))

        listening, ending = Tasks(), State.LOST
        listening.start(groups.listen(wires.desk_group(self._transfer.pk), hear_caller))
        try:
            while not isinstance(heard := await news.get(), Over):
                if isinstance(heard, rtp.Heard):
                    await groups.channel_layer().group_send(
                        groups.call_group(self._transfer.call_id),
                        {"type": "desk_audio", "pcm": heard.pcm},
                    )
            ending = State.ENDED if heard.is_deliberate else State.LOST
        finally:
            await listening.cancel()
            await self._move(State.CONNECTED, ending)

    async def _move(self, before: Transfer.State, after: Transfer.State) -> bool:
        return await in_thread(functools.partial(transfers.move, self._transfer, before, after))
