from django.contrib.auth.decorators import permission_required
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from dialogue._conversation import MAX_TURN_CHARACTERS
from webapp.calls.callers import caller_of, remember_caller
from webapp.calls.lines import CALL_LANGUAGE, Line, find_line
from webapp.calls.models import Turn
from webapp.calls.replies import choices_context
from webapp.storage import file_response


@require_safe
@never_cache
def page(request: HttpRequest, domain: str) -> HttpResponse:
    line, caller = _line_or_404(domain), caller_of(request.COOKIES)
    context = {
        "line": line,
        "max_characters": MAX_TURN_CHARACTERS,
        **choices_context(line.start_conversation(CALL_LANGUAGE).reply),
        **line.receipts(caller),
    }
    response = render(request, line.page_template, context)
    remember_caller(response, caller)
    return response


@require_safe
@never_cache
def receipts(request: HttpRequest, domain: str) -> HttpResponse:
    """Fetched when a call ends, in case the connection was lost before a ticket arrived."""
    line = _line_or_404(domain)
    return render(request, line.receipts_template, line.receipts(caller_of(request.COOKIES)))


@require_safe
@permission_required("calls.view_call", raise_exception=True)
def turn_audio(request: HttpRequest, turn_id: int) -> HttpResponseBase:
    return file_response(request, get_object_or_404(Turn, pk=turn_id).audio, "audio/wav")


def _line_or_404(domain: str) -> Line:
    if not (line := find_line(domain)):
        raise Http404
    return line
