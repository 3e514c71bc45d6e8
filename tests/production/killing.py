"""Settings under which a worker gets `kill -9` once in each kind of job: `make test-faults`.

It dies at the worst moment, with the step's result stored and not yet committed.
"""

import datetime as dt
import os
import signal

from celery.signals import worker_process_init

from webapp.settings import *  # noqa: F403
from webapp.settings import HOME


@worker_process_init.connect
def _arm(**details):
    from webapp.jobs import runner

    update, runner._LEASE = runner._Run._update, dt.timedelta(seconds=5)

    def update_or_die(run, **fields):
        marker = HOME.path / "killed" / run._step.job.kind
        if fields.get("is_done") and not marker.exists():
            marker.parent.mkdir(exist_ok=True)
            marker.touch()
            os.kill(os.getpid(), signal.SIGKILL)
        update(run, **fields)

    runner._Run._update = update_or_die
