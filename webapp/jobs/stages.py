"""What a kind of job has to provide."""

import abc
from collections.abc import Callable, Sequence
from typing import Any, ClassVar, Generic, TypeVar

from django.conf import settings
from django.utils.module_loading import import_string

from webapp.jobs.models import Job

_Result = TypeVar("_Result")

Part = dict[str, Any]
#: Takes the share done so far. It raises if the job was cancelled, which ends the work.
Progress = Callable[[float], None]


class Stage(abc.ABC, Generic[_Result]):
    """One stage of a kind of job: how it is cut into parts, and how each is done and stored."""

    #: Its share of the job's time, against the other stages'.
    weight: ClassVar[float] = 1.0

    def __init__(self, job: Job) -> None:
        self.job = job

    def parts(self) -> Sequence[Part]:
        """List the pieces that workers can take side by side. A killed one loses only its own."""
        return [{}]

    @abc.abstractmethod
    def work(self, part: Part, progress: Progress) -> _Result:
        """Do a part's slow work, which may run twice. The user sees an `InputError`'s message."""

    @abc.abstractmethod
    def store(self, result: _Result) -> None:
        """Store what `work` made, once only, in the transaction that marks the part as done."""


def stages_of(job: Job) -> Sequence[type[Stage[Any]]]:
    """Return the stages of a job's kind, in order."""
    stages: Sequence[type[Stage[Any]]] = import_string(settings.JOB_KINDS[job.kind])
    return stages
