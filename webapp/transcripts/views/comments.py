"""What the editor fetches and saves of a recording's comments."""

import uuid

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from recognizer import InputError
from webapp.accounts.access import SignedInRequest
from webapp.corpora import access
from webapp.corpora.views.editing import answer, json_field
from webapp.transcripts import comments
from webapp.transcripts.models import Recording


@login_required
@require_safe
@never_cache
def listed(request: SignedInRequest, recording_id: int) -> HttpResponse:
    return JsonResponse(_all_of(access.document_or_404(request.user, Recording, recording_id)))


@login_required
@require_POST
def add(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)

    def save() -> dict[str, object]:
        key, segment_id = _json_id(request, "id"), _json_id(request, "segment")
        comments.add(recording, request.user, key, segment_id, json_field(request, "text", str))
        return _all_of(recording)

    return answer(save)


@login_required
@require_POST
def resolve(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)

    def save() -> dict[str, object]:
        is_resolved = json_field(request, "is_resolved", bool)
        comments.set_resolved(recording, _json_id(request, "id"), is_resolved)
        return _all_of(recording)

    return answer(save)


def _all_of(recording: Recording) -> dict[str, object]:
    listed = [comment.as_json() for comment in recording.comments.select_related("author")]
    return {"version": recording.version, "comments": listed}


def _json_id(request: SignedInRequest, name: str) -> uuid.UUID:
    try:
        return uuid.UUID(json_field(request, name, str))
    except ValueError:
        raise InputError(_("The edit is malformed.")) from None
