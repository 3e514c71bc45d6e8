"""The admin's page for a line's prompts, synonyms and pronunciations."""

from typing import Any

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from dialogue.definition import fields_of
from recognizer.files import plain_line
from recognizer.language import get_language, without_accents
from recognizer.speech.audio import to_wav
from webapp.accounts.access import admin_required
from webapp.calls.customisation import listed
from webapp.calls.lines import Line, all_lines
from webapp.calls.models import Wording
from webapp.calls.validators import can_be_said
from webapp.calls.views import line_or_404
from webapp.registry import live

Kind = Wording.Kind


class _Form(forms.Form):
    kind = forms.ChoiceField(choices=Kind)
    key = forms.CharField(max_length=200)
    #: Empty removes the edit.
    text = forms.CharField(max_length=500, required=False)

    def __init__(self, data: Any, line: Line, language: str) -> None:
        super().__init__(data)
        self._line, self._language = line, language

    def clean(self) -> dict[str, Any]:
        fields = {name: plain_line(value) for name, value in self.cleaned_data.items()}
        if not self.errors and fields["text"]:
            fields["key"] = self._checked_key(**fields)
        return fields

    def _checked_key(self, kind: str, key: str, text: str) -> str:
        if kind == Kind.PROMPT:
            self._check_fields(self._line.content(self._language).prompts.get(key), text)
            return key
        if not all(map(can_be_said, listed(text) or [""])):
            raise forms.ValidationError(_("Callers could not say this. Use Latin letters."))
        if kind == Kind.PRONUNCIATION:
            return key
        values = {
            without_accents(value): value for value in _record_values(self._line, self._language)
        }
        if without_accents(key) not in values:
            raise forms.ValidationError(
                _("Nothing in the records is called %(name)s.") % {"name": key}
            )
        return values[without_accents(key)]

    @staticmethod
    def _check_fields(original: str | None, text: str) -> None:
        """All of them, or a caller might confirm what they were never told."""
        if original is None:
            raise Http404
        try:
            if fields_of(text) == fields_of(original):
                return
        except ValueError:
            pass
        names = ", ".join(f"{{{name}}}" for name in sorted(fields_of(original))) or _("none")
        raise forms.ValidationError(
            _("Its fields in braces must be: %(names)s.") % {"names": names}
        )


@admin_required
def page(request: HttpRequest, domain: str) -> HttpResponse:
    line, language = _line_and_language(request, domain)
    if request.method == "POST":
        return _save(request, line, language)
    rows = Wording.objects.filter(domain=domain, language=language)
    edited = {row.key: row.text for row in rows if row.kind == Kind.PROMPT}
    context = {
        "line": line,
        "language": language,
        "lines": all_lines(),
        "languages": list(map(get_language, line.languages)),
        "prompts": [
            _row(line, language, Kind.PROMPT, key, edited.get(key, ""))
            for key in line.content(language).prompts
        ],
        "synonyms": [row for row in rows if row.kind == Kind.SYNONYM],
        "pronunciations": [row for row in rows if row.kind == Kind.PRONUNCIATION],
        "values": _record_values(line, language),
    }
    return render(request, "calls/wording.html", context)


def _save(request: HttpRequest, line: Line, language: str) -> HttpResponse:
    if not (form := _Form(request.POST, line, language)).is_valid():
        return _problems(request, form)
    kind, key, text = (form.cleaned_data[name] for name in ("kind", "key", "text"))
    if kind == Kind.PROMPT and text == line.content(language).prompts.get(key):
        text = ""
    identity = {"domain": line.domain, "language": language, "kind": kind, "key": key}
    if text:
        Wording.objects.update_or_create(**identity, defaults={"text": text})
    else:
        Wording.objects.filter(**identity).delete()
    context = {
        "line": line,
        "language": language,
        "row": _row(line, language, kind, key, text),
        "is_new": "new" in request.POST,
    }
    return render(request, "calls/_wording_saved.html", context)


@admin_required
@require_safe
def listen(request: HttpRequest, domain: str) -> HttpResponse:
    """What the form holds, saved or not, in the voice that callers hear."""
    line, language = _line_and_language(request, domain)
    if not (form := _Form(request.GET, line, language)).is_valid():
        return _problems(request, form, status=400)
    kind, key, text = (form.cleaned_data[name] for name in ("kind", "key", "text"))
    if kind == Kind.PROMPT:
        content = line.content(language)
        text = text or content.prompts.get(key, "")
        text = text.format(**{name: content.samples.get(name, "") for name in fields_of(text)})
    if kind != Kind.PRONUNCIATION or not text:
        text = line.start_conversation(language).speakable(text or key)
    voice = live.voice(language)
    return HttpResponse(to_wav(voice.say(text), voice.rate_hz), "audio/wav")


def _line_and_language(request: HttpRequest, domain: str) -> tuple[Line, str]:
    line = line_or_404(domain)
    language = request.POST.get("language") or request.GET.get("language") or line.languages[0]
    if language not in line.languages:
        raise Http404
    return line, language


def _problems(request: HttpRequest, form: _Form, status: int = 200) -> HttpResponse:
    problems = [problem for each in form.errors.values() for problem in each]
    response = render(request, "_problems.html", {"problems": problems}, status=status)
    response["HX-Retarget"], response["HX-Reswap"] = "find .answer", "innerHTML"
    return response


def _row(line: Line, language: str, kind: str, key: str, text: str) -> dict[str, str]:
    original = line.content(language).prompts.get(key, "") if kind == Kind.PROMPT else ""
    return {"kind": kind, "key": key, "text": text or original, "original": original}


def _record_values(line: Line, language: str) -> list[str]:
    return sorted({record.value for record in line.start_conversation(language).records()})
