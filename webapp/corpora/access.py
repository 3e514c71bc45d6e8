"""Who may see what. Every lookup goes through here, so a stranger's corpus is simply not found."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from django.contrib.auth.decorators import login_required, user_passes_test
from django.contrib.auth.models import AnonymousUser, User
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404

from webapp.corpora.models import Corpus, Document, Membership

_Document = TypeVar("_Document", bound=Document)
_View = TypeVar("_View", bound=Callable[..., HttpResponseBase])


class SignedInRequest(HttpRequest):
    user: User


def signed_in_user(scope: Mapping[str, Any]) -> User | None:
    """A socket's user as they are now: they may have signed out since it opened."""
    user = User.objects.filter(pk=getattr(scope["user"], "pk", None) or 0, is_active=True).first()
    return user if user and scope["session"].exists(scope["session"].session_key or "") else None


def corpora_of(user: User, *, to_review: bool = False) -> QuerySet[Corpus]:
    if user.is_superuser:
        return Corpus.objects.all()
    roles = [Membership.Role.REVIEWER] if to_review else Membership.Role.values
    return Corpus.objects.filter(memberships__user=user, memberships__role__in=roles)


def corpus_or_404(user: User, corpus_id: int) -> Corpus:
    return get_object_or_404(corpora_of(user), pk=corpus_id)


def document_or_404(user: User, kind: type[_Document], document_id: int) -> _Document:
    return get_object_or_404(kind, pk=document_id, corpus__in=corpora_of(user))


def reviews(user: User, corpus_id: int) -> bool:
    return corpora_of(user, to_review=True).filter(pk=corpus_id).exists()


def require(is_allowed: bool) -> bool:
    if not is_allowed:
        raise PermissionDenied
    return True


def admin_required(view: _View) -> _View:
    def is_admin(user: User | AnonymousUser) -> bool:
        return require(user.is_superuser)

    return login_required(user_passes_test(is_admin)(view))
