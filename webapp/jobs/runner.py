"""Running one step in a worker. Running it twice, or killing it, does no harm."""

import contextlib
import datetime as dt
import errno
import logging
import threading
import uuid
from collections.abc import Iterator

from django.db import DatabaseError, InterfaceError, OperationalError, connection, transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from recognizer import InputError
from webapp.core.errors import disk_trouble, explained
from webapp.jobs import control
from webapp.jobs.models import Job, Step
from webapp.jobs.stages import stages_of

log = logging.getLogger(__name__)

_HEARTBEAT_SECONDS = 1.0
# A step whose worker has been silent this long goes to another.
_LEASE = dt.timedelta(seconds=15)
_MAX_STARTS = 5


class _DisownedError(Exception):
    """The job was cancelled or deleted, or the step was given to another worker."""


def run_step(step_id: int) -> None:
    """Do a step and store its result, unless it is done, cancelled or another worker's."""
    step = Step.objects.select_related("job").filter(pk=step_id).first()
    if step:
        with translation.override(step.job.language), contextlib.suppress(_DisownedError):
            _Run(step).run()


def resend_stalled() -> None:
    """Wake a worker for each step whose message was lost or whose worker died."""
    stalled = Step.objects.filter(
        is_done=False, due_at__lt=timezone.now(), job__state__in=Job.ACTIVE
    )
    with transaction.atomic():
        control.send(list(stalled.select_for_update(skip_locked=True, of=["self"]).defer("part")))


class _Run:
    """One worker's attempt at a step."""

    def __init__(self, step: Step) -> None:
        self._step = step
        self._progress = 0.0
        self._is_disowned = False

    def run(self) -> None:
        if not self._claim():
            return
        try:
            with self._heartbeat():
                stage = stages_of(self._step.job)[self._step.stage](self._step.job)
                result = stage.work(self._step.part, self._report)
            with self._owned() as stage.job:
                stage.store(result)
                self._update(is_done=True, progress=1.0)
                control.advance(stage.job)
        except (_DisownedError, OperationalError, InterfaceError):
            raise  # Without its database the step just stalls, and is sent again.
        except InputError as error:
            self._fail(explained(error))
        except Exception as error:
            if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
                self._fail(disk_trouble(error))
                return
            log.exception("%s failed", self._step)
            cause = f"{type(error).__name__}: {error}"
            self._fail(_("An unexpected error stopped the job (%(cause)s).") % {"cause": cause})

    def _claim(self) -> bool:
        with self._owned(is_unclaimed=True) as job:
            step = Step.objects.get(pk=self._step.pk)
            if step.starts >= _MAX_STARTS:
                error = _(
                    "The worker was stopped each time it tried this. It may be short of memory."
                )
                control.finish(job, Job.State.FAILED, error)
                return False
            self._step.claim = uuid.uuid4()
            self._update(
                claim=self._step.claim, starts=step.starts + 1, due_at=timezone.now() + _LEASE
            )
            job.state = Job.State.RUNNING
            control.advance(job)
        return True

    def _fail(self, error: str) -> None:
        with self._owned() as job:
            control.finish(job, Job.State.FAILED, error.replace("\0", ""))

    def _report(self, share: float) -> None:
        self._progress = min(share, 1.0)
        if self._is_disowned:
            raise _DisownedError

    def _update(self, **fields: object) -> None:
        Step.objects.filter(pk=self._step.pk).update(**fields)

    @contextlib.contextmanager
    def _owned(self, *, is_unclaimed: bool = False) -> Iterator[Job]:
        """A transaction that holds the job, entered only while the step is this run's."""
        with transaction.atomic():
            try:
                job = control.locked(self._step.job)
            except Job.DoesNotExist:
                raise _DisownedError from None
            claim = None if is_unclaimed else self._step.claim
            mine = job.steps.filter(pk=self._step.pk, is_done=False, claim=claim)
            if not (job.is_active and mine.select_for_update().first()):
                raise _DisownedError
            yield job

    @contextlib.contextmanager
    def _heartbeat(self) -> Iterator[None]:
        """Renews the lease and reports progress, however long the work goes without a word."""
        is_over = threading.Event()

        def beat() -> None:
            while not (self._is_disowned or is_over.wait(_HEARTBEAT_SECONDS)):
                try:
                    with self._owned() as job:
                        self._update(progress=self._progress, due_at=timezone.now() + _LEASE)
                        control.advance(job)
                except _DisownedError:
                    self._is_disowned = True
                except (DatabaseError, InterfaceError):
                    connection.close()
            connection.close()

        thread = threading.Thread(target=beat, daemon=True)
        thread.start()
        try:
            yield
        finally:
            is_over.set()
            thread.join()
