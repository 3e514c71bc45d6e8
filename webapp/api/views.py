"""Uploading to a corpus, following the job, and fetching the result."""

import uuid

from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from webapp.accounts.access import SignedInRequest
from webapp.api.endpoint import endpoint, one_of, sent_file
from webapp.corpora import access
from webapp.jobs.access import jobs_of
from webapp.jobs.models import Job
from webapp.transcripts import intake, publishing, translations
from webapp.transcripts.models import Recording


@endpoint("GET")
def corpora(request: SignedInRequest) -> HttpResponse:
    return JsonResponse(
        {"corpora": list(access.corpora_of(request.user).values("id", "name", "language"))}
    )


@endpoint("POST")
def upload(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus, engine = access.corpus_or_404(request.user, corpus_id), request.POST.get("engine", "")
    job = intake.add_recording(
        corpus,
        request.user,
        sent_file(request),
        engine,
        request.FILES.get("transcript"),
        request.POST.get("speakers", ""),
    )
    return _accepted(job)


@endpoint("GET")
def job_status(request: SignedInRequest, job_id: uuid.UUID) -> HttpResponse:
    return JsonResponse(_status(get_object_or_404(jobs_of(request.user), pk=job_id)))


@endpoint("GET")
def result(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    format_name = one_of(request.GET.get("format", "json"), "format", publishing.FORMAT_NAMES)
    return publishing.export_response(recording, format_name, request.GET)


@endpoint("POST")
def translate(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    return _accepted(
        translations.translate(recording, request.user, request.POST.get("language", ""))
    )


def _accepted(job: Job) -> HttpResponse:
    location = reverse("api:job", args=[job.pk])
    return JsonResponse(_status(job), status=202, headers={"Location": location})


def _status(job: Job) -> dict[str, object]:
    recording = (
        Recording.objects.filter(document_ptr=job.document_id).first() if job.document_id else None
    )
    return {
        "id": job.pk,
        "state": job.state,
        "progress": round(job.progress, 3),
        "error": job.error or None,
        "model": job.model_version or None,
        "unread": job.result.get("unread", 0),
        "notice": recording.get_notice_display() if recording and recording.notice else None,
        "result": reverse("api:result", args=[recording.pk]) if recording else None,
    }
