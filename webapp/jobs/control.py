"""Starting, advancing, cancelling and retrying jobs. Whoever changes a job locks its row first."""

import datetime as dt
from collections.abc import Iterable

from django.conf import settings
from django.db import transaction
from django.db.models import Avg
from django.utils import timezone, translation

from webapp.celery import app
from webapp.jobs.models import Job, Step
from webapp.jobs.stages import stages_of

# Redis keeps nothing across a restart, so a step that nobody takes is announced again.
_RESEND_AFTER = dt.timedelta(seconds=20)


@transaction.atomic
def start(kind: str, **arguments: object) -> Job:
    language = translation.get_language() or settings.LANGUAGE_CODE
    job = Job.objects.create(kind=kind, arguments=arguments, language=language)
    _open_stage(job)
    return job


@transaction.atomic
def cancel(job: Job) -> None:
    if (job := locked(job)).is_active:
        finish(job, Job.State.CANCELLED)


@transaction.atomic
def retry(job: Job) -> None:
    """Carry on from the steps that were done."""
    if (job := locked(job)).state in (Job.State.FAILED, Job.State.CANCELLED):
        job.state, job.error, job.finished_at = Job.State.QUEUED, "", None
        job.save()
        pending = job.steps.filter(is_done=False)
        pending.update(starts=0, claim=None)
        send(pending.values_list("pk", flat=True))


def locked(job: Job) -> Job:
    return Job.objects.select_for_update(no_key=True).get(pk=job.pk)


def advance(job: Job) -> None:
    """Note a locked job's progress, and move on if its stage is complete."""
    if job.steps.filter(is_done=False).exists():
        _note_progress(job)
    else:
        job.stage += 1
        _open_stage(job)


def finish(job: Job, state: Job.State, error: str = "") -> None:
    job.state, job.error, job.finished_at = state, error, timezone.now()
    job.save()
    job.steps.filter(is_done=False).update(claim=None)


def send(step_ids: Iterable[int]) -> None:
    step_ids = sorted(step_ids)
    Step.objects.filter(pk__in=step_ids).update(due_at=timezone.now() + _RESEND_AFTER)
    # If the broker is down the rows are still there, and are sent when it is back.
    transaction.on_commit(lambda: _publish(step_ids), robust=True)


def _publish(step_ids: Iterable[int]) -> None:
    for step_id in step_ids:
        app.send_task("run_step", [step_id], retry=False)


def _open_stage(job: Job) -> None:
    for stage in stages_of(job)[job.stage :]:
        if parts := stage(job).parts():
            steps = Step.objects.bulk_create(
                Step(job=job, stage=job.stage, part=part) for part in parts
            )
            send(step.pk for step in steps)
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
    job.save()
