"""The editor, and what it fetches and saves."""

import contextlib
import json
import uuid
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from recognizer import InputError
from recognizer._text_files import plain_line
from recognizer.speech.exchange._formats import FORMATS, MAX_CUE_CHARACTERS
from webapp.corpora import access, review
from webapp.corpora.access import SignedInRequest
from webapp.corpora.edits import ConflictError, Edit, save_edits
from webapp.corpora.models import Segment
from webapp.errors import explained
from webapp.storage import file_response
from webapp.transcripts import labels, redecoding
from webapp.transcripts.models import Recording


@login_required
@require_safe
def editor(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    context: dict[str, object] = {"recording": recording, "job": recording.jobs.first()}
    if "HX-Request" in request.headers:
        return render(request, "transcripts/state.html", context)
    context |= {
        "formats": FORMATS,
        "speeds": ["0.5", "0.75", "1", "1.25", "1.5", "2"],
        "labels": labels.label_fields(recording),
        "max_characters": MAX_CUE_CHARACTERS,
        "is_reviewer": access.reviews(request.user, recording.corpus_id),
        "assignees": review.assignees(request.user),
    }
    return render(request, "transcripts/editor.html", context)


@login_required
@require_safe
def media(request: SignedInRequest, recording_id: int, field: str) -> HttpResponseBase:
    recording = access.document_or_404(request.user, Recording, recording_id)
    content_type = "audio/wav" if field == "audio" else "application/octet-stream"
    return file_response(request, getattr(recording, field), content_type)


@login_required
@require_POST
def save(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)

    def checked(edit: Edit) -> Edit:
        if (given := edit.fields.get("labels")) is None:
            return edit
        return replace(
            edit, fields={**edit.fields, "labels": labels.checked_labels(recording, given)}
        )

    def apply() -> Sequence[Segment]:
        edits = [checked(Edit.from_json(edit)) for edit in _field(request, "edits", list)]
        return save_edits(recording, request.user, edits)

    return _outcome(apply)


@login_required
@require_POST
def redecode(request: SignedInRequest, recording_id: int, segment_id: uuid.UUID) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)

    def apply() -> Sequence[Segment]:
        kept_count, page = (
            max(_field(request, "kept", int), 0),
            plain_line(_field(request, "page", str))[:40],
        )
        return [redecoding.redecode(recording, request.user, segment_id, kept_count, page)]

    return _outcome(apply)


def _field(request: SignedInRequest, name: str, kind: type) -> Any:
    with contextlib.suppress(ValueError, KeyError, TypeError, RecursionError):
        if isinstance(value := json.loads(request.body)[name], kind):
            return value
    raise InputError(_("The edit is malformed."))


def _outcome(apply: Callable[[], Sequence[Segment]]) -> JsonResponse:
    try:
        return JsonResponse({"segments": [segment.as_json() for segment in apply()]})
    except InputError as error:
        return JsonResponse({"error": explained(error)}, status=400)
    except ConflictError as conflict:
        rows = [segment.as_json() | {"author": _author(segment)} for segment in conflict.segments]
        return JsonResponse({"conflicts": rows}, status=409)


def _author(segment: Segment) -> str:
    last = segment.revisions.first()
    return last.user.username if last and last.user else "Locutorio"
