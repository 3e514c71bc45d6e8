"""The caller's page, and the requests that it makes beside its socket."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language as get_page_language
from django.views.decorators.cache import never_cache
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from dialogue.call import MAX_TURN_CHARACTERS
from recognizer.language import get_language
from webapp.calls.callers import caller_of, remember_caller, signed
from webapp.calls.cards import cards_by_key
from webapp.calls.lines import Line, find_line
from webapp.calls.models import Call, CallSettings
from webapp.calls.replies import choices_context
from webapp.core.middleware import content_security_policy


@require_safe
@never_cache
@xframe_options_exempt
def page(request: HttpRequest, domain: str, *, is_embedded: bool = False) -> HttpResponse:
    """Shows a line's page, with its greeting's cards and the caller's tickets."""
    line, caller = line_or_404(domain), caller_of(request.COOKIES)
    language = line.first_language(get_page_language())
    greeting = line.start_conversation(language).reply
    context = {
        "line": line,
        "caller": signed(caller),
        "is_embedded": is_embedded,
        "max_characters": MAX_TURN_CHARACTERS,
        "languages": list(map(get_language, line.languages)),
        "suggestions": [(code, line.content(code).suggestions) for code in line.languages],
        **choices_context(line, language, cards_by_key(greeting.cards), greeting.expects),
        **line.receipts(caller),
    }
    response = render(request, line.page_template, context)
    ancestors = CallSettings.current().origins if is_embedded else []
    response["Content-Security-Policy"] = content_security_policy(ancestors)
    remember_caller(response, caller)
    return response


@require_safe
@never_cache
def receipts(request: HttpRequest, domain: str) -> HttpResponse:
    """Shows a caller's tickets. The page asks when a call ends, in case one never arrived."""
    line, caller = (
        line_or_404(domain),
        caller_of(request.COOKIES, request.headers.get("X-Caller", "")),
    )
    return render(request, line.receipts_template, line.receipts(caller))


@csrf_exempt  # It reads no cookie, so another site has nothing to ride on.
@require_POST
def survey(request: HttpRequest, domain: str) -> HttpResponse:
    """Rates the caller's latest call."""
    caller, rating = caller_of({}, request.headers.get("X-Caller", "")), request.POST.get("rating")
    call = Call.objects.filter(domain=domain, caller=caller).first()
    if not (call and rating in ("1", "2", "3", "4", "5")):
        raise Http404
    Call.objects.filter(pk=call.pk).update(rating=int(rating))
    return HttpResponse(status=204)


def line_or_404(domain: str) -> Line:
    """Gives the line that a URL names."""
    if not (line := find_line(domain)):
        raise Http404
    return line
