"""Starting a translation, and what the editor fetches and saves of it."""

import uuid

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_POST, require_safe

from recognizer import InputError
from webapp.accounts.access import SignedInRequest
from webapp.core.errors import problems_response
from webapp.corpora import access
from webapp.corpora.views.editing import answer, json_field, since_version
from webapp.transcripts import translations
from webapp.transcripts.models import Recording


@login_required
@require_POST
def translate(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    try:
        translations.translate(recording, request.user, request.POST.get("language", ""))
    except InputError as error:
        return problems_response(request, [error])
    return problems_response(request, [])


@login_required
@require_safe
@never_cache
@gzip_page
def changed(request: SignedInRequest, recording_id: int) -> HttpResponse:
    """Answers with the translations, in every language, that changed after the version `since`."""
    recording = access.document_or_404(request.user, Recording, recording_id)
    rows = recording.translations.filter(version__gt=since_version(request))
    listed = [row.as_json() for row in rows.select_related("corrector")]
    return JsonResponse({"version": recording.version, "translations": listed})


@login_required
@require_POST
def correct(request: SignedInRequest, recording_id: int, segment_id: uuid.UUID) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)

    def save() -> dict[str, object]:
        row = translations.correct(
            recording,
            request.user,
            segment_id,
            json_field(request, "language", str),
            text=json_field(request, "text", str),
            source_text=json_field(request, "source_text", str),
            seen_version=json_field(request, "version", int),
        )
        return {"saved": row.as_json()}

    try:
        return answer(save)
    except translations.CorrectedMeanwhileError as conflict:
        return JsonResponse({"theirs": conflict.theirs.as_json()}, status=409)
