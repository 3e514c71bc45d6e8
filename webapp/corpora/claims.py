"""Keeping a document for one job at a time."""

from django.utils.translation import gettext as _

from recognizer import InputError
from webapp.corpora.models import Document
from webapp.jobs.models import Job


def claim_for_job(document: Document, after: Job | None = None) -> None:
    """Locks a document for a new job, or refuses if one is still running on it.

    Its earlier jobs are forgotten, so that none can be retried over the new one. A job that
    is ending may start the next, and is then given as `after`.
    """
    Document.objects.select_for_update(no_key=True).get(pk=document.pk)
    others = document.jobs.exclude(pk=after.pk) if after else document.jobs.all()
    if others.filter(state__in=Job.ACTIVE).exists():
        raise InputError(_("A job is still running on this document. Wait for it, or cancel it."))
    others.delete()
