from django.contrib.auth.models import User
from django.db.models import Q, QuerySet

from webapp.corpora.access import corpora_of
from webapp.jobs.models import Job


def jobs_of(user: User) -> QuerySet[Job]:
    if user.is_superuser:
        return Job.objects.all()
    return Job.objects.filter(Q(corpus__in=corpora_of(user)) | Q(corpus=None, owner=user))
