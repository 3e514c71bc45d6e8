"""The page on which a person dictates into a corpus."""

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from webapp.accounts.access import SignedInRequest
from webapp.corpora import access
from webapp.transcripts.audio import MAX_SECONDS


@login_required
@require_safe
def dictate(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    context = {"corpus": access.corpus_or_404(request.user, corpus_id), "max_seconds": MAX_SECONDS}
    return render(request, "transcripts/dictation.html", context)
