"""Cancelling or retrying a job, and downloading what it made."""

import uuid

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_POST, require_safe

from webapp.accounts.access import SignedInRequest
from webapp.core.storage import file_response
from webapp.jobs import control
from webapp.jobs.access import job_or_404


@login_required
@require_POST
def steer(request: SignedInRequest, job_id: uuid.UUID, action: str) -> HttpResponse:
    job = job_or_404(request.user, job_id)
    {"cancel": control.cancel, "retry": control.retry}[action](job)
    job.refresh_from_db()
    response = render(request, "jobs/_job.html", {"job": job})
    # The job may have ended first, and then the rest of the page must show what it made.
    response["HX-Trigger"] = "jobs-changed"
    return response


@login_required
@require_safe
def download(request: SignedInRequest, job_id: uuid.UUID) -> HttpResponseBase:
    job = job_or_404(request.user, job_id)
    if not (name := job.result.get("download")):
        raise Http404
    response = file_response(request, job.file, "application/octet-stream")
    response["Content-Disposition"] = content_disposition_header(True, name) or ""
    return response
