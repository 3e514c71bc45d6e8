"""The list of corpora, and each one's page and settings."""

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from webapp.accounts.access import SignedInRequest, admin_required, require
from webapp.core.errors import problems_response
from webapp.core.submissions import acts_once
from webapp.corpora import access, review, uploads
from webapp.corpora.contents import contents_of
from webapp.corpora.forms import CorpusForm, MemberForm
from webapp.corpora.models import Document

_DOCUMENTS_ON_A_PAGE = 30


@login_required
@require_safe
def corpus_list(request: SignedInRequest) -> HttpResponse:
    corpora = access.corpora_of(request.user)
    tallies = review.tallies("corpus", (corpus.pk for corpus in corpora))
    rows = [(corpus, tallies[corpus.pk]) for corpus in corpora]
    return render(request, "corpora/list.html", {"corpora": rows})


@login_required
@require_safe
def corpus_page(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = access.corpus_or_404(request.user, corpus_id)
    documents = corpus.documents.prefetch_related("jobs").select_related("recording", "manuscript")
    page = Paginator(documents, _DOCUMENTS_ON_A_PAGE).get_page(request.GET.get("page"))
    tallies = review.tallies("document", (document.pk for document in page))
    context = {
        "corpus": corpus,
        "page": page,
        "documents": [(document, tallies[document.pk]) for document in page],
        "tally": review.tallies("corpus", [corpus.pk])[corpus.pk],
        "jobs": corpus.jobs.filter(document=None)[:5],
        "is_reviewer": access.reviews(request.user, corpus.pk),
    }
    is_fragment = "HX-Request" in request.headers
    return render(
        request, "corpora/_documents.html" if is_fragment else "corpora/corpus.html", context
    )


@login_required
@require_POST
@acts_once
def upload(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = access.corpus_or_404(request.user, corpus_id)
    files = request.FILES.getlist("files")
    return problems_response(
        request, uploads.add_files(corpus, request.user, files, request.POST.dict())
    )


@admin_required
@acts_once
def new_corpus(request: SignedInRequest) -> HttpResponse:
    form = CorpusForm(request.POST or None, label_suffix="")
    if form.is_valid():
        return redirect(form.save())
    return render(request, "corpora/settings.html", {"corpus": form.instance, "form": form})


@login_required
def corpus_settings(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = access.corpus_or_404(request.user, corpus_id)
    require(access.reviews(request.user, corpus.pk))
    form = CorpusForm(request.POST or None, instance=corpus, label_suffix="")
    if form.is_valid():
        return redirect(form.save())
    context = {
        "corpus": corpus,
        "form": form,
        "members": corpus.memberships.select_related("user").order_by("user__username"),
        "member_form": MemberForm(label_suffix=""),
        "contents": list(contents_of(corpus)) if request.user.is_superuser else [],
    }
    return render(request, "corpora/settings.html", context)


@admin_required
@require_POST
def set_member(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    """Give a person a role in a corpus, or take their access away if no role is sent."""
    corpus = access.corpus_or_404(request.user, corpus_id)
    form = MemberForm(request.POST)
    if form.is_valid():
        user, role = form.cleaned_data["user"], form.cleaned_data["role"]
        if role:
            corpus.memberships.update_or_create(user=user, defaults={"role": role})
        else:
            corpus.memberships.filter(user=user).delete()
            review.assign(request.user, Q(corpus=corpus, assignee=user), None)
    return redirect("corpora:settings", corpus.pk)


@login_required
@require_POST
def delete_document(request: SignedInRequest, document_id: int) -> HttpResponse:
    """Delete a document, for a reviewer, or for its uploader until someone else has edited it."""
    document = access.document_or_404(request.user, Document, document_id)
    others_work = document.revisions.exclude(user=None).exclude(user=request.user)
    is_own = document.uploader == request.user and not others_work.exists()
    reason = _("Only a reviewer can delete a document that someone else uploaded or has edited.")
    require(is_own or access.reviews(request.user, document.corpus_id), reason)
    document.delete()
    return HttpResponse(headers={"HX-Redirect": document.corpus.get_absolute_url()})
