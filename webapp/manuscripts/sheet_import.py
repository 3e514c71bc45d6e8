"""Importing PAGE and ALTO files over a manuscript's pages: the question, and then the job."""

import functools
import operator
from collections.abc import Sequence
from typing import Any

from django.core.files import File
from django.db import transaction
from django.http import HttpResponse
from django.utils.translation import gettext as _

from recognizer import FileError, InputError
from webapp.accounts.access import SignedInRequest
from webapp.corpora import imports
from webapp.corpora.uploads import name_of
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.manuscripts import intake
from webapp.manuscripts.matching import Match, match_sheets
from webapp.manuscripts.models import Manuscript

_MAX_WARNINGS = 5


def ask_or_import(request: SignedInRequest, manuscript: Manuscript) -> HttpResponse | None:
    """Starts the import of a request's files, or returns the question that must come first."""
    files: Sequence[File[Any]] = request.FILES.getlist("files")
    if not files:
        raise InputError(_("Choose a file."))
    for file in files:
        intake.check_sheet(file)
    title = ", ".join(map(name_of, files))
    with intake.zipped(files, other_suffix=".xml") as packed:
        matches, problems = match_sheets(manuscript, intake.archive_of(packed))
        if not (matches := [match for match in matches if match.replaces_lines]):
            raise next(iter(problems), FileError(title, "has no text lines"))
        if question := _question(request, manuscript, matches):
            return question
        arguments = imports.seen(manuscript) | {"pages": [match.page.number for match in matches]}
        job = Job(kind="import_sheets", document=manuscript, owner=request.user, title=title)
        job.file, job.arguments = packed, arguments
        with transaction.atomic():
            intake.claim(manuscript)
            control.start(job)
    return None


def _question(
    request: SignedInRequest, manuscript: Manuscript, matches: Sequence[Match]
) -> HttpResponse | None:
    pages = [match.page for match in matches]
    replaced = manuscript.segments.filter(functools.reduce(operator.or_, (p.places for p in pages)))
    warnings = [warning for match in matches if (warning := match.warning())]
    return imports.question(request, manuscript, replaced, warnings[:_MAX_WARNINGS])
