"""What the editor asks for while a transcript is made ready to publish."""

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from webapp.accounts.access import SignedInRequest
from webapp.corpora import access
from webapp.corpora.views.editing import answer
from webapp.transcripts import publishing
from webapp.transcripts.models import Recording


@login_required
@require_safe
@never_cache
def subtitle_report(request: SignedInRequest, recording_id: int) -> HttpResponse:
    recording = access.document_or_404(request.user, Recording, recording_id)
    return answer(lambda: publishing.subtitle_report(recording, request.GET))
