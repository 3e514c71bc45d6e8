"""What any kind of document's editor reads, and how it is answered."""

import base64
import contextlib
import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.forms import Form, IntegerField, UUIDField
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from recognizer import InputError
from recognizer.speech.audio import Samples, from_pcm16
from webapp.accounts.access import SignedInRequest
from webapp.core.errors import explained
from webapp.corpora import access, review
from webapp.corpora.edits import ConflictError
from webapp.corpora.models import Document, Segment

_REVISIONS_ON_A_PAGE = 50


class _Query(Form):
    since = IntegerField(required=False, min_value=0, max_value=2**31 - 1)
    segment = UUIDField(required=False)

    def value(self, name: str) -> Any:
        self.is_valid()
        return self.cleaned_data.get(name)


@login_required
@require_safe
@never_cache
@gzip_page
def segments(request: SignedInRequest, document_id: int) -> HttpResponse:
    """Those changed after the version `since`, deleted ones included."""
    document = access.document_or_404(request.user, Document, document_id)
    changed = document.segments.filter(version__gt=_Query(request.GET).value("since") or 0)
    rows = [segment.as_json() for segment in changed.defer("search")]
    return JsonResponse({"version": document.version, "segments": rows})


@login_required
@require_safe
def history(request: SignedInRequest, document_id: int) -> HttpResponse:
    document = access.document_or_404(request.user, Document, document_id)
    revisions = document.revisions.select_related("user")
    if segment_id := _Query(request.GET).value("segment"):
        revisions = revisions.filter(segment=segment_id)
    page = Paginator(revisions, _REVISIONS_ON_A_PAGE).get_page(request.GET.get("page"))
    context = {"document": document, "page": page, "is_one_segment": bool(segment_id)}
    return render(request, "corpora/_history.html", context)


def editor_page(
    request: SignedInRequest, document: Document, context: Mapping[str, object]
) -> HttpResponse:
    """htmx asks only for the part that tells of the document's jobs."""
    context = {**context, "document": document, "job": document.jobs.first()}
    if "HX-Request" in request.headers:
        return render(request, f"{document.kind}/_state.html", context)
    context |= {
        "is_reviewer": access.reviews(request.user, document.corpus_id),
        "assignees": review.assignees(request.user),
    }
    return render(request, f"{document.kind}/editor.html", context)


def json_field(request: SignedInRequest, name: str, kind: type) -> Any:
    with contextlib.suppress(ValueError, KeyError, TypeError, RecursionError):
        if isinstance(value := json.loads(request.body)[name], kind):
            return value
    raise InputError(_("The edit is malformed."))


def json_sound(request: SignedInRequest, max_seconds: int) -> tuple[Samples, int]:
    """`pcm` is 16-bit mono samples in base 64, and `rate` their rate, which is returned too."""
    rate_hz, encoded = json_field(request, "rate", int), json_field(request, "pcm", str)
    try:
        samples = from_pcm16(base64.b64decode(encoded, validate=True))
    except ValueError:
        raise InputError(_("The edit is malformed.")) from None
    if not (8000 <= rate_hz <= 192_000 and len(samples) <= (max_seconds + 1) * rate_hz):
        raise InputError(_("Speak for up to %(seconds)s seconds.") % {"seconds": max_seconds})
    return samples, rate_hz


def outcome(apply: Callable[[], Sequence[Segment]]) -> JsonResponse:
    return answer(lambda: {"segments": [segment.as_json() for segment in apply()]})


def answer(work: Callable[[], Mapping[str, object]]) -> JsonResponse:
    try:
        return JsonResponse(work())
    except InputError as error:
        return JsonResponse({"error": explained(error)}, status=400)
    except ConflictError as conflict:
        rows = [segment.as_json() | {"author": _author(segment)} for segment in conflict.segments]
        return JsonResponse({"conflicts": rows}, status=409)


def _author(segment: Segment) -> str:
    last = segment.revisions.first()
    return last.user.username if last and last.user else "Locutorio"
