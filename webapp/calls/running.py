"""A call in progress. It outlives its transport, so that a caller who loses one can come back."""

import asyncio
import contextlib
import functools
from collections.abc import Callable, Coroutine, Sequence
from typing import Any

from django.utils import translation

from dialogue.call import CallState
from dialogue.call.transport import Audio, End, Transport
from recognizer.speech import SAMPLE_RATE_HZ
from webapp.calls import groups
from webapp.calls.models import Call
from webapp.calls.refusals import reporting_errors
from webapp.calls.session import CallSession
from webapp.calls.threads import in_thread
from webapp.core import metrics

_Action = Callable[[], None]

_TICK_SECONDS = 0.5
# The second ear's end is no event, and a muted microphone brings none.
_AWAITING_TICK_SECONDS = 0.03
_MAX_WAITING_ACTIONS = 256

_by_resume_key: dict[str, "RunningCall"] = {}
metrics.CALLS.set_function(_by_resume_key.__len__)


class RunningCall:
    """Drives a `CallSession` from the event loop. `admission.Circuit` makes one.

    All that happens to the session goes through one queue, and whatever has piled up there shares
    one visit to a thread.
    """

    def __init__(self, session: CallSession) -> None:
        self.request = session.request
        self.resume_key = session.resume_key
        self._session = session
        self._actions: asyncio.Queue[_Action] = asyncio.Queue(_MAX_WAITING_ACTIONS)
        self._transports: set[Transport] = set()
        self._side_tasks: list[asyncio.Task[None]] = []
        _by_resume_key[self.resume_key] = self
        self._task = asyncio.create_task(self._run())
        self.run_beside(groups.listen(groups.call_group(session.call_id), self._hear_desk))

    async def carry(self, transport: Transport) -> None:
        """Runs the call over `transport`, in place of any other, until that transport ends."""
        if self._session.is_over:
            transport.close()
            return
        self._transports.add(transport)
        await self._put(functools.partial(self._session.connect, transport))
        while True:
            event = await transport.receive()
            await self._put(functools.partial(self._session.receive, transport, event))
            if isinstance(event, End):
                break
        # After a hang-up the caller is still to be told that the call has ended.
        if not event.is_deliberate:
            self._transports.discard(transport)
            transport.close()

    async def finish(self) -> None:
        """Waits until the call is over, without holding it for a caller who cannot come back."""
        await self._put(functools.partial(self._session.end, Call.Ending.DROPPED))
        await asyncio.shield(self._task)

    def run_beside(self, work: Coroutine[Any, Any, None]) -> None:
        """Runs `work` as a task that is cancelled when the call is over."""
        self._side_tasks.append(asyncio.create_task(work))

    async def _put(self, action: _Action) -> None:
        if not self._session.is_over:
            await self._actions.put(action)

    async def _run(self) -> None:
        try:
            while not self._session.is_over:
                actions = []
                is_awaiting = self._session.awaits_second_ear
                tick_seconds = _AWAITING_TICK_SECONDS if is_awaiting else _TICK_SECONDS
                with contextlib.suppress(TimeoutError):
                    async with asyncio.timeout(tick_seconds):
                        actions.append(await self._actions.get())
                actions += self._waiting_actions()
                await in_thread(functools.partial(self._do, [*actions, self._session.check_clocks]))
        finally:
            del _by_resume_key[self.resume_key]
            for task in self._side_tasks:
                task.cancel()
            # This wakes whoever is waiting for room in the queue.
            self._waiting_actions()
            for transport in self._transports:
                transport.close()

    def _waiting_actions(self) -> list[_Action]:
        return [self._actions.get_nowait() for _ in range(self._actions.qsize())]

    def _do(self, actions: Sequence[_Action]) -> None:
        with translation.override(self.request.notice_language):
            for action in actions:
                with reporting_errors(self._session.send):
                    if not self._session.is_over:
                        action()

    async def _hear_desk(self, event: dict[str, Any]) -> None:
        match event:
            case {"type": "transfer_changed"}:
                await self._put(self._session.check_transfer)
            # A voice cannot wait its turn for a thread.
            case {"type": "desk_audio", "pcm": pcm} if self._session.state is CallState.THROUGH:
                self._session.send(Audio(pcm, SAMPLE_RATE_HZ))


def find_here(resume_key: str) -> RunningCall | None:
    """Finds a call that is running in this process."""
    return _by_resume_key.get(resume_key)


def count_here() -> int:
    """Counts the calls that are running in this process, with those on hold."""
    return len(_by_resume_key)
