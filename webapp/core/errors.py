"""The engines' errors, in the user's language."""

from collections.abc import Iterable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext
from django.utils.translation import gettext as _

from recognizer import FileError, InputError


def explained(error: InputError) -> str:
    """Word an error in the user's language, after the file, line and cell that it is about."""
    if not isinstance(error, FileError):
        return gettext(error.problem) % error.fields if error.problem else str(error)
    place = {"name": error.name, "line": error.line_number}
    where = _("%(name)s, line %(line)s") % place if error.line_number else error.name
    where += f", {error.cell}" if error.cell else ""
    return f"{where}: {gettext(error.problem) % error.fields}"


def problems_response(request: HttpRequest, errors: Iterable[InputError]) -> HttpResponse:
    """Answer a form that htmx sent with its faults, if any, and have the page refresh its jobs."""
    problems = list(map(explained, errors))
    response = render(request, "_problems.html", {"problems": problems})
    response["HX-Trigger"] = "jobs-changed" if problems else "jobs-changed, accepted"
    return response


def disk_trouble(error: OSError) -> str:
    """Word a full disk for the user."""
    return _("The disk could not be written to (%(reason)s). Make room, and try again.") % {
        "reason": error.strerror
    }


def error_response(status: int, message: str) -> JsonResponse:
    """Answer a program with an error, in the shape that OpenAI's clients read."""
    kind = "server_error" if status >= 500 else "invalid_request_error"
    return JsonResponse(
        {"error": {"message": message, "type": kind, "param": None, "code": None}}, status=status
    )
