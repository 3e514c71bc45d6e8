from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone

from webapp.core.storage import delete_files_with_rows, random_path


@delete_files_with_rows
class Version(models.Model):
    """One trained or imported model, kept as the package that it is exported as."""

    #: What it can stand in for: a kind, then any language, then any domain, as `speech:es`.
    slot = models.CharField(max_length=80)
    #: The hash of its content, which is kept with every result.
    name = models.CharField(max_length=100)
    recipe = models.CharField(max_length=20)
    #: Its package, as it is exported.
    file = models.FileField(upload_to=random_path)
    #: The package's description: its data, settings, figures and curves.
    card = models.JSONField()
    snapshot = models.ForeignKey(
        "training.Snapshot", models.SET_NULL, null=True, related_name="versions"
    )
    creator = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        db_table = "training_version"
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("training:version", args=[self.pk])


class Promotion(models.Model):
    """A record that a version was put in use.

    The latest promotion for a purpose names the live model, and rolling back deletes it. With no
    promotion, the shipped model is live.
    """

    version = models.ForeignKey(Version, models.CASCADE, related_name="promotions")
    user = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        db_table = "training_promotion"
        ordering = ["-pk"]

    def __str__(self) -> str:
        return str(self.version)
