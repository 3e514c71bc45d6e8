"""A video and its thumbnails. Its shot changes are segments."""

import uuid
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from webapp.core.storage import delete_files_with_rows, random_path
from webapp.corpora.models import Document


@delete_files_with_rows
class Video(Document):
    """A document whose segments are shot changes. What is said in it is a separate recording."""

    #: One stored file, which the recording names too.
    original = models.FileField(upload_to=random_path)
    transcript = models.OneToOneField(
        "transcripts.Recording", models.SET_NULL, null=True, related_name="filmed"
    )
    #: The video's time when the transcript's is zero.
    sound_start_seconds = models.FloatField(default=0)
    #: The original's media type, if browsers can play it. Otherwise they get the proxy.
    content_type = models.CharField(max_length=20, blank=True)
    proxy = models.FileField(upload_to=random_path, blank=True)
    #: Each frame's time as a little-endian double, and then each one's change, as a byte.
    timeline = models.FileField(upload_to=random_path, blank=True)
    frame_rate = models.FloatField()
    sensitivity = models.FloatField(default=0.5)
    is_damaged = models.BooleanField(default=False)

    class Meta:
        verbose_name = _("video")
        verbose_name_plural = _("videos")

    def save(self, *args: Any, **options: Any) -> None:
        self.kind, self.title = "videos", self.title[-200:]
        self.language = self.language or self.corpus.language
        super().save(*args, **options)

    @property
    def opening_id(self) -> uuid.UUID:
        """The id of the segment that holds the first shot's title, once someone gives it one.

        Every editor uses this id, so that two people's titles meet as a conflict.
        """
        return uuid.uuid5(uuid.NAMESPACE_URL, f"{self.pk}/{self.original.name}")


class Still(models.Model):
    """A frame's thumbnail, kept because decoding up to it is slow."""

    video = models.ForeignKey(Video, models.CASCADE, related_name="stills")
    frame = models.PositiveIntegerField()
    jpeg = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["video", "frame"], name="videos_still_once")]

    def __str__(self) -> str:
        return f"{self.video_id}, frame {self.frame}"
