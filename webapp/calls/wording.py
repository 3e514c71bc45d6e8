"""The admin's page for a line's prompts, synonyms and pronunciations."""

import copy
from collections.abc import Sequence
from typing import Any

from django import forms
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from dialogue.definition import fields_of
from recognizer.files import plain_line
from recognizer.language import get_language, without_accents
from webapp.accounts.access import admin_required
from webapp.calls.customisation import listed
from webapp.calls.line_pages import errors_of, line_and_language, problems_in_form, spoken_response
from webapp.calls.lines import Line, all_lines
from webapp.calls.models import Wording
from webapp.calls.validators import can_be_said
from webapp.core.locks import Lock, lock_until_commit

Kind = Wording.Kind


class _Form(forms.Form):
    """One prompt, synonym or pronunciation, as it is saved or listened to."""

    kind = forms.ChoiceField(choices=Kind)
    key = forms.CharField(max_length=200)
    #: Empty deletes it, or puts a prompt back as it was.
    text = forms.CharField(max_length=500, required=False)
    #: The stored synonym or pronunciation that this changes. Without it, one is added.
    id = forms.IntegerField(required=False)

    def __init__(self, data: Any, line: Line, language: str) -> None:
        super().__init__(data)
        self._line = line
        self._language = language

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        kind = self.cleaned_data["kind"]
        key = plain_line(self.cleaned_data["key"])
        text = plain_line(self.cleaned_data["text"])
        if text:
            key = self._checked_key(kind, key, text)
        return self.cleaned_data | {"key": key, "text": text}

    def _checked_key(self, kind: str, key: str, text: str) -> str:
        """Checks the text, and returns the key as the records spell it."""
        if kind == Kind.PROMPT:
            self._check_fields(self._line.content(self._language).prompts.get(key), text)
            return key
        if not all(map(can_be_said, listed(text) or [""])):
            raise forms.ValidationError(_("Callers could not say this. Use Latin letters."))
        if kind == Kind.PRONUNCIATION:
            return key
        for value in _record_values(self._line, self._language):
            if without_accents(value) == without_accents(key):
                return value
        raise forms.ValidationError(_("Nothing in the records is called %(name)s.") % {"name": key})

    @staticmethod
    def _check_fields(original: str | None, text: str) -> None:
        """Refuses a prompt that lacks a field: a caller might confirm what they were never told."""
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
    """Shows a line's wording in one language, or saves one change to it."""
    line, language = line_and_language(request, domain)
    if request.method == "POST":
        return _save(request, line, language)
    rows = Wording.objects.filter(domain=domain, language=language)
    edited = {row.key: row.text for row in rows if row.kind == Kind.PROMPT}
    values = _record_values(line, language)
    known = set(map(without_accents, values))
    context = {
        "line": line,
        "language": language,
        "lines": all_lines(),
        "languages": list(map(get_language, line.languages)),
        "prompts": [
            _prompt_row(key, edited.get(key, ""), original)
            for key, original in line.content(language).prompts.items()
        ],
        "synonyms": [row for row in rows if row.kind == Kind.SYNONYM],
        "pronunciations": [row for row in rows if row.kind == Kind.PRONUNCIATION],
        "values": values,
        "unused_synonyms": {
            row.pk
            for row in rows
            if row.kind == Kind.SYNONYM and without_accents(row.key) not in known
        },
    }
    return render(request, "calls/wording.html", context)


def _save(request: HttpRequest, line: Line, language: str) -> HttpResponse:
    """Stores what one form of the page holds, and answers with the rows that take its place."""
    data = request.POST.copy()
    if "delete" in data:
        data["text"] = ""
    form = _Form(data, line, language)
    # An empty text deletes, which the form for adding must never do.
    if form.is_valid() and "new" in data and not form.cleaned_data["text"]:
        form.add_error(None, _("Write how it is said."))
    if not form.is_valid():
        return problems_in_form(request, errors_of(form))
    row_id = form.cleaned_data.pop("id")
    wanted = Wording(domain=line.domain, language=language, **form.cleaned_data)
    rows: Sequence[object]
    if wanted.kind == Kind.PROMPT:
        rows = [_save_prompt(wanted, line.content(language).prompts.get(wanted.key, ""))]
    else:
        rows = _save_names(wanted, row_id)
        if wanted.text and not rows:
            form.add_error(None, _("That is in the list already."))
            return problems_in_form(request, errors_of(form))
    context = {
        "line": line,
        "language": language,
        "rows": rows,
        "kind": wanted.kind,
        "is_new": "new" in request.POST,
    }
    return render(request, "calls/_wording_saved.html", context)


def _save_prompt(wanted: Wording, original: str) -> dict[str, str]:
    if wanted.text in ("", original):
        _like(wanted).filter(key=wanted.key).delete()
    else:
        Wording.objects.update_or_create(
            domain=wanted.domain,
            language=wanted.language,
            kind=wanted.kind,
            key=wanted.key,
            defaults={"text": wanted.text},
        )
    return _prompt_row(wanted.key, wanted.text, original)


@transaction.atomic
def _save_names(wanted: Wording, row_id: int | None) -> list[Wording]:
    """Adds, changes or deletes synonyms or pronunciations, and returns the rows that were saved.

    A text that the name already has is not added again, and no other row of the name is touched.
    """
    lock_until_commit(Lock.WORDING)
    own = [row for row in _like(wanted) if row.key.casefold() == wanted.key.casefold()]
    if not wanted.text:
        chosen = [row_id] if row_id else [row.pk for row in own]
        _like(wanted).filter(pk__in=chosen).delete()
        return []
    taken = {row.text.casefold() for row in own if row.pk != row_id}
    saved: list[Wording] = []
    for text in listed(wanted.text) if wanted.kind == Kind.SYNONYM else [wanted.text]:
        if text.casefold() not in taken:
            taken.add(text.casefold())
            is_change = row_id and not saved
            row = get_object_or_404(_like(wanted), pk=row_id) if is_change else copy.copy(wanted)
            row.key = own[0].key if own else wanted.key
            row.text = text
            row.save()
            saved.append(row)
    return saved


def _like(wanted: Wording) -> QuerySet[Wording]:
    return Wording.objects.filter(domain=wanted.domain, language=wanted.language, kind=wanted.kind)


@admin_required
@require_safe
def listen(request: HttpRequest, domain: str) -> HttpResponse:
    """Says what a form holds, saved or not, in the voice that callers hear."""
    line, language = line_and_language(request, domain)
    form = _Form(request.GET, line, language)
    if not form.is_valid():
        return JsonResponse({"error": " ".join(errors_of(form))}, status=400)
    kind, key, text = (form.cleaned_data[name] for name in ("kind", "key", "text"))
    if kind == Kind.PROMPT:
        content = line.content(language)
        text = text or content.prompts.get(key, "")
        text = text.format(**{name: content.samples.get(name, "") for name in fields_of(text)})
    if kind != Kind.PRONUNCIATION or not text:
        text = line.start_conversation(language).speakable(text or key)
    return spoken_response(text, language)


def _prompt_row(key: str, text: str, original: str) -> dict[str, str]:
    return {"kind": Kind.PROMPT, "key": key, "text": text or original, "original": original}


def _record_values(line: Line, language: str) -> list[str]:
    return sorted({record.value for record in line.start_conversation(language).records()})
