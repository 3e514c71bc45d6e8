"""The admin's page of engines: what is installed, what can be fetched, and how that is going."""

import os
from typing import NamedTuple

from django import forms
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from recognizer.files import CATALOGUE, HubModel, downloads_allowed
from recognizer.meaning import ENCODER
from recognizer.speech.dictation import BEST, WHISPERS, best_whisper
from webapp.accounts.access import SignedInRequest, admin_required
from webapp.core.submissions import acts_once
from webapp.jobs.models import Job
from webapp.transcripts.engines import BUILT_IN, engine_choices
from webapp.transcripts.jobs import first_download, model_install
from webapp.transcripts.models import WhisperModel

_MAX_OTHER_JOBS = 3


class _InstallForm(forms.Form):
    source = forms.CharField(
        label=_("Model"),
        max_length=500,
        help_text=_(
            "An owner/name is downloaded from Hugging Face. Without a network, give the path of "
            "a Whisper's folder on this server."
        ),
    )

    def clean_source(self) -> str:
        """Refuse a mistyped name at once. Only a worker can try a path or a repository."""
        source: str = self.cleaned_data["source"]
        is_named = source in (BEST, *CATALOGUE) or f"whisper-{source}" in WHISPERS
        if not (is_named or "/" in source or os.path.isdir(source)):
            raise forms.ValidationError(_("Give a name from the list, an owner/name, or a path."))
        return source


class _Offer(NamedTuple):
    """A model of the catalogue that the site lacks, and any job that is fetching it."""

    model: HubModel
    job: Job | None


@admin_required
@acts_once
def engines(request: SignedInRequest) -> HttpResponse:
    """List the site's engines and the catalogue's, or start to install one."""
    form = _InstallForm(request.POST or None, label_suffix="")
    if form.is_valid():
        model_install.start(form.cleaned_data["source"], request.user)
        return redirect("transcripts:engines")
    installed = {model.name: model for model in WhisperModel.objects.all()}
    jobs = _unfinished_jobs()
    context = {
        "form": form,
        "engines": [
            (name, label, installed.get(name), WHISPERS.get(name))
            for name, label in engine_choices()
        ],
        "built_in": BUILT_IN,
        "offers": [
            _Offer(model, jobs.get(name))
            for name, model in WHISPERS.items()
            if name not in installed
        ],
        "other_jobs": [job for name, job in jobs.items() if name not in CATALOGUE][
            :_MAX_OTHER_JOBS
        ],
        "encoder": model_install.installed(ENCODER.name),
        "encoder_offer": _Offer(ENCODER, jobs.get(ENCODER.name)),
        "best": best_whisper(),
        "may_download": downloads_allowed(),
    }
    return render(request, "transcripts/engines.html", context)


def _unfinished_jobs() -> dict[str, Job]:
    """Return the latest installation of each model, by its name or source, unless that is done."""
    latest: dict[str, Job] = {}
    for job in Job.objects.filter(kind__in=[model_install.KIND, first_download.KIND]):
        latest.setdefault(best_whisper().name if job.title == BEST else job.title, job)
    return {name: job for name, job in latest.items() if job.state != Job.State.DONE}


@admin_required
@require_POST
def remove_engine(request: SignedInRequest, name: str) -> HttpResponse:
    """Delete an installed model. What it transcribed stays."""
    if not (model := model_install.installed(name)):
        raise Http404
    model_install.remove(model)
    if "HX-Request" in request.headers:
        return HttpResponseClientRefresh()
    return redirect("transcripts:engines")
