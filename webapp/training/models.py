from pathlib import Path

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from webapp.core.storage import delete_files_with_rows, random_path
from webapp.corpora.models import Corpus
from webapp.jobs.models import Job


class Text(models.Model):
    """Cleaned sentences, one to a line, for language models and for the booth."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="texts")
    name = models.CharField(max_length=200)
    sentences = models.TextField()
    kept = models.PositiveIntegerField()
    dropped = models.PositiveIntegerField()

    def __str__(self) -> str:
        return self.name


@delete_files_with_rows
class Snapshot(models.Model):
    """A frozen version of a corpus: a zip that `locutorio train` reads, and that never changes."""

    class Medium(models.TextChoices):
        SPEECH = "speech", _("Speech")
        HANDWRITING = "handwriting", _("Handwriting")

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="snapshots")
    number = models.PositiveIntegerField()
    medium = models.CharField(max_length=20, choices=Medium)
    language = models.CharField(max_length=10)
    file = models.FileField(upload_to=random_path)
    sha256 = models.CharField(max_length=64)
    summary = models.JSONField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]
        constraints = [
            models.UniqueConstraint(fields=["corpus", "number"], name="training_snapshot_once")
        ]
        verbose_name = _("corpus version")
        verbose_name_plural = _("corpus versions")

    def __str__(self) -> str:
        return f"{self.corpus} v{self.number}"

    def get_absolute_url(self) -> str:
        return reverse("training:snapshot", args=[self.pk])

    @property
    def path(self) -> Path:
        return Path(self.file.path)

    @property
    def has_test_rows(self) -> bool:
        return "test" in self.summary["splits"]


class Ledger(models.Model):
    """What must outlive a corpus's snapshots: their count, and who is trained or tested on."""

    corpus = models.OneToOneField(Corpus, models.CASCADE, related_name="ledger")
    last_number = models.PositiveIntegerField(default=0)
    splits = models.JSONField(default=dict)

    def __str__(self) -> str:
        return str(self.corpus)


class Evaluation(models.Model):
    """What one model made of a snapshot's test rows."""

    snapshot = models.ForeignKey(Snapshot, models.CASCADE, related_name="evaluations")
    #: A version's name, or a shipped model's.
    model_name = models.CharField(max_length=100)
    outcomes = models.JSONField()
    error = models.FloatField()
    processor_seconds = models.FloatField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["snapshot", "model_name"], name="training_tested_once")
        ]

    def __str__(self) -> str:
        return f"{self.model_name} on {self.snapshot}"


class CurvePoint(models.Model):
    """One value of a measure, such as the loss, as a training run reported it."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="curve_points")
    name = models.CharField(max_length=40)
    value = models.FloatField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.name}: {self.value}"
