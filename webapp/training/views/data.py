"""An admin's view of a corpus as training data, and of its snapshots."""

import mimetypes
from collections.abc import Iterator
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect

from recognizer import InputError
from recognizer.files import Archive
from webapp.accounts.access import SignedInRequest, admin_required
from webapp.core.errors import problems_response
from webapp.core.storage import download
from webapp.core.submissions import acts_once
from webapp.corpora import access
from webapp.corpora.models import Corpus
from webapp.corpora.uploads import name_of
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.training import rows
from webapp.training.forms import recipe_forms
from webapp.training.models import Snapshot

_MAX_ROW_BYTES = 256 * 2**20


@admin_required
@require_safe
def corpus_page(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = access.corpus_or_404(request.user, corpus_id)
    jobs = Job.objects.filter(corpus=None, arguments__corpus=corpus.pk)[:4]
    context = {"corpus": corpus, "jobs": jobs, "texts": corpus.texts.defer("sentences")}
    if "HX-Request" in request.headers:
        return render(request, "training/_corpus_state.html", context)
    context["summaries"] = list(_approved_summaries(corpus))
    return render(request, "training/corpus.html", context | {"media": Snapshot.Medium.choices})


def _approved_summaries(corpus: Corpus) -> Iterator[tuple[str, dict[str, Any]]]:
    for medium in Snapshot.Medium:
        approved = list(rows.rows_of(rows.checked_segments(corpus, medium, is_approved_only=True)))
        if approved:
            language = rows.commonest_language(approved, corpus.language)
            yield medium, rows.summary_of(approved, medium, language)


@admin_required
@require_POST
@acts_once
def act(request: SignedInRequest, corpus_id: int, action: str) -> HttpResponse:
    """Do what a button of the corpus's page asks, which is mostly to start a job."""
    corpus = access.corpus_or_404(request.user, corpus_id)
    files = request.FILES.getlist("files")

    def start(kind: str, title: str, file: UploadedFile | None = None, **arguments: object) -> None:
        arguments["corpus"] = corpus.pk
        under_way = Job.objects.filter(kind=kind, arguments=arguments, state__in=Job.ACTIVE)
        # The page lists that job, so whoever asks again sees what they asked for.
        if file or not under_way.exists():
            control.start(
                Job(kind=kind, title=title, owner=request.user, file=file, arguments=arguments)
            )

    if action == "freeze" and (medium := request.POST.get("medium")) in Snapshot.Medium.values:
        start(
            "freeze",
            _("Freeze a version"),
            medium=medium,
            is_approved_only="unapproved" not in request.POST,
        )
    elif action == "audit":
        start("audit", _("Look for suspect labels"))
    elif action == "forget-text" and (key := request.POST.get("text", "")).isdecimal():
        corpus.texts.filter(pk=key[:18]).delete()
    elif action not in ("import_text", "take_frozen"):
        raise Http404
    elif not files:
        return problems_response(request, [InputError(_("Choose a file."))])
    else:
        for file in files:
            start(action, name_of(file), file)
    return problems_response(request, [])


@admin_required
@acts_once
def snapshot_page(request: SignedInRequest, snapshot_id: int) -> HttpResponse:
    snapshot = get_object_or_404(Snapshot, pk=snapshot_id)
    recipe = request.POST.get("recipe")
    forms = [
        form(snapshot, request.POST if form.recipe == recipe else None)
        for form in recipe_forms(snapshot)
    ]
    if chosen := next((form for form in forms if form.is_valid()), None):
        arguments = {"snapshot": snapshot.pk, "recipe": recipe, "settings": chosen.settings()}
        job = control.start(
            Job(
                kind="train",
                title=f"{chosen.title} · {snapshot}",
                owner=request.user,
                arguments=arguments,
            )
        )
        return redirect("training:run", job.pk)
    return render(request, "training/snapshot.html", {"snapshot": snapshot, "forms": forms})


@admin_required
@require_safe
def snapshot_file(request: SignedInRequest, snapshot_id: int) -> HttpResponseBase:
    snapshot = get_object_or_404(Snapshot, pk=snapshot_id)
    return download(snapshot.file.open("rb"), f"{snapshot}.zip", "application/zip")


@admin_required
@require_safe
def row_medium(request: SignedInRequest, snapshot_id: int) -> HttpResponse:
    """Serve the sound or the picture of one of a snapshot's rows."""
    snapshot = get_object_or_404(Snapshot, pk=snapshot_id)
    path = request.GET.get("path", "")
    kind = mimetypes.guess_type(path)[0] or "audio/ogg"
    with snapshot.file.open("rb") as file:
        archive = Archive(file, str(snapshot))
        # An uploaded zip may hold anything, and only sound and plain pictures are shown.
        if path not in archive or not kind.startswith(("audio/", "image/png", "image/jpeg")):
            raise Http404
        return HttpResponse(archive.read(path, _MAX_ROW_BYTES), kind)


@admin_required
@require_POST
def delete_snapshot(request: SignedInRequest, snapshot_id: int) -> HttpResponse:
    snapshot = get_object_or_404(Snapshot, pk=snapshot_id)
    snapshot.delete()
    return HttpResponseClientRedirect(reverse("training:corpus", args=[snapshot.corpus_id]))
