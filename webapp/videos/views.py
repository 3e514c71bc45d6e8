"""The shot editor, and what it fetches and saves."""

import io
from pathlib import PurePath

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from recognizer import InputError
from recognizer.shots import FORMATS
from webapp.accounts.access import SignedInRequest
from webapp.core.errors import problems_response
from webapp.core.storage import download, file_response
from webapp.corpora import access
from webapp.corpora.views.editing import answer, editor_page, json_field, outcome, sent_draft
from webapp.videos import changes, intake
from webapp.videos.models import Video
from webapp.videos.shots import cutting_of
from webapp.videos.stills import still_of


@login_required
@require_safe
def editor(request: SignedInRequest, video_id: int) -> HttpResponse:
    return editor_page(request, _video(request, video_id), {"formats": FORMATS})


@login_required
@require_safe
def media(request: SignedInRequest, video_id: int) -> HttpResponseBase:
    video = _video(request, video_id)
    if video.content_type and not video.is_damaged:
        return file_response(request, video.original, video.content_type)
    return file_response(request, video.proxy, "video/mp4")


@login_required
@require_safe
@never_cache
def timeline(request: SignedInRequest, video_id: int) -> HttpResponseBase:
    return file_response(request, _video(request, video_id).timeline, "application/octet-stream")


@login_required
@require_safe
def still(request: SignedInRequest, video_id: int, frame: int) -> HttpResponse:
    video = _video(request, video_id)
    if not (video.timeline and frame < len(changes.frame_seconds(video))):
        raise Http404
    return HttpResponse(
        still_of(video, frame), "image/jpeg", headers={"Cache-Control": "private, max-age=3600"}
    )


@login_required
@require_POST
def save(request: SignedInRequest, video_id: int) -> HttpResponse:
    video = _video(request, video_id)
    return outcome(lambda: changes.save_changes(video, request.user, sent_draft(request)))


@login_required
@require_POST
def sensitivity(request: SignedInRequest, video_id: int) -> HttpResponse:
    video = _video(request, video_id)

    def apply() -> dict[str, int]:
        changes.set_sensitivity(video, min(max(json_field(request, "percent", int), 0), 100) / 100)
        return {"version": video.version}

    return answer(apply)


@login_required
@require_POST
def detect(request: SignedInRequest, video_id: int) -> HttpResponse:
    try:
        intake.find_shots(_video(request, video_id), request.user, request.POST.get("method", ""))
    except InputError as error:
        return problems_response(request, [error])
    return problems_response(request, [])


@login_required
@require_safe
def export(request: SignedInRequest, video_id: int, format_name: str) -> HttpResponseBase:
    video = _video(request, video_id)
    if not (video.timeline and (chosen := FORMATS.get(format_name))):
        raise Http404
    content = io.BytesIO(chosen.write(cutting_of(video)).encode())
    return download(
        content,
        f"{PurePath(video.title).stem}.{format_name}",
        f"{chosen.content_type}; charset=utf-8",
    )


def _video(request: SignedInRequest, video_id: int) -> Video:
    return access.document_or_404(request.user, Video, video_id)
