"""The two Celery tasks: one step of a job, and the housekeeping."""

import contextlib
import logging
from collections.abc import Iterator
from typing import Any

from celery.signals import worker_ready
from django.conf import settings
from django.db import InterfaceError, OperationalError, connection
from django.utils.module_loading import import_string

from webapp.celery import app
from webapp.core.locks import Lock
from webapp.jobs import runner

log = logging.getLogger(__name__)

HOUSEKEEPING_LOCK = int(Lock.HOUSEKEEPING)
_HOUSEKEEPING_SECONDS = 5


@contextlib.contextmanager
def _outliving_the_database() -> Iterator[None]:
    """Log that the database is away, and give up. Both tasks are sent again later.

    Celery would log the error's message, which may quote a row.
    """
    try:
        yield
    except (OperationalError, InterfaceError) as error:
        log.warning("The database could not be used (%s)", type(error.__cause__).__name__)


@app.task(name="run_step")
def run_step(step_id: int) -> None:
    with _outliving_the_database():
        runner.run_step(step_id)


@app.task(name="keep_house")
def keep_house() -> None:
    """Do the chores in `settings.HOUSEKEEPING`, unless another worker is doing them."""
    with _outliving_the_database(), connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_lock(%s)", [HOUSEKEEPING_LOCK])
        try:
            for chore in settings.HOUSEKEEPING if cursor.fetchone()[0] else ():
                import_string(chore)()
        finally:
            cursor.execute("SELECT pg_advisory_unlock_all()")


@worker_ready.connect
def _schedule_housekeeping(sender: Any, **details: Any) -> None:
    """Repeat the housekeeping on the worker's own timer, so that a site needs no Celery beat."""
    if "celery" in sender.app.amqp.queues.consume_from:
        sender.timer.call_repeatedly(_HOUSEKEEPING_SECONDS, keep_house.delay)
