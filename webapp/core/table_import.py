"""The view behind each import of a table: a preview, errors by row, and all or nothing."""

import abc
import contextlib
import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Protocol, TypeVar

from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from recognizer import FileError, InputError
from recognizer.files import MAX_SHEET_BYTES, plain_line
from webapp.core.errors import explained
from webapp.core.submissions import acts_once

_Row = TypeVar("_Row", bound=models.Model)

_MAX_ERRORS_LISTED = 200
_MAX_ROWS_LISTED = 2000


@dataclass
class Plan(abc.ABC, Generic[_Row]):
    """What importing a file would change, and the faults that stand in its way."""

    errors: list[FileError] = field(default_factory=list)

    @abc.abstractmethod
    def changes(self) -> Sequence[tuple[str, _Row]]:
        """List each row that would be `new`, `changed` or `removed`, after that word."""

    @abc.abstractmethod
    def values_of(self, row: _Row) -> Sequence[object]:
        """Return all that the import would store in a row, in terms that no database assigns."""

    @abc.abstractmethod
    def carry_out(self) -> None: ...

    def digest(self) -> str:
        """Return a text that is the same for two plans only if they make the same changes."""
        changes = [(fate, row.pk, *self.values_of(row)) for fate, row in self.changes()]
        return hashlib.sha256(repr(changes).encode()).hexdigest()


class Planner(Protocol):
    """Reads a file into a plan, in a transaction that is rolled back unless it is carried out."""

    def __call__(self, content: bytes, file_name: str) -> Plan[Any]: ...


def import_response(
    request: HttpRequest,
    app: str,
    columns: Sequence[str],
    planner: Planner,
    page_context: Mapping[str, object] | None = None,
) -> HttpResponse:
    """Show an app's import page, preview the file that it sends, or import that file.

    To import, the page sends the file again with the digest of the plan that it showed, as
    `confirm`. If the file or the site's rows now make another plan, that one is previewed instead.
    A program that wants no preview sends an empty `confirm`.
    """
    if "file" not in request.FILES:
        context = {"columns": columns, "max_bytes": MAX_SHEET_BYTES, **(page_context or {})}
        return render(request, f"{app}/import.html", context)
    if "confirm" in request.POST:
        return acts_once(_report)(request, app, planner)
    return _report(request, app, planner)


def _report(request: HttpRequest, app: str, planner: Planner) -> HttpResponse:
    file = request.FILES.getlist("file")[0]
    confirmed = request.POST.get("confirm")
    try:
        with transaction.atomic():
            plan = planner(file.read(MAX_SHEET_BYTES + 1), plain_line(file.name or ""))
            digest = plan.digest()
            is_imported = not plan.errors and confirmed in (digest, "")
            if is_imported:
                plan.carry_out()
            transaction.set_rollback(not is_imported)
    except InputError as error:
        return render(request, "_problems.html", {"problems": [explained(error)]})
    changes = plan.changes()
    context = {
        "plan": plan,
        "digest": digest,
        "is_imported": is_imported,
        "is_outdated": bool(confirmed) and not is_imported,
        "problems": [explained(error) for error in plan.errors[:_MAX_ERRORS_LISTED]],
        "changes": changes[:_MAX_ROWS_LISTED],
        "unlisted_count": len(changes[_MAX_ROWS_LISTED:]),
    }
    return render(request, f"{app}/_import_report.html", context)


def check_row(row: models.Model, file_name: str, line: int) -> None:
    """Raise what the admin's form would refuse in a row, as a fault of that line of the file."""
    with faults_of_line(file_name, line):
        row.full_clean(validate_unique=False, validate_constraints=False)


@contextlib.contextmanager
def faults_of_line(file_name: str, line: int) -> Iterator[None]:
    """Turn a model's validation error into a fault of one line of a file."""
    try:
        yield
    except ValidationError as error:
        name, messages = next(iter(error.message_dict.items()))
        raise FileError(file_name, "%(message)s", line, name, message=messages[0]) from None
