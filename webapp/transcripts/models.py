"""Recordings and what belongs to them, and the installed Whisper models."""

import uuid
from typing import Any

from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from webapp.core.storage import delete_files_with_rows, random_path
from webapp.corpora.models import Document, Segment
from webapp.registry.models import InstalledModel


@delete_files_with_rows
class Recording(Document):
    """A document of speech: an upload, a video's sound, a dictation or a call."""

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


class Dictation(models.Model):
    """How far a recording that is spoken into the site has got. Its times only ever grow."""

    id = models.UUIDField(primary_key=True)
    recording = models.OneToOneField(Recording, models.CASCADE, related_name="dictation")
    #: The microphone's own rate, at which samples are counted.
    rate_hz = models.PositiveIntegerField()
    sample_count = models.PositiveBigIntegerField(default=0)
    #: The end of the last phrase.
    heard_seconds = models.FloatField(default=0)
    #: Up to here, the words are those of the recording's engine.
    revised_seconds = models.FloatField(default=0)
    #: When it is taken to have ended, unless more sound comes. It is null once it has.
    ends_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return str(self.pk)

    @property
    def seconds(self) -> float:
        return round(self.sample_count / self.rate_hz, 3)

    @property
    def is_due_for_filing(self) -> bool:
        """Whether it has ended, and the job that files it has yet to start."""
        return self.ends_at is not None and self.ends_at <= timezone.now()

    @property
    def speaker(self) -> str:
        """The name that its segments have for their speaker."""
        user = self.recording.uploader
        return user.username[:100] if user else ""


class DictatedPiece(models.Model):
    """About a second of a dictation, as 16-bit samples, until it is in the recording's file."""

    dictation = models.ForeignKey(Dictation, models.CASCADE, related_name="pieces", db_index=False)
    first_sample = models.PositiveBigIntegerField()
    end_sample = models.PositiveBigIntegerField()
    pcm = models.BinaryField()

    class Meta:
        ordering = ["first_sample"]
        constraints = [
            models.UniqueConstraint(
                fields=["dictation", "first_sample"], name="transcripts_piece_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.dictation_id} from sample {self.first_sample}"


class Translation(models.Model):
    """A segment's text in another language."""

    recording = models.ForeignKey(Recording, models.CASCADE, related_name="translations")
    segment = models.ForeignKey(Segment, models.CASCADE, related_name="+", db_index=False)
    language = models.CharField(max_length=10)
    text = models.TextField(blank=True)
    #: The segment's text when this was written. If that has changed, this is outdated.
    source_text = models.TextField(blank=True)
    model_version = models.CharField(max_length=100, blank=True)
    #: A person has worked on it, so no machine replaces it.
    is_corrected = models.BooleanField(default=False)
    corrector = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    #: The recording's version at its last change.
    version = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["segment", "language"], name="transcripts_translated_once"
            )
        ]

    def __str__(self) -> str:
        return self.text[:60]

    @property
    def is_blank(self) -> bool:
        """Whether a machine had nothing to say. A person who leaves one empty means it."""
        return not (self.text or self.is_corrected)

    def needs_redoing(self, segment: Segment) -> bool:
        """Says whether a machine should translate the segment again."""
        return self.is_blank or (not self.is_corrected and self.source_text != segment.text)

    def as_json(self) -> dict[str, object]:
        """Returns what an editor is told of it."""
        return {
            "segment": self.segment_id,
            "language": self.language,
            "text": self.text,
            "source_text": self.source_text,
            "is_corrected": self.is_corrected,
            "corrector": self.corrector.username if self.corrector else "",
            "version": self.version,
        }


class Comment(models.Model):
    """Someone's remark on a segment, for the others who work on the recording."""

    MAX_CHARACTERS = 2000

    #: The editor makes these itself, so that sending one again does no harm.
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    recording = models.ForeignKey(Recording, models.CASCADE, related_name="comments")
    segment = models.ForeignKey(Segment, models.CASCADE, related_name="+")
    author = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    text = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)
    is_resolved = models.BooleanField(default=False)

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.text[:60]

    def as_json(self) -> dict[str, object]:
        """Returns what an editor is told of it."""
        return {
            "id": self.pk,
            "segment": self.segment_id,
            "author": self.author.username if self.author else "",
            "text": self.text,
            "created_at": self.created_at,
            "is_resolved": self.is_resolved,
        }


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


class WhisperModel(InstalledModel):
    """A Whisper model that an admin has installed."""

    MEDIA_FOLDER = "whisper"

    class Meta:
        # Among Whispers, larger is better.
        ordering = ["-size_bytes"]

    @property
    def is_from_catalogue(self) -> bool:
        """Whether it was asked for by name, and so is its maker's own."""
        size = self.name.removeprefix("whisper-")
        return self.source in ("best", size, self.name, f"openai/{self.name}")
