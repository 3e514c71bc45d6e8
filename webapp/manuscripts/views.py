"""The manuscript editor, and what it fetches, asks and saves."""

import uuid
from collections.abc import Callable
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.handwriting import Shape
from recognizer.handwriting.exchange import MAX_LINE_CHARACTERS
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, resample
from webapp.accounts.access import SignedInRequest
from webapp.core.errors import problems_response
from webapp.core.storage import file_response
from webapp.corpora import access
from webapp.corpora.views.editing import (
    answer,
    editor_page,
    json_field,
    json_sound,
    outcome,
    sent_draft,
)
from webapp.manuscripts import exports, intake, reading, sheet_import, text_lines
from webapp.manuscripts.models import Manuscript, Page, page_number_at
from webapp.manuscripts.shapes import shape_of

_MAX_SPOKEN_SECONDS = 20
_MAX_WRITER_CHARACTERS = 100


@login_required
@require_safe
def editor(request: SignedInRequest, manuscript_id: int) -> HttpResponse:
    context = {
        "formats": exports.FORMATS,
        "max_characters": MAX_LINE_CHARACTERS,
        "max_spoken_seconds": _MAX_SPOKEN_SECONDS,
    }
    return editor_page(request, _manuscript(request, manuscript_id), context)


@login_required
@require_safe
@never_cache
def pages(request: SignedInRequest, manuscript_id: int) -> HttpResponse:
    rows = _manuscript(request, manuscript_id).pages.exclude(image="")
    fields = "number", "width", "height", "skew_degrees", "is_laid_out"
    return JsonResponse({"pages": list(rows.values(*fields))})


@login_required
@require_safe
def page_image(request: SignedInRequest, manuscript_id: int, number: int) -> HttpResponseBase:
    return file_response(request, _page(request, manuscript_id, number).image, "image/jpeg")


@login_required
@require_safe
def line_image(request: SignedInRequest, manuscript_id: int, segment_id: uuid.UUID) -> HttpResponse:
    line = get_object_or_404(_manuscript(request, manuscript_id).segments, pk=segment_id)
    page = _page(request, manuscript_id, page_number_at(line.start))
    jpeg = reading.picture_of(page, shape_of(line.labels))
    return HttpResponse(jpeg, "image/jpeg", headers={"Cache-Control": "private, max-age=3600"})


@login_required
@require_POST
def save(request: SignedInRequest, manuscript_id: int) -> HttpResponse:
    manuscript = _manuscript(request, manuscript_id)
    return outcome(
        lambda: text_lines.save_text_lines(manuscript, request.user, sent_draft(request))
    )


@login_required
@require_POST
def suffix(request: SignedInRequest, manuscript_id: int, number: int) -> HttpResponse:
    page = _page(request, manuscript_id, number)
    return answer(
        lambda: reading.suffix(page, *_shape_and_prefix(request), _words(request, "rejected"))
    )


@login_required
@require_POST
def voice(request: SignedInRequest, manuscript_id: int, number: int) -> HttpResponse:
    page = _page(request, manuscript_id, number)
    return answer(
        lambda: reading.heard(
            page, *_shape_and_prefix(request), _words(request, "shown"), _sound(request)
        )
    )


@login_required
@require_POST
def import_sheets(request: SignedInRequest, manuscript_id: int) -> HttpResponse:
    manuscript = _manuscript(request, manuscript_id)
    return _form_outcome(request, lambda: sheet_import.ask_or_import(request, manuscript))


@login_required
@require_POST
def learn_hand(request: SignedInRequest, manuscript_id: int) -> HttpResponse:
    manuscript = _manuscript(request, manuscript_id)
    return _form_outcome(request, lambda: intake.learn_hand(manuscript, request.user))


@login_required
@require_POST
def read_again(request: SignedInRequest, manuscript_id: int) -> HttpResponse:
    manuscript, language = _manuscript(request, manuscript_id), request.POST.get("script", "")
    return _form_outcome(request, lambda: intake.read_again(manuscript, request.user, language))


@login_required
@require_POST
def name_writer(request: SignedInRequest, manuscript_id: int) -> HttpResponse:
    manuscript = _manuscript(request, manuscript_id)
    manuscript.writer = plain_line(request.POST.get("writer", ""))[:_MAX_WRITER_CHARACTERS]
    manuscript.save(update_fields=["writer"])
    return problems_response(request, [])


@login_required
@require_safe
def export(request: SignedInRequest, manuscript_id: int, format_name: str) -> HttpResponseBase:
    manuscript = _manuscript(request, manuscript_id)
    if format_name not in exports.FORMATS:
        raise Http404
    return exports.export_response(manuscript, format_name)


def _form_outcome(request: SignedInRequest, act: Callable[[], HttpResponse | None]) -> HttpResponse:
    """Answers a form with the question that `act` returns, with its refusal, or with success."""
    try:
        return act() or problems_response(request, [])
    except InputError as error:
        return problems_response(request, [error])


def _manuscript(request: SignedInRequest, manuscript_id: int) -> Manuscript:
    return access.document_or_404(request.user, Manuscript, manuscript_id)


def _page(request: SignedInRequest, manuscript_id: int, number: int) -> Page:
    return get_object_or_404(
        _manuscript(request, manuscript_id).pages.exclude(image=""), number=number
    )


def _shape_and_prefix(request: SignedInRequest) -> tuple[Shape, str]:
    """Reads the text line that is asked about. It comes whole, so asking never waits for a save."""
    prefix: str = json_field(request, "prefix", str)[:MAX_LINE_CHARACTERS]
    plain = plain_line(prefix)
    if plain and prefix[-1].isspace():
        plain += " "
    return shape_of(json_field(request, "shape", dict)), plain


def _words(request: SignedInRequest, name: str) -> list[str]:
    words: list[Any] = json_field(request, name, list)
    if (
        not all(isinstance(word, str) for word in words)
        or sum(map(len, words)) > MAX_LINE_CHARACTERS
    ):
        raise InputError(_("The edit is malformed."))
    return list(map(plain_line, words))


def _sound(request: SignedInRequest) -> Samples:
    return resample(*json_sound(request, _MAX_SPOKEN_SECONDS), SAMPLE_RATE_HZ)
