"""Searching the sound itself."""

import uuid

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from recognizer.files import plain_line
from recognizer.language import get_language
from recognizer.speech.dictation import MAX_PHONES, MIN_PHONES, phone_count
from webapp.accounts.access import SignedInRequest
from webapp.corpora import access
from webapp.corpora.forms import SearchForm
from webapp.corpora.models import Document, Segment
from webapp.jobs import control
from webapp.jobs.access import jobs_of
from webapp.jobs.models import Job


@login_required
@require_POST
def start(request: SignedInRequest) -> HttpResponse:
    form = SearchForm(request.user, request.POST)
    keyword = plain_line(form.cleaned_data.get("q", ""))
    languages = {corpus.language for corpus in form.corpora()} or {"es"}
    counts = (phone_count(keyword, get_language(code)) for code in languages)
    if not all(MIN_PHONES <= count <= MAX_PHONES for count in counts):
        problem = _("To be found by ear, it needs from %(fewest)s to %(most)s sounds.")
        return render(
            request,
            "_problems.html",
            {"problems": [problem % {"fewest": MIN_PHONES, "most": MAX_PHONES}]},
        )
    arguments = {"corpora": [corpus.pk for corpus in form.corpora()]}
    job = control.start(
        Job(kind="spot_keyword", title=keyword, owner=request.user, arguments=arguments)
    )
    return render(request, "transcripts/_spotted.html", {"job": job})


@login_required
@require_safe
def results(request: SignedInRequest, job_id: uuid.UUID) -> HttpResponse:
    job = get_object_or_404(jobs_of(request.user), pk=job_id, kind="spot_keyword")
    found = job.result.get("hits", [])
    # Access may have been withdrawn since the search.
    visible = Document.objects.filter(corpus__in=access.corpora_of(request.user)).select_related(
        "corpus"
    )
    documents = visible.in_bulk({hit["recording"] for hit in found})
    hits = [
        hit
        | {
            "document": document,
            "segment": Segment.objects.standing()
            .filter(document=document, start__lt=hit["end"], end__gt=hit["start"])
            .first(),
        }
        for hit in found
        if (document := documents.get(hit["recording"]))
    ]
    return render(request, "transcripts/_spotted.html", {"job": job, "hits": hits})
