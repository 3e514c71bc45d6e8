"""The way in for every caller, whatever carries their call. The site's limits are applied here.

A transport's server does this for each connection::

    with Circuit() as circuit:              # Either of these two may refuse with `busy`,
        call = await circuit.dial(request)  # before the caller has been answered.
        await call.carry(transport)
"""

from typing import ClassVar, Self

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _

from webapp.calls import running
from webapp.calls.refusals import RefusedError
from webapp.calls.running import RunningCall
from webapp.calls.session import CallRequest, CallSession
from webapp.calls.threads import in_thread
from webapp.core import limits, metrics

# A call that is on hold has no circuit, but it still takes up memory.
_CALLS_FOR_EACH_CIRCUIT = 2


class Circuit:
    """One of the `MAX_CALLS` places that this process has for callers' connections.

    Making one takes a place or raises `RefusedError`. Use it only in the event loop.
    """

    _taken: ClassVar[set["Circuit"]] = set()

    def __init__(self) -> None:
        if len(self._taken) >= settings.MAX_CALLS:
            raise _busy()
        self._taken.add(self)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *details: object) -> None:
        self.release()

    def release(self) -> None:
        """Gives the place up. Doing so twice does no harm."""
        self._taken.discard(self)

    async def dial(self, request: CallRequest) -> RunningCall:
        """Starts a call, which greets as soon as it is given a transport to `carry`."""

        def begin() -> CallSession:
            with translation.override(request.notice_language):
                is_full = running.count_here() >= _CALLS_FOR_EACH_CIRCUIT * settings.MAX_CALLS
                if is_full or not limits.CALLS.take(request.address):
                    raise _busy()
                return CallSession(request)

        return RunningCall(await in_thread(begin))


def _busy() -> RefusedError:
    metrics.BUSY.inc()
    return RefusedError("busy", _("All lines are busy. Try again in a moment."))
