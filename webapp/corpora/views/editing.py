"""What any kind of document's editor reads."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.forms import Form, IntegerField, UUIDField
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from webapp.corpora import access
from webapp.corpora.access import SignedInRequest
from webapp.corpora.models import Document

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
    return render(
        request, "corpora/history.html", {"page": page, "is_one_segment": bool(segment_id)}
    )
