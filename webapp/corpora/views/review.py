"""The review queue and the search page."""

import re

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from recognizer.files import plain_line
from webapp.accounts.access import SignedInRequest, require
from webapp.corpora import access, review
from webapp.corpora.forms import QueueForm, SearchForm
from webapp.corpora.models import Document, Segment, SegmentQuerySet
from webapp.corpora.search.query import Query
from webapp.corpora.search.results import hits, search

_ROWS_ON_A_PAGE = 30
# A ticked box holds a segment's id and the version that the page showed.
_CHOICE = re.compile(r"([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}):(\d{1,9})")


@login_required
def queue(request: SignedInRequest) -> HttpResponse:
    """Shows the review queue, or approves, sends back or assigns the segments chosen in it."""
    if request.method == "POST":
        _act_on_chosen(request)
        return redirect(request.get_full_path())
    form = QueueForm(request.user, request.GET)
    rows = _queue(request, form).select_related("document", "corpus", "assignee").defer("search")
    context = {
        "form": form,
        "page": Paginator(rows, _ROWS_ON_A_PAGE).get_page(request.GET.get("page")),
        "reviewed": set(
            access.corpora_of(request.user, to_review=True).values_list("pk", flat=True)
        ),
        "assignees": review.assignees(request.user),
    }
    return render(request, "corpora/queue.html", context)


@login_required
@require_safe
def next_in_queue(request: SignedInRequest) -> HttpResponse:
    """Opens the editor on the queue's next segment, or shows the queue when the pass is over.

    The editor comes back here with the same query: the queue's filters, and a bookmark.
    """
    query = request.GET.copy()
    bookmark = review.Bookmark.parse(query.get("after", ""))
    segments = _queue(request, QueueForm(request.user, query))
    if found := review.next_after(bookmark, segments, request.user):
        segment, bookmark = found
        query["after"] = str(bookmark)
        query["from"] = "queue"
        return redirect(f"{segment.document.get_absolute_url()}?{query.urlencode()}#{segment.pk}")
    if segments.exists():
        messages.info(request, _("You have reached the end of the queue. These are still in it."))
    query.pop("after", None)
    return redirect(f"{reverse('corpora:queue')}?{query.urlencode()}")


@login_required
@require_POST
def assign_document(request: SignedInRequest, document_id: int) -> HttpResponse:
    """Assigns all the segments of a document to one person."""
    document = access.document_or_404(request.user, Document, document_id)
    require(access.reviews(request.user, document.corpus_id))
    _assign(request, Q(document=document))
    return redirect(document)


@login_required
@require_safe
def search_page(request: SignedInRequest) -> HttpResponse:
    """Shows the search form, and a page of the segments whose text matches it."""
    form = SearchForm(request.user, request.GET)
    context: dict[str, object] = {"form": form}
    if wanted := plain_line(form.cleaned_data.get("q", "")):
        query = Query(wanted)
        paginator = Paginator(search(form.corpora(), query), _ROWS_ON_A_PAGE)
        page = paginator.get_page(request.GET.get("page"))
        context |= {"wanted": wanted, "page": page, "hits": hits(page, query)}
    return render(request, "corpora/search.html", context)


def _queue(request: SignedInRequest, form: QueueForm) -> SegmentQuerySet:
    status = form.cleaned_data.get("status") or Segment.Status.PENDING
    return review.queue(request.user, form.corpora(), status, form.cleaned_data.get("assigned", ""))


def _act_on_chosen(request: SignedInRequest) -> None:
    choices = filter(None, map(_CHOICE.fullmatch, request.POST.getlist("segment")))
    versions = {choice[1]: int(choice[2]) for choice in choices}
    if (status := request.POST.get("status", "")) not in Segment.Status.values:
        _assign(request, Q(pk__in=versions))
        return
    count = review.set_status(request.user, versions, Segment.Status(status))
    messages.info(request, _("Segments changed: %(count)s.") % {"count": count})
    if count < len(versions):
        messages.warning(request, _("The others were edited in the meantime. Look at them again."))


def _assign(request: SignedInRequest, chosen: Q) -> None:
    name = plain_line(request.POST.get("assignee", ""))
    assignee = get_object_or_404(review.assignees(request.user), username=name) if name else None
    count = review.assign(request.user, chosen, assignee)
    messages.info(request, _("Segments changed: %(count)s.") % {"count": count})
