"""Celery workers that live and die with the process that starts them."""

import contextlib
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator

# Calls share the cores with jobs, and someone is waiting on a call.
_NICENESS = 10


@contextlib.contextmanager
def child_worker() -> Iterator[None]:
    """It is killed at the end: jobs are made to survive that, and resume at the next start."""
    command = [sys.executable, "-P", "-m", "webapp.services.worker"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True) as worker:
        try:
            yield
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(worker.pid, signal.SIGKILL)


def _supervise() -> None:
    """Keep the workers running until standard input closes, as when the parent is killed."""

    def die_with_parent() -> None:
        sys.stdin.buffer.read()
        os.killpg(0, signal.SIGKILL)

    threading.Thread(target=die_with_parent, daemon=True).start()
    os.nice(_NICENESS)
    # The training worker has a process only while it has work, and so gives its memory back.
    training = ["--queues=training", "--autoscale=1,0", "--hostname=training@%h"]
    threading.Thread(target=_keep_running, args=[training, ["nice"]], daemon=True).start()
    _keep_running([f"--concurrency={min(os.cpu_count() or 1, 4)}"], [])


def _keep_running(options: list[str], wrapper: list[str]) -> None:
    quiet = "--without-gossip --without-mingle --without-heartbeat --loglevel=WARNING".split()
    celery = [sys.executable, "-P", "-m", "celery", "--quiet", "--app=webapp.celery", "worker"]
    # Celery warns root against pickled messages, and ours are JSON.
    environment = os.environ | {"C_FORCE_ROOT": "1", "PYTHONWARNINGS": "ignore:You're running"}
    while True:
        command = [*wrapper, *celery, *quiet, *options]
        status = subprocess.run(command, stdin=subprocess.DEVNULL, env=environment).returncode
        print(f"A worker ended with status {status}; starting another.", file=sys.stderr)
        threading.Event().wait(2)


if __name__ == "__main__":
    _supervise()
