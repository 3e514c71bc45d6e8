"""What the admin's pages for a line's wording and for its answers share."""

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from recognizer.speech.audio import to_wav
from webapp.calls.lines import Line
from webapp.calls.views import line_or_404
from webapp.registry import live


def line_and_language(request: HttpRequest, domain: str) -> tuple[Line, str]:
    """Gives the line and the language that a request names. The default is the line's first."""
    line = line_or_404(domain)
    language = request.POST.get("language") or request.GET.get("language") or line.languages[0]
    if language not in line.languages:
        raise Http404
    return line, language


def spoken_response(text: str, language: str) -> HttpResponse:
    """Says a text in the voice that callers hear."""
    voice = live.voice(language)
    return HttpResponse(to_wav(voice.say(text), voice.rate_hz), "audio/wav")


def errors_of(form: forms.BaseForm) -> list[str]:
    """Lists a form's errors, whichever fields they belong to."""
    return [str(message) for messages in form.errors.values() for message in messages]


def problems_in_form(request: HttpRequest, problems: list[str]) -> HttpResponse:
    """Shows problems inside the form that was sent, which keeps what was typed."""
    response = render(request, "_problems.html", {"problems": problems})
    response["HX-Retarget"] = "find .answer"
    response["HX-Reswap"] = "innerHTML"
    return response
