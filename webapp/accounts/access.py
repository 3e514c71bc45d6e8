"""Who is asking, and whether they are an admin."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from django.contrib.auth.decorators import login_required, user_passes_test
from django.contrib.auth.models import AnonymousUser, User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.http.response import HttpResponseBase

_View = TypeVar("_View", bound=Callable[..., HttpResponseBase])


class SignedInRequest(HttpRequest):
    user: User


def signed_in_user(scope: Mapping[str, Any]) -> User | None:
    """Return a socket's user as they are now, or None if they have signed out since it opened."""
    user = User.objects.filter(pk=getattr(scope["user"], "pk", None) or 0, is_active=True).first()
    return user if user and scope["session"].exists(scope["session"].session_key or "") else None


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
