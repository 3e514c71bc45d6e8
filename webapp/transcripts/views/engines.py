"""The admin's page for installing Whisper."""

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from recognizer.speech.dictation import SIZES
from webapp.accounts.access import SignedInRequest, admin_required
from webapp.core.submissions import acts_once
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.transcripts.jobs.whisper_install import uninstall
from webapp.transcripts.models import WhisperModel


class _InstallForm(forms.Form):
    source = forms.CharField(
        label=_("Model"),
        max_length=500,
        initial="base",
        widget=forms.TextInput({"list": "sizes"}),
        help_text=_(
            "A size such as base (150 MB) or small (480 MB), or an owner/name, is "
            "downloaded from Hugging Face. Without a network, give the path of a "
            "faster-whisper folder on this server."
        ),
    )


@admin_required
@acts_once
def engines(request: SignedInRequest) -> HttpResponse:
    form = _InstallForm(request.POST or None, label_suffix="")
    if form.is_valid():
        source = form.cleaned_data["source"]
        control.start(
            Job(
                kind="install_whisper",
                title=source,
                owner=request.user,
                arguments={"source": source},
            )
        )
        return redirect("transcripts:engines")
    jobs = Job.objects.filter(kind="install_whisper").exclude(state=Job.State.DONE)[:3]
    context = {"form": form, "sizes": SIZES, "models": WhisperModel.objects.all(), "jobs": jobs}
    return render(request, "transcripts/engines.html", context)


@admin_required
@require_POST
def remove_engine(request: SignedInRequest, name: str) -> HttpResponse:
    uninstall(get_object_or_404(WhisperModel, name=name))
    return redirect("transcripts:engines")
