"""Recordings, their phone indexes, and the installed Whisper models."""

import shutil
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import models
from django.utils.translation import gettext_lazy as _

from webapp.core.storage import delete_files_with_rows, local_folder, random_path
from webapp.corpora.models import Document


@delete_files_with_rows
class Recording(Document):
    """A document of speech: an upload, a video's sound or a call."""

    class Notice(models.TextChoices):
        DAMAGED = (
            "damaged",
            _("The file is cut short or damaged. This is the part that could be read."),
        )
        SILENT = "silent", _("The file is silent.")
        NO_SPEECH = "no_speech", _("No speech was found in the file.")
        OVERRUN = "overrun", _("The transcript runs past the end of the sound. Is it this file's?")
        TYPED = "typed", _("The caller typed, so there is no sound.")

    original = models.FileField(upload_to=random_path, blank=True)
    #: Mono WAV at 16 kHz, in which browsers and workers seek exactly.
    audio = models.FileField(upload_to=random_path, blank=True)
    peaks = models.FileField(upload_to=random_path, blank=True)
    seconds = models.FloatField(default=0)
    notice = models.CharField(max_length=10, choices=Notice, blank=True)
    #: The engine that last transcribed it, and the words that annotators had taught the corpus.
    engine = models.CharField(max_length=100, blank=True)
    learned_words = models.JSONField(default=list)
    call = models.OneToOneField("calls.Call", models.CASCADE, null=True, related_name="recording")

    class Meta:
        verbose_name = _("recording")
        verbose_name_plural = _("recordings")

    def save(self, *args: Any, **options: Any) -> None:
        self.kind, self.title = "transcripts", self.title[-200:]
        self.language = self.language or self.corpus.language
        super().save(*args, **options)


class PhoneIndex(models.Model):
    """The phone scores of a stretch of a recording, for keyword spotting and alignment."""

    recording = models.ForeignKey(Recording, models.CASCADE, related_name="phone_index")
    start_seconds = models.FloatField()
    scores = models.BinaryField()
    model_version = models.CharField(max_length=100)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["recording", "start_seconds"], name="transcripts_index_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.recording_id} from {self.start_seconds} s"


class WhisperModel(models.Model):
    """A Whisper model that an admin has installed."""

    name = models.SlugField(max_length=80, unique=True)
    source = models.CharField(max_length=500)
    size_bytes = models.BigIntegerField()
    #: Its name and a hash of its weights. It is also the name of its folder.
    version = models.CharField(max_length=100)

    class Meta:
        # Among Whispers, larger is better.
        ordering = ["-size_bytes"]

    def __str__(self) -> str:
        return self.name

    @property
    def is_from_catalogue(self) -> bool:
        """Whether it was asked for by name, and so is its maker's own."""
        size = self.name.removeprefix("whisper-")
        return self.source in ("best", size, self.name, f"openai/{self.name}")

    @property
    def stored_folder(self) -> str:
        """Its folder in the media storage, from which every machine of the site can fetch it."""
        return f"whisper/{self.version}"

    @property
    def folder(self) -> Path:
        def fetch(draft: Path) -> None:
            for name in default_storage.listdir(self.stored_folder)[1]:
                shutil.copyfile(default_storage.path(f"{self.stored_folder}/{name}"), draft / name)

        return local_folder(Path(settings.HOME.models, self.version), fetch)
