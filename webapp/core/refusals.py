"""Refusing a request with its true cause, in a form that the page which sent it can show.

A page's script gets JSON: `error` is a sentence for the person, and `cause` is `deleted`,
`no_access` or `forbidden`. `static/kit/refusals.js` reads it.
"""

from typing import TypeVar

from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

_Row = TypeVar("_Row", bound=models.Model)


class OutOfReachError(Http404):
    """A row has been deleted, or is no longer among those that the user may see."""

    def __init__(self, cause: str, sentence: str) -> None:
        super().__init__(sentence)
        self.cause = cause


def row_or_404(visible: models.QuerySet[_Row], key: object, *, if_deleted: str) -> _Row:
    """Return the row with that primary key among those that the user may see, or say why not."""
    if row := visible.filter(pk=key).first():
        return row
    if visible.model._base_manager.filter(pk=key).exists():
        raise OutOfReachError("no_access", _("Your access to this corpus has been withdrawn."))
    raise OutOfReachError("deleted", if_deleted)


def refusal_response(request: HttpRequest, error: Exception) -> HttpResponse | None:
    """Answer a refusal with its cause, or return None to leave `error` to Django."""
    if _is_from_a_script(request):
        return _for_a_script(error)
    if not isinstance(error, OutOfReachError):
        return None
    # Whoever only follows a link may be a stranger, who is not told which things exist.
    either = _("This has been deleted, or you have no access to it.")
    problem = str(error) if request.method == "POST" else either
    return render(request, "error.html", {"problem": problem}, status=404)


def _is_from_a_script(request: HttpRequest) -> bool:
    is_fetch = request.headers.get("Sec-Fetch-Dest") == "empty"
    # Without HTTPS, a browser does not say that a request is a fetch.
    return is_fetch or "HX-Request" in request.headers or "X-CSRFToken" in request.headers


def _for_a_script(error: Exception) -> HttpResponse | None:
    if isinstance(error, OutOfReachError):
        return JsonResponse({"error": str(error), "cause": error.cause}, status=404)
    if isinstance(error, Http404):
        sentence = _("That has been deleted. Reload the page to see what is there now.")
        return JsonResponse({"error": sentence, "cause": "deleted"}, status=404)
    if isinstance(error, PermissionDenied):
        sentence = str(error) or _("Your role does not allow that. It may have been changed.")
        return JsonResponse({"error": sentence, "cause": "forbidden"}, status=403)
    return None
