"""Celery workers that live and die with the process that starts them."""

import contextlib
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path

from django.conf import settings

QUEUES = ("jobs", "training")


@contextlib.contextmanager
def child_worker(queues: Sequence[str] = QUEUES) -> Iterator[None]:
    """Run a worker for each queue during the block.

    They are killed at its end: jobs are made to survive that, and resume at the next start.
    """
    command = [sys.executable, "-P", "-m", "webapp.services.worker", *queues]
    with subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True) as worker:
        try:
            yield
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(worker.pid, signal.SIGKILL)


def _supervise(queues: Sequence[str]) -> None:
    """Keep the workers running until standard input closes, as when the parent is killed."""

    os.nice(settings.WORKER_NICENESS)
    # Where Linux shares the processor among sessions, only the session's own niceness counts.
    with contextlib.suppress(OSError):
        Path("/proc/self/autogroup").write_text(str(settings.WORKER_NICENESS))
    # The training worker has a process only while it has work, and so gives its memory back.
    workers = {
        "jobs": ([f"--concurrency={min(os.cpu_count() or 1, 4)}"], 0),
        "training": (["--queues=training", "--autoscale=1,0", "--hostname=training@%h"], 10),
    }
    for queue in queues:
        threading.Thread(target=_keep_running, args=workers[queue], daemon=True).start()
    sys.stdin.buffer.read()
    os.killpg(0, signal.SIGKILL)


def _keep_running(options: list[str], extra_niceness: int) -> None:
    quiet = "--without-gossip --without-mingle --without-heartbeat --loglevel=WARNING".split()
    celery = [sys.executable, "-P", "-m", "celery", "--quiet", "--app=webapp.celery", "worker"]
    # Celery warns root against pickled messages, and ours are JSON.
    environment = os.environ | {"C_FORCE_ROOT": "1", "PYTHONWARNINGS": "ignore:You're running"}
    # Django's checks import every view, which doubles the memory of an idle worker.
    environment["CELERY_SKIP_CHECKS"] = "1"
    command = [*celery, *quiet, *options]
    niceness = os.nice(0) + extra_niceness
    while True:
        worker = subprocess.Popen(command, stdin=subprocess.DEVNULL, env=environment)
        os.setpriority(os.PRIO_PROCESS, worker.pid, niceness)
        print(f"A worker ended with status {worker.wait()}; starting another.", file=sys.stderr)
        threading.Event().wait(2)


if __name__ == "__main__":
    _supervise(sys.argv[1:])
