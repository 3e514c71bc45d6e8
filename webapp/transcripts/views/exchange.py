"""Imports and exports. The forms are sent by htmx, and answered with what went wrong."""

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.speech.exchange import CORPUS_LAYOUTS
from webapp.accounts.access import SignedInRequest
from webapp.core.errors import explained, problems_response
from webapp.core.submissions import acts_once
from webapp.corpora import access, imports
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.transcripts import intake, publishing
from webapp.transcripts.models import Recording


@login_required
@require_POST
def transcribe(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    try:
        speaker_count = intake.chosen_speaker_count(request.POST.get("speakers", ""))
        intake.transcribe(recording, request.user, request.POST.get("engine", ""), speaker_count)
    except InputError as error:
        return problems_response(request, [error])
    return problems_response(request, [])


@login_required
@require_POST
def import_transcript(request: SignedInRequest, recording_id: int) -> HttpResponse:
    """Starts an import, after asking which layers to take and whether to replace people's work."""
    recording = access.document_or_404(request.user, Recording, recording_id)
    try:
        if not (file := request.FILES.get("file")):
            raise InputError(_("Choose a file."))
        layers = intake.layers_of(file)
        names = [
            layer.name
            for layer in layers
            if len(layers) == 1 or layer.name in request.POST.getlist("layer")
        ]
        if not names:
            context = {"layers": layers, "likely": intake.likely_layers(layers, recording)}
            return render(request, "transcripts/_layers.html", context)
        segments = recording.segments.all()
        if question := imports.question(request, recording, segments, repeat=["layer"]):
            return question
        intake.import_transcript(recording, request.user, file, names)
    except InputError as error:
        return problems_response(request, [error])
    return problems_response(request, [])


@login_required
@require_safe
def export_transcript(
    request: SignedInRequest, recording_id: int, format_name: str
) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    if format_name not in publishing.FORMAT_NAMES:
        raise Http404
    try:
        return publishing.export_response(recording, format_name, request.GET)
    except InputError as error:
        return render(request, "error.html", {"problem": explained(error)}, status=400)


@login_required
@require_POST
@acts_once
def export_corpus(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = access.corpus_or_404(request.user, corpus_id)
    if (layout := request.POST.get("layout", "")) not in CORPUS_LAYOUTS:
        raise Http404
    arguments = {"layout": layout, "is_approved_only": "approved_only" in request.POST}
    title = f"{plain_line(corpus.name)} ({CORPUS_LAYOUTS[layout].title}).zip"
    control.start(
        Job(
            kind="export_corpus",
            title=title,
            corpus=corpus,
            owner=request.user,
            arguments=arguments,
        )
    )
    return problems_response(request, [])
