"""The view behind each import of a table: a preview, errors by row, and all or nothing."""

from collections.abc import Sequence
from typing import Protocol

from django.core.exceptions import ValidationError
from django.db import models
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from recognizer import FileError, InputError
from recognizer.files import MAX_SHEET_BYTES, plain_line
from webapp.core.errors import explained

_MAX_ERRORS_LISTED = 200


class Report(Protocol):
    errors: list[FileError]


class Importer(Protocol):
    def __call__(self, content: bytes, file_name: str, *, is_preview: bool) -> Report: ...


def import_response(
    request: HttpRequest, app: str, columns: Sequence[str], importer: Importer
) -> HttpResponse:
    """The page keeps the chosen file, and sends it again to confirm the preview."""
    if (file := request.FILES.get("file")) is None:
        return render(request, f"{app}/import.html", {"columns": columns})
    content, name = file.read(MAX_SHEET_BYTES + 1), plain_line(file.name or "")
    try:
        report = importer(content, name, is_preview="confirm" not in request.POST)
    except InputError as error:
        return render(request, "_problems.html", {"problems": [explained(error)]})
    problems = list(map(explained, report.errors[:_MAX_ERRORS_LISTED]))
    return render(request, f"{app}/_import_report.html", {"report": report, "problems": problems})


def check_row(
    instance: models.Model, file_name: str, line: int, unsaved: Sequence[str] = ()
) -> None:
    """What the admin's form would refuse, as an error of that line."""
    try:
        instance.full_clean(unsaved, validate_unique=False, validate_constraints=False)
    except ValidationError as error:
        name, messages = next(iter(error.message_dict.items()))
        raise FileError(file_name, "%(message)s", line, name, message=messages[0]) from None
