"""The desk's page, and the messages in its inbox."""

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST, require_safe

from webapp.accounts.access import SignedInRequest
from webapp.core.storage import file_response
from webapp.switchboard import wires
from webapp.switchboard.desks import Desk
from webapp.switchboard.directory import directory
from webapp.switchboard.models import Message, Transfer

_MESSAGES_ON_A_PAGE = 20
_CONVERSATIONS_LISTED = 10


@login_required
@require_safe
def desk(request: SignedInRequest) -> HttpResponse:
    """Shows the desk's page or, to htmx, its inbox alone."""
    seat = request.GET.get("seat", "")
    own = Desk.of(request.user, seat).own
    inbox = own(Message.objects.select_related("job", "call"))
    with_words = own(Transfer.objects.over().with_words()).select_related("call")
    conversations = with_words.prefetch_related("notes").order_by("-created_at")
    context = {
        "seat": seat,
        "seats": directory().seats() if request.user.is_superuser else {},
        "conversations": conversations[:_CONVERSATIONS_LISTED],
        "page": Paginator(inbox, _MESSAGES_ON_A_PAGE).get_page(request.GET.get("page")),
    }
    is_fragment = "HX-Request" in request.headers
    return render(request, f"switchboard/{'_inbox' if is_fragment else 'desk'}.html", context)


@login_required
@require_safe
def message_audio(request: SignedInRequest, message_id: int) -> HttpResponseBase:
    """Serves a message's recording to someone who answers for its callee."""
    return file_response(request, _message_or_404(request, message_id).audio, "audio/wav")


@login_required
@require_POST
def change_message(request: SignedInRequest, message_id: int) -> HttpResponse:
    """Deletes a message, or marks it as read or unread."""
    message = _message_or_404(request, message_id)
    if "delete" in request.POST:
        message.delete()
    else:
        message.is_read = "read" in request.POST
        message.save(update_fields=["is_read"])
    wires.tell_desks(message.address)
    return HttpResponse(status=204, headers={"HX-Trigger": "desk-changed"})


def _message_or_404(request: SignedInRequest, message_id: int) -> Message:
    return get_object_or_404(Desk.of(request.user).own(Message.objects.all()), pk=message_id)
