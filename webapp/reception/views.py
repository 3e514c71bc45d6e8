"""The page that imports a directory."""

import functools

from django.contrib.auth.decorators import login_required, permission_required
from django.http import HttpRequest, HttpResponse

from dialogue.domains.reception import COLUMNS
from webapp.core.table_import import import_response
from webapp.reception.importing import plan_directory

_NEEDED = ["reception.add_entry", "reception.change_entry", "reception.delete_entry"]


@login_required
@permission_required(_NEEDED, raise_exception=True)
def import_page(request: HttpRequest) -> HttpResponse:
    """Shows what a table would change in the directory, and then imports it."""
    planner = functools.partial(plan_directory, is_replacing="replace" in request.POST)
    return import_response(request, "reception", COLUMNS, planner)
