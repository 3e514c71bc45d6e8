import uuid

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from webapp.storage import delete_files_with_rows


class Call(models.Model):
    class Ending(models.TextChoices):
        GOODBYE = "goodbye", _("Said goodbye")
        HUNG_UP = "hung_up", _("Hung up")
        DROPPED = "dropped", _("Connection lost")
        TIMED_OUT = "timed_out", _("Timed out")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    domain = models.CharField(_("line"), max_length=40)
    language = models.CharField(_("language"), max_length=10)
    #: The browser's random token, by which it gets its tickets back.
    caller = models.CharField(max_length=64, blank=True, db_index=True, editable=False)
    started_at = models.DateTimeField(_("started"), default=timezone.now, db_index=True)
    ended_at = models.DateTimeField(_("ended"), null=True, blank=True, db_index=True)
    ending = models.CharField(_("how it ended"), max_length=10, choices=Ending, blank=True)

    class Meta:
        ordering = ["-started_at"]
        verbose_name = _("call")
        verbose_name_plural = _("calls")

    def __str__(self) -> str:
        return f"{self.domain}, {timezone.localtime(self.started_at):%Y-%m-%d %H:%M:%S}"


def _audio_path(turn: "Turn", name: str) -> str:
    return f"calls/{turn.call.started_at:%Y/%m}/{turn.call_id}-{turn.number}.wav"


@delete_files_with_rows
class Turn(models.Model):
    """What the caller said, typed or tapped, and the answer."""

    call = models.ForeignKey(Call, models.CASCADE, related_name="turns")
    number = models.PositiveIntegerField(_("number"))
    created_at = models.DateTimeField(default=timezone.now)
    expected = models.CharField(_("expected"), max_length=40, blank=True)
    heard = models.TextField(_("heard"), blank=True)
    intent = models.CharField(_("intent"), max_length=40)
    slots = models.JSONField(_("slots"), default=dict)
    confidence = models.FloatField(_("confidence"))
    reply = models.TextField(_("reply"))
    outcome = models.JSONField(_("outcome"), null=True, blank=True)
    audio = models.FileField(_("audio"), upload_to=_audio_path, blank=True)
    model_version = models.CharField(_("model"), max_length=100, blank=True)
    #: What annotators correct, from a wider search after the call.
    segment = models.OneToOneField(
        "corpora.Segment", models.SET_NULL, null=True, editable=False, related_name="turn"
    )

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["call", "number"], name="calls_turn_number")]
        verbose_name = _("turn")
        verbose_name_plural = _("turns")

    def __str__(self) -> str:
        return str(self.number)
