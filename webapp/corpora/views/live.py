"""What `LiveConsumer` announces, for pages to ask for in case they missed it."""

from django import forms
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.http import JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from webapp.accounts.access import SignedInRequest
from webapp.corpora.access import corpora_of
from webapp.corpora.models import Document
from webapp.jobs.access import jobs_of
from webapp.jobs.control import progress_message


@login_required
@require_safe
@never_cache
def present_state(request: SignedInRequest) -> JsonResponse:
    """Answers with the socket's message about each `job` and the `document` in the query.

    Any that is gone, or that the user may not see, is left out.
    """
    try:
        job_ids = [forms.UUIDField().clean(each) for each in request.GET.getlist("job")]
        document_id = forms.IntegerField(required=False).clean(request.GET.get("document"))
    except ValidationError as error:
        return JsonResponse({"error": " ".join(error.messages)}, status=400)
    jobs = jobs_of(request.user).filter(pk__in=job_ids).only("state", "progress")
    documents = Document.objects.filter(pk=document_id, corpus__in=corpora_of(request.user))
    messages = [progress_message(job) for job in jobs]
    messages += [{"type": "document", "id": each.pk, "version": each.version} for each in documents]
    return JsonResponse({"messages": messages})
