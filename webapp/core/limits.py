"""How often a stranger may try something. All web processes share the counts, in Redis."""

import contextlib
import functools
import hashlib
import ipaddress
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import redis
from django.conf import settings


@dataclass(frozen=True)
class Limit:
    """How many tries one person or address may have in a stretch of time.

    While Redis is down nothing is counted, since refusing everyone would be worse.
    """

    name: str
    count: int
    seconds: int

    def take(self, who: str) -> bool:
        """Count one more, and say whether that is within the limit."""
        return self._add(who, 1) <= self.count

    def give_back(self, who: str) -> None:
        """Uncount a try that was a good one. Taking first lets no burst of guesses slip through."""
        self._add(who, -1)

    def _add(self, who: str, amount: int) -> int:
        with contextlib.suppress(redis.RedisError), _redis().pipeline() as at_once:
            at_once.set(self._key(who), 0, self.seconds, nx=True)
            at_once.incr(self._key(who), amount)
            return int(at_once.execute()[-1])
        return 0

    def _key(self, who: str) -> str:
        return f"limit:{self.name}:{hashlib.sha256(who.encode(errors='replace')).hexdigest()[:32]}"


CALLS = Limit("calls", settings.CALLS_PER_ADDRESS, 600)
WRONG_CODES = Limit("codes", 20, 3600)
#: For all callers who show a number together, since anyone can forge a new one for each guess.
WRONG_CODES_BY_TELEPHONE = Limit("telephone-codes", 200, 3600)
SIGN_INS_AS_ONE_USER = Limit("user", 10, 900)
SIGN_INS = Limit("sign-ins", 50, 900)


def address_of(scope: Mapping[str, Any]) -> str:
    """Return the address under which a socket's client is counted."""
    return network_of((scope.get("client") or [""])[0])


def network_of(address: str) -> str:
    """Return an IPv4 address as it is, and an IPv6 one as its /64, which one customer has whole."""
    with contextlib.suppress(ValueError):
        if (parsed := ipaddress.ip_address(address)).version == 6 and not parsed.ipv4_mapped:
            return str(ipaddress.ip_network((address, 64), strict=False))
    return address


@functools.cache
def _redis() -> redis.Redis:
    return redis.Redis.from_url(settings.REDIS_URL, socket_timeout=1, socket_connect_timeout=1)
