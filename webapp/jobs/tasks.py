from typing import Any

from celery.signals import worker_ready
from django.conf import settings
from django.utils.module_loading import import_string

from webapp.celery import app
from webapp.jobs import runner

_HOUSEKEEPING_SECONDS = 5


@app.task(name="run_step")
def run_step(step_id: int) -> None:
    runner.run_step(step_id)


@app.task(name="keep_house")
def keep_house() -> None:
    for chore in settings.HOUSEKEEPING:
        import_string(chore)()


@worker_ready.connect
def _schedule_housekeeping(sender: Any, **details: Any) -> None:
    """On the worker's own timer, which spares a site the separate process of Celery beat."""
    if "celery" in sender.app.amqp.queues.consume_from:
        sender.timer.call_repeatedly(_HOUSEKEEPING_SECONDS, keep_house.delay)
