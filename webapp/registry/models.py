import shutil
from pathlib import Path
from typing import ClassVar

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.db import models
from django.urls import reverse
from django.utils import timezone

from webapp.core.storage import delete_files_with_rows, local_folder, random_path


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


class InstalledModel(models.Model):
    """A pretrained model of which the site has its own copy, whatever the user's cache holds."""

    #: Where the media storage keeps the models of this kind.
    MEDIA_FOLDER: ClassVar[str]

    name = models.SlugField(max_length=80, unique=True)
    source = models.CharField(max_length=500)
    size_bytes = models.BigIntegerField()
    #: Its name and a hash of its weights. It is also the name of its folder.
    version = models.CharField(max_length=100)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    @property
    def is_from_catalogue(self) -> bool:
        """Whether it was asked for by name, and so is its maker's own."""
        return self.source == self.name

    @property
    def stored_folder(self) -> str:
        """Its folder in the media storage, from which every machine of the site can fetch it."""
        return f"{self.MEDIA_FOLDER}/{self.version}"

    @property
    def folder(self) -> Path:
        def fetch(draft: Path) -> None:
            for name in default_storage.listdir(self.stored_folder)[1]:
                shutil.copyfile(default_storage.path(f"{self.stored_folder}/{name}"), draft / name)

        return local_folder(Path(settings.HOME.models, self.version), fetch)


class EncoderModel(InstalledModel):
    """The text encoder, by which calls tell what a sentence means. A site has at most one."""

    MEDIA_FOLDER = "encoder"
