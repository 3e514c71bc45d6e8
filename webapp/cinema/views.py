from django.contrib.auth.decorators import login_required, permission_required
from django.http import HttpRequest, HttpResponse

from dialogue.domains.cinema import COLUMNS
from webapp.cinema.importing import plan_programme
from webapp.core.table_import import import_response

_NEEDED = ["cinema.add_film", "cinema.add_venue", "cinema.add_showing", "cinema.change_showing"]


@login_required
@permission_required(_NEEDED, raise_exception=True)
def import_page(request: HttpRequest) -> HttpResponse:
    return import_response(request, "cinema", COLUMNS, plan_programme)
