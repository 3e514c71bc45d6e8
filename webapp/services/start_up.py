"""What every process that takes calls does before its first one."""

import contextlib
import ipaddress
import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import redis
from django.conf import settings
from django.core.management import CommandError
from django.db import connection

from webapp.calls.lines import all_lines
from webapp.calls.warming import warm_up_lines
from webapp.operations.views import ping_redis
from webapp.registry import plugins
from webapp.services.first_run import ADMIN_NAME, prepare_database

if TYPE_CHECKING:
    from webapp.telephone.service import Telephone

Tell = Callable[[str], None]

_USABLE_PORTS = range(1024, 2**16)


def prepare_servers(tell: Tell) -> None:
    """Checks Redis and migrates the database. On a new site, it tells the admin's password."""
    try:
        ping_redis()
    except (redis.RedisError, ValueError) as error:
        raise CommandError(f"Cannot reach Redis: {error}") from error
    if password := prepare_database():
        tell(f"Sign in as {ADMIN_NAME} with the password {password}")
        tell("It is shown only this once. `locutorio changepassword admin` resets it.")


def prepare_lines(tell: Tell) -> None:
    """Loads the engines, so that the first caller waits for nothing."""
    tell("Preparing the recogniser and the voice…")
    for problem in plugins.problems():
        plugins.log_once(problem)
    warm_up_lines()
    connection.close()


@contextlib.contextmanager
def bound_telephone(host: str, port: int) -> Iterator["Telephone"]:
    """Binds the SIP port, so that a fault in it or in its settings is reported at once."""
    # Imported late, so that a site with no telephone loads none of it.
    from webapp.telephone.service import Telephone
    from webapp.telephone.sip import Listeners

    sound_ports = _sound_ports()
    _check_public_address()
    try:
        listeners = Listeners.bind(host, port)
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot listen on {host}:{port} ({error}). Try --sip-port.") from error
    with contextlib.closing(listeners):
        yield Telephone(listeners, sound_ports)


def announce_telephone(telephone: "Telephone", tell: Tell) -> None:
    addresses = (f"sip:{line.domain}@{telephone.address}" for line in all_lines())
    tell(f"The telephone answers {', '.join(addresses)}")


def _sound_ports() -> range:
    if found := re.fullmatch(r"([0-9]{1,5})-([0-9]{1,5})", settings.RTP_PORTS):
        first, last = map(int, found.groups())
        if first in _USABLE_PORTS and last in _USABLE_PORTS and last > first + first % 2:
            return range(first, last + 1)
    raise CommandError(
        f"LOCUTORIO_RTP_PORTS is {settings.RTP_PORTS!r}, and should be a range like 10000-10999."
    )


def _check_public_address() -> None:
    try:
        ipaddress.ip_address(settings.SIP_PUBLIC_ADDRESS or "::")
    except ValueError as error:
        raise CommandError(f"LOCUTORIO_SIP_PUBLIC_ADDRESS: {error}.") from error
