from django.contrib.auth.decorators import login_required, permission_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from dialogue.domains.cinema._programme import COLUMNS
from recognizer import InputError
from recognizer._tables import MAX_SHEET_BYTES
from recognizer._text_files import plain_line
from webapp.cinema.importing import import_programme
from webapp.errors import explained

_NEEDED = ["cinema.add_film", "cinema.add_venue", "cinema.add_showing", "cinema.change_showing"]
_MAX_ERRORS_LISTED = 200


@login_required
@permission_required(_NEEDED, raise_exception=True)
def import_page(request: HttpRequest) -> HttpResponse:
    """The page keeps the chosen file, and sends it again to confirm the preview."""
    if (file := request.FILES.get("file")) is None:
        return render(request, "cinema/import.html", {"columns": COLUMNS})
    content, name = file.read(MAX_SHEET_BYTES + 1), plain_line(file.name or "")
    try:
        report = import_programme(content, name, is_preview="confirm" not in request.POST)
    except InputError as error:
        return render(request, "problems.html", {"problems": [explained(error)]})
    problems = list(map(explained, report.errors[:_MAX_ERRORS_LISTED]))
    return render(request, "cinema/import_report.html", {"report": report, "problems": problems})
