"""Search by ear: starting the job that spots a keyword in the sound, and listing what it finds."""

import uuid
from typing import Any
from urllib.parse import urlencode

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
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
    """Starts a search by ear, and answers with the fragment that follows it."""
    form = SearchForm(request.user, request.POST)
    keyword = plain_line(form.cleaned_data.get("q", ""))
    corpora = list(form.corpora())
    languages = {corpus.language for corpus in corpora} or {"es"}
    counts = (phone_count(keyword, get_language(code)) for code in languages)
    if not all(MIN_PHONES <= count <= MAX_PHONES for count in counts):
        problem = _("To be found by ear, it needs from %(fewest)s to %(most)s sounds.")
        limits = {"fewest": MIN_PHONES, "most": MAX_PHONES}
        return render(request, "_problems.html", {"problems": [problem % limits]})
    arguments = {"corpora": [corpus.pk for corpus in corpora]}
    job = control.start(
        Job(kind="spot_keyword", title=keyword, owner=request.user, arguments=arguments)
    )
    response = _fragment(request, job)
    # Whoever opens a hit and comes back finds the list again.
    query = {"q": keyword, "corpus": request.POST.get("corpus", ""), "by_ear": job.pk}
    response["HX-Replace-Url"] = f"{reverse('corpora:search')}?{urlencode(query)}"
    return response


@login_required
@require_safe
def results(request: SignedInRequest, job_id: uuid.UUID) -> HttpResponse:
    """Lists what a search by ear has found so far."""
    job = get_object_or_404(jobs_of(request.user), pk=job_id, kind="spot_keyword")
    return _fragment(request, job)


def _fragment(request: SignedInRequest, job: Job) -> HttpResponse:
    found = job.result.get("hits", [])
    # Access may have been withdrawn since the search.
    visible = Document.objects.filter(corpus__in=access.corpora_of(request.user))
    documents = visible.select_related("corpus").in_bulk({hit["recording"] for hit in found})
    hits = [
        _placed(hit, documents[hit["recording"]]) for hit in found if hit["recording"] in documents
    ]
    return render(request, "transcripts/_spotted.html", {"job": job, "hits": hits})


def _placed(hit: dict[str, Any], document: Document) -> dict[str, Any]:
    """Adds to a hit its document, the segment that has most of it, if any, and its link."""

    def shared_seconds(segment: Segment) -> float:
        return float(min(segment.end, hit["end"]) - max(segment.start, hit["start"]))

    overlapping = Segment.objects.standing().filter(
        document=document, start__lt=hit["end"], end__gt=hit["start"]
    )
    segment = max(overlapping.defer("search", "words"), key=shared_seconds, default=None)
    url = f"{document.get_absolute_url()}?t={hit['start']:.3f}"
    if segment:
        url += f"#{segment.pk}"
    return hit | {"document": document, "segment": segment, "url": url}
