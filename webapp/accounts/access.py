"""Who is asking, and whether they are an admin."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from django.contrib.auth import get_user
from django.contrib.auth.decorators import login_required, user_passes_test
from django.contrib.auth.models import AnonymousUser, User
from django.contrib.sessions.backends.db import SessionStore
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.http.response import HttpResponseBase

_View = TypeVar("_View", bound=Callable[..., HttpResponseBase])


class SignedInRequest(HttpRequest):
    user: User


def signed_in_user(scope: Mapping[str, Any]) -> User | None:
    """Returns a socket's user as they are now, or None if a page would ask them to sign in.

    That may be because they signed out, their session expired or their password was changed.
    """
    request = HttpRequest()
    request.session = SessionStore(scope["session"].session_key)
    user = get_user(request)
    return user if isinstance(user, User) else None


def require(is_allowed: bool, reason: str = "") -> bool:
    """Refuse the request unless it is allowed. A page's script shows `reason` to the user."""
    if not is_allowed:
        raise PermissionDenied(reason)
    return True


def admin_required(view: _View) -> _View:
    """Decorate a view, so that it asks strangers to sign in and refuses all but admins."""

    def is_admin(user: User | AnonymousUser) -> bool:
        return require(user.is_superuser)

    return login_required(user_passes_test(is_admin)(view))
