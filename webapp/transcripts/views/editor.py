"""The editor, and what it fetches and saves."""

import uuid
from dataclasses import replace

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.http.response import HttpResponseBase
from django.views.decorators.http import require_POST, require_safe

from recognizer.files import plain_line
from recognizer.language import LANGUAGES
from recognizer.speech.exchange import FORMATS, MAX_CUE_CHARACTERS
from webapp.accounts.access import SignedInRequest
from webapp.core.storage import file_response
from webapp.corpora import access
from webapp.corpora.edits import MAX_PAGE_CHARACTERS, Edit, Saved, save_operation
from webapp.corpora.views.editing import editor_page, json_field, outcome, sent_draft
from webapp.transcripts import labels, redecoding
from webapp.transcripts.models import Recording
from webapp.transcripts.words import carry_words


@login_required
@require_safe
def editor(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    context = {
        "recording": recording,
        "formats": FORMATS,
        "languages": _language_choices(recording),
        "speeds": ["0.5", "0.75", "1", "1.25", "1.5", "2"],
        "labels": labels.label_fields(recording),
        "max_characters": MAX_CUE_CHARACTERS,
    }
    return editor_page(request, recording, context)


def _language_choices(recording: Recording) -> list[tuple[str, str]]:
    """Lists what a segment's language may be. The recording's own is stored as ""."""
    names = {code: language.name for code, language in LANGUAGES.load_all().items()}
    return [("", names.pop(recording.language, recording.language)), *names.items()]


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

    def apply() -> Saved:
        draft = sent_draft(request)
        draft = replace(draft, edits=[checked(edit) for edit in draft.edits])
        return save_operation(recording, request.user, draft, carry_words)

    return outcome(apply)


@login_required
@require_POST
def redecode(request: SignedInRequest, recording_id: int, segment_id: uuid.UUID) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)

    def apply() -> Saved:
        return redecoding.redecode(
            recording,
            request.user,
            segment_id,
            kept_count=max(json_field(request, "kept", int), 0),
            seen_version=json_field(request, "version", int | None),
            page=plain_line(json_field(request, "page", str | None) or "")[:MAX_PAGE_CHARACTERS],
        )

    return outcome(apply)
