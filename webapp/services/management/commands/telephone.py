import asyncio
import signal
from contextlib import AbstractAsyncContextManager
from typing import Any

import uvloop
from django.core.management import BaseCommand, CommandParser

from webapp.operations.live_site import running_as
from webapp.services import start_up

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


class Command(BaseCommand):
    help = "Answer the telephone in a process of its own, beside a `serve` with no --sip-port."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--sip-port", type=int, default=5060, help="default: %(default)s")

    def handle(self, *args: Any, host: str, sip_port: int, **options: Any) -> None:
        with start_up.bound_telephone(host, sip_port) as telephone, running_as("telephone"):
            start_up.prepare_servers(self._tell)
            start_up.prepare_lines(self._tell)
            start_up.announce_telephone(telephone, self._tell)
            uvloop.run(_until_stopped(telephone))

    def _tell(self, line: str) -> None:
        self.stdout.write(line)
        self.stdout.flush()


async def _until_stopped(telephone: AbstractAsyncContextManager[object]) -> None:
    loop, is_stopped = asyncio.get_running_loop(), asyncio.Event()

    def stop(*details: object) -> None:
        # A second Ctrl-C would cut the hanging up short.
        for each in _STOP_SIGNALS:
            signal.signal(each, signal.SIG_IGN)
        loop.call_soon_threadsafe(is_stopped.set)

    for number in _STOP_SIGNALS:
        signal.signal(number, stop)
    async with telephone:
        await is_stopped.wait()
