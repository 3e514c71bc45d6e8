"""The registry: runs, versions, comparing them, and putting them in use."""

import uuid
from collections import defaultdict

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.speech.audio import to_wav
from recognizer.speech.models import NGRAM_FILE
from tts.building import own_sentences
from webapp.accounts.access import SignedInRequest, admin_required
from webapp.core.errors import disk_trouble, problems_response
from webapp.core.storage import download
from webapp.core.submissions import acts_once
from webapp.corpora.models import Corpus
from webapp.corpora.uploads import name_of
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.registry import live, packages
from webapp.registry.models import Version
from webapp.training import curves, purposes, versioning
from webapp.training.comparison import compared
from webapp.training.models import Evaluation, Snapshot
from webapp.training.purposes import Purpose

_ROWS_ON_A_PAGE = 30


class _ComparisonForm(forms.Form):
    rival = forms.CharField()
    snapshot = forms.ModelChoiceField(Snapshot.objects.all())


@admin_required
@require_safe
def overview(request: SignedInRequest) -> HttpResponse:
    versions = list(Version.objects.defer("card").select_related("snapshot__corpus"))
    by_purpose = defaultdict(list)
    for version in versions:
        by_purpose[version.slot].append(version)
    context = {
        "purposes": [
            (Purpose.from_key(key), live.promoted(key), by_purpose[key])
            for key in sorted(by_purpose)
        ],
        "jobs": Job.objects.filter(kind__in=["train", "import_model"]).exclude(
            state=Job.State.DONE
        )[:10],
        "corpora": Corpus.objects.all(),
    }
    return render(request, "training/overview.html", context)


@admin_required
@require_POST
@acts_once
def import_model(request: SignedInRequest) -> HttpResponse:
    if not (file := request.FILES.get("file")):
        return problems_response(request, [InputError(_("Choose a file."))])
    arguments = {"language": plain_line(request.POST.get("language", "es"))}
    control.start(
        Job(
            kind="import_model",
            title=name_of(file),
            owner=request.user,
            file=file,
            arguments=arguments,
        )
    )
    return problems_response(request, [])


@admin_required
@require_safe
def run_page(request: SignedInRequest, job_id: uuid.UUID) -> HttpResponse:
    job = get_object_or_404(Job, pk=job_id, kind__in=["train", "evaluate"])
    if job.state == Job.State.DONE:
        url = job.result.get("url") or job.arguments["url"]
        return (
            HttpResponse(headers={"HX-Redirect": url})
            if "HX-Request" in request.headers
            else redirect(url)
        )
    return render(
        request,
        "training/run.html",
        {"job": job, "curves": list(curves.drawn(curves.curves_of(job)))},
    )


@admin_required
@require_safe
def version_page(request: SignedInRequest, version_id: int) -> HttpResponse:
    version = get_object_or_404(Version, pk=version_id)
    purpose = Purpose.from_key(version.slot)
    context = {
        "version": version,
        "purpose": purpose,
        "is_live": live.promoted(version.slot) == version,
        "live_name": versioning.live_name(purpose),
        "facts": [
            each
            for part in ("settings", "data", "figures")
            if isinstance(own := version.card.get(part), dict)
            for each in own.items()
        ],
        "curves": list(curves.drawn(version.card.get("curves"))),
        "evaluations": Evaluation.objects.filter(model_name=version.name)
        .select_related("snapshot__corpus")
        .defer("outcomes"),
        "against_live": versioning.against_live(version),
        "rivals": [name for name in _names(purpose) if name != version.name],
        "shipped_name": purpose.shipped and purposes.name_of(purpose.shipped),
        "snapshots": [
            each
            for each in Snapshot.objects.select_related("corpus")
            if purpose.can_be_tested_on(each)
        ],
        "samples": own_sentences(live.voice_of(version).language)[:3]
        if purpose.kind == "voice"
        else (),
    }
    return render(request, "training/version.html", context)


