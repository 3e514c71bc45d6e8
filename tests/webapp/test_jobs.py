"""The job machinery, stepped by hand. Other tests give real jobs to the real worker."""

import pytest
from django.utils import timezone

from recognizer import InputError
from webapp.jobs import control, runner
from webapp.jobs.models import Job, Step
from webapp.jobs.stages import Stage

pytestmark = pytest.mark.django_db

stored = []
mishaps = []


class Square(Stage):
    weight = 3

    def parts(self):
        return [{"number": number} for number in self.job.arguments["numbers"]]

    def work(self, part, progress):
        if mishaps:
            mishaps.pop()()
        return part["number"] ** 2

    def store(self, result):
        stored.append(result)


class Add(Stage):
    def work(self, part, progress):
        return sum(stored)

    def store(self, result):
        stored.append(result)


STAGES = [Square, Add]


@pytest.fixture
def job(settings):
    settings.JOB_KINDS = {"squares": f"{__name__}.STAGES"}
    stored.clear()
    mishaps.clear()
    return control.start(Job(kind="squares", arguments={"numbers": [2, 3]}))


def run_next(job, times=1):
    for _ in range(times):
        runner.run_step(job.steps.filter(is_done=False).earliest("pk").pk)
    job.refresh_from_db()


def raising(error):
    def mishap():
        raise error

    return mishap


def expire_leases():
    Step.objects.update(due_at=timezone.now())
    runner.resend_stalled()


def test_stages_run_in_order_with_progress(job):
    run_next(job)
    assert (job.state, job.progress) == (Job.State.RUNNING, 3 / 8)
    run_next(job, 2)
    assert (job.state, job.percent, stored) == (Job.State.DONE, 100, [4, 9, 13])


def test_a_step_delivered_again_is_stored_once(job):
    step = job.steps.earliest("pk")
    mishaps.append(lambda: runner.run_step(step.pk))
    for _ in range(2):
        runner.run_step(step.pk)
    assert stored == [4]


def test_a_slow_worker_loses_to_the_one_that_replaced_it(job):
    mishaps.append(lambda: (expire_leases(), run_next(job)))
    run_next(job)
    assert stored == [4]


def test_a_cancelled_job_stores_nothing_more(job):
    mishaps.append(lambda: control.cancel(job))
    run_next(job, 2)
    assert (job.state, stored) == (Job.State.CANCELLED, [])


@pytest.mark.parametrize("error", [InputError("the file is empty"), KeyError("the file is empty")])
def test_a_failure_is_readable_and_a_retry_keeps_what_was_done(job, error):
    run_next(job)
    mishaps.append(raising(error))
    run_next(job)
    assert job.state == Job.State.FAILED
    assert "the file is empty" in job.error
    control.retry(job)
    run_next(job, 2)
    assert (job.state, job.error, stored) == (Job.State.DONE, "", [4, 9, 13])


def test_a_step_that_always_kills_its_worker_fails_in_the_end(job):
    for _ in range(5):
        mishaps.append(raising(SystemExit()))
        with pytest.raises(SystemExit):
            run_next(job)
        expire_leases()
    run_next(job)
    assert job.state == Job.State.FAILED


def test_a_page_can_ask_how_its_own_jobs_and_document_stand(recording, annotator, outsider):
    job = Job.objects.create(kind="transcribe", state="done", progress=1, corpus=recording.corpus)
    recording.refresh_from_db()
    query = {"job": job.pk, "document": recording.pk}
    assert annotator.get("/live/", query).json()["messages"] == [
        {"type": "job", "id": str(job.pk), "state": "done", "percent": 100},
        {"type": "document", "id": recording.pk, "version": recording.version},
    ]
    assert outsider.get("/live/", query).json()["messages"] == []
    assert annotator.get("/live/", {"job": "x"}).status_code == 400
