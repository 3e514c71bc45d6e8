"""Transfers, the notes that are typed in them, and callers' messages."""

import datetime as dt
import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from dialogue.definition import Caller
from webapp.core.storage import delete_files_with_rows


class FromCaller(models.Model):
    """Has what a caller said of themselves. It is their own word, and is shown as plain text."""

    caller_name = models.TextField(blank=True)
    caller_firm = models.TextField(blank=True)
    caller_reason = models.TextField(blank=True)

    class Meta:
        abstract = True

    @property
    def caller(self) -> Caller:
        return Caller(self.caller_name, self.caller_firm, self.caller_reason)

    @caller.setter
    def caller(self, caller: Caller) -> None:
        self.caller_name, self.caller_firm, self.caller_reason = caller


class TransferQuerySet(models.QuerySet["Transfer"]):
    def ringing(self) -> "TransferQuerySet":
        """Gives those that ring now. The clock counts too, in case a call's process died."""
        since = timezone.now() - dt.timedelta(seconds=settings.RING_SECONDS)
        return self.filter(state=Transfer.State.RINGING, created_at__gt=since)

    def over(self) -> "TransferQuerySet":
        """Gives those that neither ring nor are connected."""
        return self.exclude(state__in=[Transfer.State.RINGING, Transfer.State.CONNECTED])

    def with_words(self) -> "TransferQuerySet":
        """Gives those that have notes, or whose caller said who they were or why they rang."""
        has_notes = models.Q(pk__in=Note.objects.values("transfer"))
        return self.filter(has_notes | ~models.Q(caller_name="", caller_firm="", caller_reason=""))


class Transfer(FromCaller):
    """One attempt to put a caller through to a person.

    Its state changes only by a conditional update, so two people never both answer.
    """

    class State(models.TextChoices):
        RINGING = "ringing"
        CONNECTED = "connected"
        MISSED = "missed"
        #: The desk's connection broke.
        LOST = "lost"
        ENDED = "ended"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    call = models.ForeignKey("calls.Call", models.CASCADE, related_name="transfers")
    #: The turn whose reply announced it.
    turn = models.OneToOneField("calls.Turn", models.SET_NULL, null=True, related_name="transfer")
    #: `operator`, `person:…` or `department:…`.
    address = models.CharField(max_length=200)
    callee_name = models.CharField(max_length=201)
    state = models.CharField(max_length=10, choices=State, default=State.RINGING)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)
    #: The caller's connection is broken, and their call is on hold.
    is_caller_away = models.BooleanField(default=False)

    objects = TransferQuerySet.as_manager()

    def __str__(self) -> str:
        return f"{self.call_id} to {self.address}"


class Note(models.Model):
    """Something that the caller or the desk typed during a transfer."""

    class Author(models.TextChoices):
        CALLER = "caller", _("Caller")
        DESK = "desk", _("Desk")

    transfer = models.ForeignKey(Transfer, models.CASCADE, related_name="notes")
    author = models.CharField(max_length=6, choices=Author)
    #: The id that its author's page gave it, so that sending it again stores it once.
    key = models.CharField(max_length=40)
    text = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)
    #: It has reached the other party's screen.
    is_delivered = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["transfer", "author", "key"], name="switchboard_one_note"
            )
        ]

    def __str__(self) -> str:
        return f"Note {self.key}"


def _audio_path(message: "Message", name: str) -> str:
    return f"messages/{uuid.uuid4()}.wav"


@delete_files_with_rows
class Message(FromCaller):
    """What a caller left for a person, a department or the operator."""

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
