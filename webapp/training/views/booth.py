"""The page on which a person reads sentences aloud."""

from django.contrib.auth.decorators import login_required
from django.db.models import F, Sum
from django.http import HttpResponse
from django.shortcuts import render

from recognizer.files import plain_line
from recognizer.language import get_language
from tts.building import pair_coverage
from webapp.accounts.access import SignedInRequest
from webapp.corpora import access
from webapp.corpora.models import Corpus
from webapp.corpora.views.editing import answer, json_field, json_sound
from webapp.training import booth


@login_required
def booth_page(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = access.corpus_or_404(request.user, corpus_id)

    def take() -> dict[str, object]:
        text = plain_line(json_field(request, "text", str))[: booth.MAX_CHARACTERS]
        booth.add_reading(corpus, request.user, text, *json_sound(request, booth.MAX_SECONDS))
        return _progress(request, corpus)

    if request.method == "POST":
        return answer(take)
    context = {
        "corpus": corpus,
        "prompts": booth.prompts(corpus, request.user),
        "max_seconds": booth.MAX_SECONDS,
    }
    return render(request, "training/booth.html", context | _progress(request, corpus))


def _progress(request: SignedInRequest, corpus: Corpus) -> dict[str, object]:
    readings = booth.readings(corpus, request.user)
    texts = list(readings.values_list("text", flat=True))
    seconds = readings.aggregate(total=Sum(F("end") - F("start")))["total"]
    covered = pair_coverage(texts, get_language(corpus.language)).share
    return {
        "count": len(texts),
        "minutes": round((seconds or 0) / 60),
        "covered": round(100 * covered),
    }
