"""Seeing a site's first downloads through, from `serve`: telling of them, and retrying them."""

import contextlib
import threading
import time
from collections.abc import Callable, Iterator

from django.db import DatabaseError, InterfaceError, connection

from recognizer.meaning import ENCODER
from recognizer.speech.dictation import BEST, best_whisper
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.transcripts.jobs.first_download import default_sources, first_download

_POLL_SECONDS = 2
_FIRST_RETRY_SECONDS = 30
_MAX_RETRY_SECONDS = 3600
_PERCENT_STEP = 10
_ENCODER_BRINGS = ("to understand callers better", "New calls now use it.")
_WHISPER_BRINGS = ("for better transcripts", "It now transcribes uploads.")


@contextlib.contextmanager
def watched_download(tell: Callable[[str], None]) -> Iterator[None]:
    """Start the first downloads that are due, and follow them in a thread during the block.

    A worker does the downloading and converting, so the calls in this process never wait for it.
    """
    is_over = threading.Event()

    def follow() -> None:
        watches = [DownloadWatch(source, tell) for source in default_sources()]
        while watches and not is_over.is_set():
            try:
                watches = [watch for watch in watches if watch.look(time.monotonic())]
            except (DatabaseError, InterfaceError):
                connection.close()
            is_over.wait(_POLL_SECONDS)
        connection.close()

    threading.Thread(target=follow, daemon=True).start()
    try:
        yield
    finally:
        is_over.set()


class DownloadWatch:
    """Tells each change in one download once, and retries a failure after ever longer waits."""

    def __init__(self, source: str, tell: Callable[[str], None]) -> None:
        self._source = source
        self._tell = tell
        self._told: set[str] = set()
        # A failure from an earlier run is retried at once.
        self._retry_at: float | None = 0.0
        self._wait_seconds = _FIRST_RETRY_SECONDS

    def look(self, now_seconds: float) -> bool:
        """Act on the job's present state, and tell whether there is more to wait for."""
        job = first_download(self._source)
        gain, use = _ENCODER_BRINGS if self._source == ENCODER.name else _WHISPER_BRINGS
        if job.state == Job.State.CANCELLED:
            return False
        if job.state == Job.State.DONE:
            if self._told and job.model_version:
                self._tell(f"Installed {job.model_version}. {use}")
            return False
        name = best_whisper().name if job.title == BEST else job.title
        self._tell_once(
            f"Fetching {name} in the background, {gain}. LOCUTORIO_DOWNLOADS=0 prevents this."
        )
        if job.is_active:
            self._retry_at = None
            if percent := job.percent // _PERCENT_STEP * _PERCENT_STEP:
                self._tell_once(f"Fetching {name}: {percent}%")
        elif self._retry_at is None:
            self._tell_once(
                f"{name} cannot be fetched now, and will be tried again; the page /engines/ says "
                "why. Everything works without it."
            )
            self._retry_at = now_seconds + self._wait_seconds
            self._wait_seconds = min(2 * self._wait_seconds, _MAX_RETRY_SECONDS)
        elif now_seconds >= self._retry_at:
            control.retry(job)
            self._retry_at = None
        return True

    def _tell_once(self, line: str) -> None:
        if line not in self._told:
            self._told.add(line)
            self._tell(line)
