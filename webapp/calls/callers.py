"""Callers have no accounts. A signed token lets a browser see its own tickets again."""

import secrets
from collections.abc import Mapping

from django.conf import settings
from django.core import signing
from django.http import HttpResponse

from recognizer.files import plain_line

_COOKIE = "caller"
_KEPT_SECONDS = 60 * 24 * 3600


def caller_of(cookies: Mapping[str, str], token: str = "") -> str:
    """Identifies a caller by a signed token or cookie. A browser with neither is a new caller.

    A page passes its `token`, since one that is embedded in another site has no cookies.
    """
    try:
        return signing.Signer(salt=_COOKIE).unsign(plain_line(token or cookies.get(_COOKIE, "")))
    except signing.BadSignature:
        return secrets.token_urlsafe(18)


def signed(caller: str) -> str:
    """Gives the token by which `caller_of` knows this caller again."""
    return signing.Signer(salt=_COOKIE).sign(caller)


def remember_caller(response: HttpResponse, caller: str) -> None:
    """Sets the cookie that holds a caller's token."""
    response.set_cookie(
        _COOKIE,
        signed(caller),
        _KEPT_SECONDS,
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
