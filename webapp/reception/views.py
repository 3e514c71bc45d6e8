"""Importing and exporting the directory."""

import functools
import io

from django.contrib.auth.decorators import login_required, permission_required
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.views.decorators.http import require_safe

from dialogue.domains.reception import COLUMNS
from webapp.core.storage import download
from webapp.core.table_import import import_response
from webapp.reception.importing import exported_directory, plan_directory

_NEEDED = ["reception.add_entry", "reception.change_entry", "reception.delete_entry"]


@login_required
@permission_required(_NEEDED, raise_exception=True)
def import_page(request: HttpRequest) -> HttpResponse:
    """Shows what a table would change in the directory, and then imports it."""
    planner = functools.partial(plan_directory, is_replacing="replace" in request.POST)
    return import_response(request, "reception", COLUMNS, planner)


@login_required
@permission_required(_NEEDED, raise_exception=True)
@require_safe
def export(request: HttpRequest) -> HttpResponseBase:
    """Serves the directory as a table that `import_page` takes."""
    return download(io.BytesIO(exported_directory()), "directory.csv", "text/csv; charset=utf-8")