@admin_required
@acts_once
def compare(request: SignedInRequest, version_id: int) -> HttpResponse:
    """Show a version beside a rival. A POST first has a worker test those that are untested."""
    version = get_object_or_404(Version, pk=version_id)
    purpose = Purpose.from_key(version.slot)
    choice = _ComparisonForm(request.POST or request.GET)
    if not choice.is_valid():
        raise Http404
    rival, snapshot = choice.cleaned_data["rival"], choice.cleaned_data["snapshot"]
    if rival not in _names(purpose) or not purpose.can_be_tested_on(snapshot):
        raise Http404
    names = [rival, version.name]
    if request.method == "POST":
        query = {"rival": rival, "snapshot": snapshot.pk}
        url = reverse("training:compare", args=[version.pk], query=query)
        arguments = {"snapshot": snapshot.pk, "slot": purpose.key, "models": names, "url": url}
        job = Job(kind="evaluate", title=_("Compare"), owner=request.user, arguments=arguments)
        return redirect("training:run", control.start(job).pk)
    comparison = compared(
        *(get_object_or_404(snapshot.evaluations, model_name=name) for name in names)
    )
    page = Paginator(comparison["differing"], _ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "version": version,
        "purpose": purpose,
        "snapshot": snapshot,
        "page": page,
        "is_live": live.promoted(version.slot) == version,
    }
    return render(request, "training/compare.html", comparison | context)


@admin_required
@require_POST
def promote(request: SignedInRequest, version_id: int) -> HttpResponse:
    version = get_object_or_404(Version, pk=version_id)
    results = versioning.against_live(version)
    purpose = Purpose.from_key(version.slot)
    is_safe = results[1].error <= results[0].error if results else not versioning.live_name(purpose)
    if not (is_safe or "anyway" in request.POST):
        return render(
            request,
            "training/promote.html",
            {"version": version, "purpose": purpose, "against_live": results},
        )
    try:
        versioning.promote(version, request.user)
        messages.info(request, _("It is in use from the next call or job on."))
    except OSError as error:
        messages.warning(request, disk_trouble(error))
    return redirect(version)


@admin_required
@require_POST
def roll_back(request: SignedInRequest, version_id: int) -> HttpResponse:
    version = get_object_or_404(Version, pk=version_id)
    versioning.roll_back(version)
    return redirect(version)


@admin_required
@require_POST
def delete(request: SignedInRequest, version_id: int) -> HttpResponse:
    version = get_object_or_404(Version, pk=version_id)
    if live.promoted(version.slot) == version:
        return problems_response(request, [InputError(_("It is in use. Roll it back first."))])
    versioning.delete(version)
    return HttpResponse(headers={"HX-Redirect": reverse("training:overview")})


@admin_required
@require_safe
def export(request: SignedInRequest, version_id: int) -> HttpResponseBase:
    version = get_object_or_404(Version, pk=version_id)
    if "arpa" not in request.GET:
        return download(version.file.open("rb"), version.name + packages.SUFFIX, "application/zip")
    if not (path := packages.folder_of(version) / NGRAM_FILE).exists():
        raise Http404
    return download(path.open("rb"), f"{version.name}.arpa.gz", "application/gzip")


@admin_required
@require_safe
def sample(request: SignedInRequest, version_id: int) -> HttpResponse:
    voice = live.voice_of(get_object_or_404(Version, pk=version_id, slot__startswith="voice:"))
    try:
        return HttpResponse(
            to_wav(voice.say(request.GET.get("text", "")), voice.rate_hz), "audio/wav"
        )
    except InputError as error:
        return HttpResponse(str(error), "text/plain", status=400)


def _names(purpose: Purpose) -> list[str]:
    """Return the names of all the models for a purpose, the shipped one last."""
    names = list(Version.objects.filter(slot=purpose.key).values_list("name", flat=True))
    if purpose.shipped:
        names.append(purposes.name_of(purpose.shipped))
    return list(dict.fromkeys(names))
