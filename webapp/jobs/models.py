"""Jobs and their steps. These rows are the truth, and the queue only wakes workers."""

import uuid

from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from webapp.core.storage import delete_files_with_rows


def _file_path(job: "Job", name: str) -> str:
    return f"jobs/{job.pk}"


@delete_files_with_rows
class Job(models.Model):
    """A piece of slow work.

    Its kind names its stages, which run in order. A stage's steps run side by side.
    """

    class State(models.TextChoices):
        QUEUED = "queued", _("Waiting")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        FAILED = "failed", _("Failed")
        CANCELLED = "cancelled", _("Cancelled")

    ACTIVE = (State.QUEUED, State.RUNNING)

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    kind = models.CharField(_("kind"), max_length=40)
    title = models.CharField(_("title"), max_length=200, blank=True)
    #: Its corpus's members can see it, or, without a corpus, its owner. Admins see all.
    corpus = models.ForeignKey("corpora.Corpus", models.CASCADE, null=True, related_name="jobs")
    document = models.ForeignKey("corpora.Document", models.CASCADE, null=True, related_name="jobs")
    owner = models.ForeignKey(User, models.SET_NULL, null=True, related_name="jobs")
    #: What it reads or makes, if that belongs to no document.
    file = models.FileField(upload_to=_file_path, blank=True)
    result = models.JSONField(default=dict)
    arguments = models.JSONField(_("arguments"), default=dict)
    state = models.CharField(
        _("state"), max_length=10, choices=State, default=State.QUEUED, db_index=True
    )
    stage = models.PositiveSmallIntegerField(_("stage"), default=0)
    progress = models.FloatField(_("progress"), default=0, help_text=_("From 0 to 1."))
    error = models.TextField(_("error"), blank=True)
    model_version = models.CharField(_("model"), max_length=100, blank=True)
    #: The interface language of whoever asked, for the error's wording.
    language = models.CharField(_("language"), max_length=10)
    created_at = models.DateTimeField(_("created"), default=timezone.now)
    finished_at = models.DateTimeField(_("finished"), null=True, blank=True)

    class Meta:
        ordering = ["-created_at"]
        verbose_name = _("job")
        verbose_name_plural = _("jobs")

    def __str__(self) -> str:
        return f"{self.kind} {str(self.id)[:8]}"

    @property
    def is_active(self) -> bool:
        return self.state in self.ACTIVE

    @property
    def can_be_retried(self) -> bool:
        return self.state in (self.State.FAILED, self.State.CANCELLED)

    @property
    def percent(self) -> int:
        return int(self.progress * 100)


class Step(models.Model):
    """One part of a job's stage, which one worker does."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="steps")
    stage = models.PositiveSmallIntegerField()
    part = models.JSONField(default=dict)
    #: A stage's first steps pass the queue, so that a short job never waits out a long one.
    is_leading = models.BooleanField(default=False)
    progress = models.FloatField(default=0)
    is_done = models.BooleanField(default=False)
    #: Times it was started and neither finished nor failed, as when its worker was killed.
    starts = models.PositiveSmallIntegerField(default=0)
    #: Names the run that may store a result. A slow rival finds it changed.
    claim = models.UUIDField(null=True)
    #: Until then a run has it, or a message about it is on its way.
    due_at = models.DateTimeField(default=timezone.now)

    class Meta:
        indexes = [
            models.Index(fields=["due_at"], condition=models.Q(is_done=False), name="jobs_step_due")
        ]

    def __str__(self) -> str:
        return f"{self.job}, stage {self.stage}, {self.part}"
