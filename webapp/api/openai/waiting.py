"""Runs a job for as long as a client waits for it, and no longer."""

import asyncio
import time
from collections.abc import AsyncGenerator

from asgiref.sync import sync_to_async
from django.utils import translation

from webapp.api.endpoint import release_database
from webapp.jobs import control
from webapp.jobs.models import Job

_PATIENCE_SECONDS = 1800
_SHORTEST_PAUSE_SECONDS = 0.1
_LONGEST_PAUSE_SECONDS = 1.0
# So looking seldom adds at most a tenth to the time that a client waits.
_PAUSE_SHARE = 0.1


async def followed(job: Job) -> AsyncGenerator[Job, None]:
    """Start a new job, and yield it, brought up to date, until it ends or takes too long.

    However this ends, the job and its file are deleted, which stops its worker. No connection to
    the database is held between looks.
    """
    started = time.monotonic()
    try:
        # A stream is sent after its view has returned, and with it the API's language.
        with translation.override("en"):
            await sync_to_async(control.start)(job)
        while True:
            await sync_to_async(_refresh)(job)
            yield job
            waited = time.monotonic() - started
            if not job.is_active or waited > _PATIENCE_SECONDS:
                return
            pause = max(waited * _PAUSE_SHARE, _SHORTEST_PAUSE_SECONDS)
            await asyncio.sleep(min(pause, _LONGEST_PAUSE_SECONDS))
    finally:
        await sync_to_async(control.discard)(job)


def _refresh(job: Job) -> None:
    try:
        job.refresh_from_db()
    except Job.DoesNotExist:
        job.state = Job.State.CANCELLED
    release_database()
