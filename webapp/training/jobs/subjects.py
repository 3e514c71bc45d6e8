"""The corpus or snapshot that a job works on, which may have been deleted since it started."""

from django.utils.translation import gettext as _

from recognizer import InputError
from webapp.corpora.models import Corpus
from webapp.jobs.models import Job
from webapp.training.models import Snapshot


def corpus_of(job: Job) -> Corpus:
    if not (corpus := Corpus.objects.filter(pk=job.arguments["corpus"]).first()):
        raise InputError(_("The corpus has been deleted."))
    return corpus


def snapshot_of(job: Job) -> Snapshot:
    if not (snapshot := Snapshot.objects.filter(pk=job.arguments["snapshot"]).first()):
        raise InputError(_("The frozen version has been deleted."))
    return snapshot
