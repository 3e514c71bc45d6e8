"""Starting, advancing, cancelling and retrying jobs. Whoever changes a job locks its row first."""

import contextlib
import datetime as dt
from collections.abc import Sequence

from django.conf import settings
from django.db import transaction
from django.db.models import Avg
from django.utils import timezone, translation

from webapp.celery import app
from webapp.core import logs
from webapp.core.announcements import announce
from webapp.jobs.models import Job, Step
from webapp.jobs.stages import stages_of

# Redis keeps nothing across a restart, so a step that nobody takes is announced again.
_RESEND_AFTER = dt.timedelta(seconds=20)
_KEPT_FOR = dt.timedelta(days=7)
_LEADING_STEPS = 2


@transaction.atomic
def start(job: Job) -> Job:
    """Save a new job, and send the steps of its first stage to the workers."""
    job.language = translation.get_language() or settings.LANGUAGE_CODE
    job.title = job.title[:200]
    if job.document:
        job.corpus = job.document.corpus
    job.save()
    _open_stage(job)
    return job


@transaction.atomic
def cancel(job: Job) -> None:
    """Stop a job, unless it has ended. What its finished steps stored stays."""
    if (job := locked(job)).is_active:
        finish(job, Job.State.CANCELLED)


@transaction.atomic
def discard(job: Job) -> None:
    """Delete a job and its file, if it exists. Its worker stops at its next report of progress."""
    with contextlib.suppress(Job.DoesNotExist):
        locked(job).delete()


@transaction.atomic
def retry(job: Job) -> None:
    """Start a failed or cancelled job again, from the steps that were not done."""
    if (job := locked(job)).can_be_retried:
        job.state, job.error, job.finished_at = Job.State.QUEUED, "", None
        _save(job)
        pending = job.steps.filter(is_done=False)
        pending.update(starts=0)
        send(list(pending))


def locked(job: Job) -> Job:
    """Return a job as it is now, and keep others from changing it until the transaction ends."""
    return Job.objects.select_for_update(no_key=True).get(pk=job.pk)


def advance(job: Job) -> None:
    """Note a locked job's progress, and move on if its stage is complete."""
    if job.steps.filter(is_done=False).exists():
        _note_progress(job)
    else:
        job.stage += 1
        _open_stage(job)


def finish(job: Job, state: Job.State, error: str = "") -> None:
    """End a locked job, so that no step that is still running can store its result."""
    job.state, job.error, job.finished_at = state, error, timezone.now()
    logs.event("job ended", job=job.pk, kind=job.kind, state=state.value)
    _save(job)
    job.steps.filter(is_done=False).update(claim=None)


def send(steps: Sequence[Step]) -> None:
    """Wake a worker for each step, once the transaction is committed."""

    def publish() -> None:
        for step in sorted(steps, key=lambda step: step.pk):
            queue = "training" if step.job.kind in settings.TRAINING_JOB_KINDS else "celery"
            priority = 0 if step.is_leading else 6
            app.send_task("run_step", [step.pk], queue=queue, priority=priority, retry=False)

    Step.objects.filter(pk__in=[step.pk for step in steps]).update(
        due_at=timezone.now() + _RESEND_AFTER, claim=None
    )
    # If the broker is down the rows are still there, and are sent when it is back.
    transaction.on_commit(publish, robust=True)


def _open_stage(job: Job) -> None:
    for stage in stages_of(job)[job.stage :]:
        if parts := stage(job).parts():
            steps = (
                Step(job=job, stage=job.stage, part=part, is_leading=number < _LEADING_STEPS)
                for number, part in enumerate(parts)
            )
            send(Step.objects.bulk_create(steps))
            _note_progress(job)
            return
        job.stage += 1
    job.progress = 1.0
    job.steps.all().delete()
    finish(job, Job.State.DONE)


def _note_progress(job: Job) -> None:
    weights = [stage.weight for stage in stages_of(job)]
    share = job.steps.filter(stage=job.stage).aggregate(share=Avg("progress"))["share"]
    job.progress = (sum(weights[: job.stage]) + weights[job.stage] * share) / sum(weights)
    _save(job)


def _save(job: Job) -> None:
    job.save()
    announce(progress_message(job), corpus_id=job.corpus_id, user_id=job.owner_id)


def progress_message(job: Job) -> dict[str, object]:
    """Return what open pages are told of a job."""
    return {"type": "job", "id": str(job.pk), "state": job.state, "percent": job.percent}


def delete_old_jobs() -> None:
    """Delete the jobs that ended a week ago, with their files. A document keeps its own."""
    old = Job.objects.filter(document=None, finished_at__lt=timezone.now() - _KEPT_FOR)
    old.exclude(kind__in=settings.KEPT_JOB_KINDS).delete()
