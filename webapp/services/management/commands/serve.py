import socket
from contextlib import AbstractAsyncContextManager, nullcontext
from typing import Any

import psutil
import uvicorn
from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser

from webapp.operations.live_site import running_as
from webapp.services import start_up
from webapp.services.downloads import watched_download
from webapp.services.worker import child_worker

# Up to this size, a message that is too large for its socket is told so; beyond, it is cut off.
_MAX_SOCKET_MESSAGE_BYTES = 4 * 2**20
_GRACE_SECONDS = 5


class Command(BaseCommand):
    help = "Start the database, the broker, a worker and the site. Ctrl-C stops them all."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
        parser.add_argument("--sip-port", type=int, help="also answer the telephone, on this port")
        parser.add_argument("--no-worker", action="store_true", help="leave jobs to `worker`")

    def handle(
        self, *args: Any, host: str, port: int, sip_port: int | None, **options: Any
    ) -> None:
        with (
            _bound(host, port) as listener,
            nullcontext()
            if sip_port is None
            else start_up.bound_telephone(host, sip_port) as phone,
            running_as("serve"),
        ):
            start_up.prepare_servers(self._tell)
            with nullcontext() if options["no_worker"] else child_worker():
                start_up.prepare_lines(self._tell)
                names = _names(host)
                settings.ALLOWED_HOSTS.extend(names)
                config = uvicorn.Config(
                    "webapp.asgi:application",
                    lifespan="off",
                    log_config=None,
                    ws_max_size=_MAX_SOCKET_MESSAGE_BYTES,
                    ws_per_message_deflate=False,
                    timeout_graceful_shutdown=_GRACE_SECONDS,
                )
                config.load()
                listener.listen()
                if phone:
                    start_up.announce_telephone(phone, self._tell)
                self._tell(f"Locutorio is at http://{names[0]}:{listener.getsockname()[1]}/")
                with watched_download(self._tell):
                    _Server(config, phone or nullcontext()).run([listener])

    def _tell(self, line: str) -> None:
        self.stdout.write(line)
        self.stdout.flush()


class _Server(uvicorn.Server):
    """The web server, with the telephone in its event loop, so that they share the lines."""

    def __init__(self, config: uvicorn.Config, phone: AbstractAsyncContextManager[object]) -> None:
        super().__init__(config)
        self._phone = phone

    async def main_loop(self) -> None:
        async with self._phone:
            await super().main_loop()


def _bound(host: str, port: int) -> socket.socket:
    """Bind the site's socket. This comes first, so that a port in use is reported at once."""
    listener = socket.socket(
        socket.AF_INET6 if ":" in host else socket.AF_INET, proto=socket.IPPROTO_TCP
    )
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((host, port))
    except (OSError, OverflowError) as error:
        listener.close()
        raise CommandError(f"Cannot listen on {host}:{port} ({error}). Try --port.") from error
    return listener


def _names(host: str) -> list[str]:
    """Return what browsers may call a site that listens on `host`, the surest first."""
    if host not in ("0.0.0.0", "::"):
        return [f"[{host}]" if ":" in host else host]
    addresses = (address for card in psutil.net_if_addrs().values() for address in card)
    own = [address.address for address in addresses if address.family == socket.AF_INET]
    return ["localhost", socket.gethostname(), *own]
