"""Callers have no accounts. A signed cookie lets a browser see its own tickets again."""

import secrets
from collections.abc import Mapping

from django.core import signing
from django.http import HttpResponse

_COOKIE = "caller"
_KEPT_SECONDS = 60 * 24 * 3600


def caller_of(cookies: Mapping[str, str]) -> str:
    """A browser without a valid cookie is a new caller."""
    try:
        return signing.Signer(salt=_COOKIE).unsign(cookies.get(_COOKIE, ""))
    except signing.BadSignature:
        return secrets.token_urlsafe(18)


def remember_caller(response: HttpResponse, caller: str) -> None:
    signed = signing.Signer(salt=_COOKIE).sign(caller)
    response.set_cookie(_COOKIE, signed, _KEPT_SECONDS, httponly=True, samesite="Lax")
