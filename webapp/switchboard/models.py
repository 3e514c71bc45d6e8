import datetime as dt
import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone

from webapp.core.storage import delete_files_with_rows


class TransferQuerySet(models.QuerySet["Transfer"]):
    def ringing(self) -> "TransferQuerySet":
        """By the clock as well, in case the caller's web process died."""
        since = timezone.now() - dt.timedelta(seconds=settings.RING_SECONDS)
        return self.filter(state=Transfer.State.RINGING, created_at__gt=since)


class Transfer(models.Model):
    """Its state changes only by a conditional update, so two people never both answer."""

    class State(models.TextChoices):
        RINGING = "ringing"
        CONNECTED = "connected"
        MISSED = "missed"
        #: The desk's connection broke.
        LOST = "lost"
        ENDED = "ended"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    call = models.ForeignKey("calls.Call", models.CASCADE, related_name="transfers")
    #: `operator`, `person:…` or `department:…`.
    address = models.CharField(max_length=200)
    callee_name = models.CharField(max_length=201)
    state = models.CharField(max_length=10, choices=State, default=State.RINGING)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    objects = TransferQuerySet.as_manager()

    def __str__(self) -> str:
        return f"{self.call_id} to {self.address}"


def _audio_path(message: "Message", name: str) -> str:
    return f"messages/{uuid.uuid4()}.wav"


@delete_files_with_rows
class Message(models.Model):
    call = models.ForeignKey("calls.Call", models.CASCADE, related_name="messages")
    address = models.CharField(max_length=200, db_index=True)
    callee_name = models.CharField(max_length=201)
    created_at = models.DateTimeField(default=timezone.now)
    audio = models.FileField(upload_to=_audio_path, blank=True)
    text = models.TextField(blank=True)
    #: The recogniser that wrote the text. Empty if the caller typed it.
    model_version = models.CharField(max_length=100, blank=True)
    job = models.ForeignKey("jobs.Job", models.SET_NULL, null=True, related_name="+")
    is_emailed = models.BooleanField(default=False)
    is_read = models.BooleanField(default=False)

    class Meta:
        ordering = ["is_read", "-pk"]

    def __str__(self) -> str:
        return f"Message for {self.callee_name}"
