"""Who may see which jobs."""

import uuid

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from webapp.core.refusals import row_or_404
from webapp.jobs.models import Job


def jobs_of(user: User) -> QuerySet[Job]:
    """Return the jobs that a user may see: those of their corpora, and their own without one."""
    if user.is_superuser:
        return Job.objects.all()
    return Job.objects.filter(
        Q(corpus__in=user.memberships.values("corpus")) | Q(corpus=None, owner=user)
    )


def job_or_404(user: User, job_id: uuid.UUID) -> Job:
    """Return a job that the user may see, or refuse with the cause."""
    deleted = _("The job has been deleted, or what it was working on has.")
    return row_or_404(jobs_of(user), job_id, if_deleted=deleted)
