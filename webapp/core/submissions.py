"""Acting once on a form that arrives twice, as after a double click or a reload.

A request repeats an earlier one if the same person sent the same fields and files to the same
address, and either of these holds:

- It is a plain form from the same copy of the page. Django masks the CSRF token anew each time
  that it renders a page, so the token tells one copy from another.
- It comes from htmx, while the first is being handled or just after. Such a page stays open, and
  may well ask for the same thing again later.

Programs send neither a page's token nor htmx's header, so each of their requests is acted on.
"""

import datetime as dt
import functools
import hashlib
import json
from collections.abc import Callable
from http import HTTPStatus
from typing import Any, Concatenate, ParamSpec, TypeVar

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.middleware.csrf import CSRF_TOKEN_LENGTH
from django.utils import timezone
from django.utils.translation import gettext as _

from webapp.core.locks import locked
from webapp.core.models import Submission

_Request = TypeVar("_Request", bound=HttpRequest)
_Arguments = ParamSpec("_Arguments")

_PAGE_REMEMBERED_FOR = dt.timedelta(days=30)
_CLICK_REMEMBERED_FOR = dt.timedelta(seconds=3)
# With its name and size, this much tells a file from another without reading gigabytes.
_FILE_BYTES_COMPARED = 16 * 2**20


def acts_once(
    view: Callable[Concatenate[_Request, _Arguments], HttpResponse],
) -> Callable[Concatenate[_Request, _Arguments], HttpResponse]:
    """Decorate a view that creates something, so that a repeat only gets the first one's answer.

    A view for a plain form shows that it has acted by redirecting. If it must show a secret
    instead, it answers 201: that page is never stored, and a repeat is told that it was done.
    """

    @functools.wraps(view)
    def guarded(
        request: _Request, /, *args: _Arguments.args, **kwargs: _Arguments.kwargs
    ) -> HttpResponse:
        if request.method != "POST" or not (_is_htmx(request) or _is_from_a_page(request)):
            return view(request, *args, **kwargs)
        digest = _digest(request)
        with locked(int.from_bytes(digest[:8], signed=True)):
            remembered = Submission.objects.filter(expires_at__gt=timezone.now())
            if first := remembered.filter(pk=digest.hex()).first():
                return _answer_again(request, first)
            response = view(request, *args, **kwargs)
            _remember(request, digest.hex(), response)
            return response

    return guarded


def _is_htmx(request: HttpRequest) -> bool:
    return "HX-Request" in request.headers


def _is_from_a_page(request: HttpRequest) -> bool:
    return bool(len(request.POST.get("csrfmiddlewaretoken", "")) == CSRF_TOKEN_LENGTH)


def _digest(request: HttpRequest) -> bytes:
    sent: list[Any] = [request.user.pk, request.get_full_path(), sorted(request.POST.lists())]
    for field, files in request.FILES.lists():
        for file in files:
            head = hashlib.sha256(file.read(_FILE_BYTES_COMPARED)).hexdigest()
            file.seek(0)
            sent.append([field, file.name, file.size, head])
    return hashlib.sha256(json.dumps(sent).encode()).digest()


def _remember(request: HttpRequest, digest: str, response: HttpResponse) -> None:
    shows_a_secret = response.status_code == HTTPStatus.CREATED
    if _is_htmx(request):
        life = _CLICK_REMEMBERED_FOR
    elif shows_a_secret or isinstance(response, HttpResponseRedirect):
        life = _PAGE_REMEMBERED_FOR
    else:
        # The form is shown again with its faults, and nothing was done.
        return
    answer = {"status": response.status_code, "headers": dict(response.headers)}
    now = timezone.now()
    Submission.objects.filter(expires_at__lte=now).delete()
    Submission.objects.create(
        digest=digest,
        expires_at=now + life,
        answer=None if shows_a_secret else answer | {"content": response.text},
    )


def _answer_again(request: HttpRequest, first: Submission) -> HttpResponse:
    if not first.answer:
        messages.info(request, _("That had been done already, so it was not done again."))
        return HttpResponseRedirect(request.path)
    if location := first.answer["headers"].get("Location"):
        return HttpResponseRedirect(location)
    return HttpResponse(**first.answer)
