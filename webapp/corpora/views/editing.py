"""What any kind of document's editor reads, and how it is answered."""

import base64
import contextlib
import json
from collections.abc import Callable, Mapping, Sequence
from types import UnionType
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.forms import Form, IntegerField, UUIDField
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from recognizer import InputError
from recognizer.speech.audio import Samples, from_pcm16
from webapp.accounts.access import SignedInRequest
from webapp.core.errors import explained
from webapp.corpora import access, imports, restoring, review
from webapp.corpora.edits import ConflictError, Draft, Saved
from webapp.corpora.history import authors
from webapp.corpora.models import Document, Operation, Segment

_REVISIONS_ON_A_PAGE = 50
_IMPORTS_LISTED = 5


class _Query(Form):
    since = IntegerField(required=False, min_value=0, max_value=2**31 - 1)
    segment = UUIDField(required=False)
    revision = IntegerField(required=False, min_value=0, max_value=2**63 - 1)
    operation = UUIDField(required=False)

    def value(self, name: str) -> Any:
        self.is_valid()
        return self.cleaned_data.get(name)


@login_required
@require_safe
@never_cache
@gzip_page
def segments(request: SignedInRequest, document_id: int) -> HttpResponse:
    """Answers with the segments changed after the version `since`, deleted ones included.

    With them come the user's own imports since then, which their editor offers to undo.
    """
    document = access.document_or_404(request.user, Document, document_id)
    since = since_version(request)
    changed = document.segments.filter(version__gt=since).defer("search")
    own_imports = document.operations.filter(
        kind=Operation.Kind.IMPORT,
        user=request.user,
        version__gt=since,
        version__lte=document.version,
    )
    return JsonResponse(
        {
            "version": document.version,
            "segments": [segment.as_json() for segment in changed],
            "imports": [imports.undoing(each) for each in own_imports] if since else [],
        }
    )


@login_required
@require_safe
def history(request: SignedInRequest, document_id: int) -> HttpResponse:
    """Lists the latest imports, and the revisions of a document or of one `segment`."""
    document = access.document_or_404(request.user, Document, document_id)
    revisions = document.revisions.select_related("user").defer("words")
    if segment_id := _Query(request.GET).value("segment"):
        revisions = revisions.filter(segment=segment_id)
    page = Paginator(revisions, _REVISIONS_ON_A_PAGE).get_page(request.GET.get("page"))
    imported = document.operations.filter(kind=Operation.Kind.IMPORT).select_related("user")
    context = {
        "document": document,
        "page": page,
        "is_one_segment": bool(segment_id),
        "imports": imported.defer("moved").reverse()[:_IMPORTS_LISTED],
    }
    return render(request, "corpora/_history.html", context)


@login_required
@require_safe
@never_cache
def restoration(request: SignedInRequest, document_id: int) -> HttpResponse:
    """Answers with what to send to restore a `revision`, or to undo the import `operation`."""
    document = access.document_or_404(request.user, Document, document_id)
    query = _Query(request.GET)
    if key := query.value("operation"):
        operation = get_object_or_404(document.operations, pk=key, kind=Operation.Kind.IMPORT)
        return JsonResponse({"import": imports.undoing(operation)})
    if (key := query.value("revision")) is None:
        return JsonResponse({"error": _("The edit is malformed.")}, status=400)
    revision = get_object_or_404(document.revisions, pk=key)
    return JsonResponse({"edits": restoring.edits_to_restore(revision, request.user)})


def editor_page(
    request: SignedInRequest, document: Document, context: Mapping[str, object]
) -> HttpResponse:
    """Renders a document's editor, or for htmx only the part that tells of its jobs."""
    context = {**context, "document": document, "job": document.jobs.first()}
    if "HX-Request" in request.headers:
        return render(request, f"{document.kind}/_state.html", context)
    context |= {
        "is_reviewer": access.reviews(request.user, document.corpus_id),
        "assignees": review.assignees(request.user),
    }
    return render(request, f"{document.kind}/editor.html", context)


def since_version(request: SignedInRequest) -> int:
    """Reads the version of a document after which an editor wants its changes."""
    return int(_Query(request.GET).value("since") or 0)


def sent_draft(request: SignedInRequest) -> Draft:
    """Reads the operation in a request's body."""
    try:
        body = json.loads(request.body)
    except (ValueError, RecursionError):
        raise InputError(_("The edit is malformed.")) from None
    return Draft.from_json(body)


def json_field(request: SignedInRequest, name: str, kind: type | UnionType) -> Any:
    """Reads a field of a request's JSON body, which must be of that kind. A missing one is None."""
    with contextlib.suppress(ValueError, AttributeError, RecursionError):
        if isinstance(value := json.loads(request.body).get(name), kind):
            return value
    raise InputError(_("The edit is malformed."))


def json_sound(request: SignedInRequest, max_seconds: int) -> tuple[Samples, int]:
    """Reads a JSON body's sound and its rate: `pcm` is 16-bit mono in base 64, at `rate` hertz."""
    rate_hz, encoded = json_field(request, "rate", int), json_field(request, "pcm", str)
    try:
        samples = from_pcm16(base64.b64decode(encoded, validate=True))
    except ValueError:
        raise InputError(_("The edit is malformed.")) from None
    if not (8000 <= rate_hz <= 192_000 and len(samples) <= (max_seconds + 1) * rate_hz):
        raise InputError(_("Speak for up to %(seconds)s seconds.") % {"seconds": max_seconds})
    return samples, rate_hz


def outcome(save: Callable[[], Saved]) -> JsonResponse:
    """Saves an operation, and answers with its segments or with why it was not saved."""

    def work() -> dict[str, object]:
        saved = save()
        return {"version": saved.version, "segments": [each.as_json() for each in saved.segments]}

    return answer(work)


def answer(work: Callable[[], Mapping[str, object]]) -> JsonResponse:
    """Answers an editor with the result of `work`, a refusal (400) or a conflict (409)."""
    try:
        return JsonResponse(work())
    except InputError as error:
        return JsonResponse({"error": explained(error)}, status=400)
    except Document.DoesNotExist:
        raise Http404 from None
    except ConflictError as conflict:
        stale = set(conflict.segments)
        tied = [each.segment for each in conflict.reversals if each.segment not in stale]
        content = {
            "conflicts": _with_authors(conflict.segments),
            "tied": _with_authors(tied),
            "reversals": [each.as_edit() for each in conflict.reversals],
        }
        return JsonResponse(content, status=409)


def _with_authors(segments: Sequence[Segment]) -> list[dict[str, object]]:
    names = authors(segments)
    return [segment.as_json() | {"author": names[segment.pk]} for segment in segments]
