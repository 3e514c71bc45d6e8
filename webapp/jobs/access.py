from django.contrib.auth.models import User
from django.db.models import Q, QuerySet

from webapp.jobs.models import Job


def jobs_of(user: User) -> QuerySet[Job]:
    """The jobs that a user may see: those of their corpora, and their own that have none."""
    if user.is_superuser:
        return Job.objects.all()
    return Job.objects.filter(
        Q(corpus__in=user.memberships.values("corpus")) | Q(corpus=None, owner=user)
    )
