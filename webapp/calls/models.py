"""Calls and their turns, and what admins have set for them."""

import re
import uuid

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from recognizer import InputError
from recognizer.language import DEFAULT_LANGUAGE, without_accents
from recognizer.speech.models import load_whisper_scorer
from webapp.core.errors import explained
from webapp.core.storage import delete_files_with_rows


class Call(models.Model):
    """The record of one call. Its turns, transfers and messages are deleted with it."""

    class Ending(models.TextChoices):
        GOODBYE = "goodbye", _("Said goodbye")
        HUNG_UP = "hung_up", _("Hung up")
        DROPPED = "dropped", _("Connection lost")
        TRANSFERRED = "handed", _("Talked to a person")
        TIMED_OUT = "timed_out", _("Timed out")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    domain = models.CharField(_("line"), max_length=40)
    #: The language of its last turn.
    language = models.CharField(_("language"), max_length=10)
    #: The browser's random token, by which it gets its tickets back.
    caller = models.CharField(max_length=64, blank=True, db_index=True, editable=False)
    #: The number that a telephone showed. It can be forged, so it is a contact and never a proof.
    caller_number = models.CharField(_("telephone"), max_length=21, blank=True, editable=False)
    started_at = models.DateTimeField(_("started"), default=timezone.now, db_index=True)
    ended_at = models.DateTimeField(_("ended"), null=True, blank=True, db_index=True)
    ending = models.CharField(_("how it ended"), max_length=10, choices=Ending, blank=True)
    #: The caller's answer to the survey, from 1 to 5.
    rating = models.PositiveSmallIntegerField(_("rating by the caller"), null=True, editable=False)
    #: Where the caller is, for limits. It is never stored.
    address = ""

    class Meta:
        ordering = ["-started_at"]
        verbose_name = _("call")
        verbose_name_plural = _("calls")

    def __str__(self) -> str:
        return f"{self.domain}, {timezone.localtime(self.started_at):%Y-%m-%d %H:%M:%S}"

    def turns_to_review(self) -> "models.QuerySet[Turn]":
        """Gives the turns that annotators may correct: spoken or typed, and not private."""
        return self.turns.filter(~models.Q(audio="") | models.Q(is_typed=True), is_private=False)


def _audio_path(turn: "Turn", name: str) -> str:
    return f"calls/{turn.call.started_at:%Y/%m}/{turn.call_id}-{turn.number}.wav"


@delete_files_with_rows
class Turn(models.Model):
    """What the caller said, typed or tapped, and the answer."""

    call = models.ForeignKey(Call, models.CASCADE, related_name="turns")
    number = models.PositiveIntegerField(_("number"))
    created_at = models.DateTimeField(default=timezone.now)
    expected = models.CharField(_("expected"), max_length=40, blank=True)
    language = models.CharField(_("language"), max_length=10, default=DEFAULT_LANGUAGE)
    heard = models.TextField(_("heard"), blank=True)
    #: The caller typed or tapped it.
    is_typed = models.BooleanField(default=False, editable=False)
    #: It or its reply may hold a message's words, so only admins see them.
    is_private = models.BooleanField(default=False, editable=False)
    #: Empty when the site spoke unasked, as after a silence.
    intent = models.CharField(_("intent"), max_length=40)
    #: The dialogue acts of the caller's turn and of the reply.
    act = models.CharField(max_length=20, blank=True)
    reply_act = models.CharField(max_length=20, blank=True)
    slots = models.JSONField(_("slots"), default=dict)
    confidence = models.FloatField(_("confidence"))
    reply = models.TextField(_("reply"))
    outcome = models.JSONField(_("outcome"), null=True, blank=True)
    audio = models.FileField(_("audio"), upload_to=_audio_path, blank=True)
    model_version = models.CharField(_("model"), max_length=100, blank=True)
    #: The second ear's words were answered, and not the grammar's.
    is_reheard = models.BooleanField(default=False, editable=False)
    #: From the end of speech to the first sound sent, and the stages that add up to it.
    latency_ms = models.PositiveIntegerField(null=True, editable=False)
    stage_ms = models.JSONField(default=dict, editable=False)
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


class Wording(models.Model):
    """An admin's change to a line's words. A name may have several synonyms and pronunciations."""

    class Kind(models.TextChoices):
        PROMPT = "prompt"
        SYNONYM = "synonym"
        PRONUNCIATION = "pronunciation"

    domain = models.CharField(max_length=40)
    language = models.CharField(max_length=10)
    kind = models.CharField(max_length=20, choices=Kind)
    #: A prompt's name, a record's value, or a word as it is written.
    key = models.CharField(max_length=200)
    text = models.CharField(max_length=500)

    class Meta:
        ordering = ["key", "pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["domain", "language", "key"],
                condition=models.Q(kind="prompt"),
                name="calls_one_prompt",
            )
        ]

    def __str__(self) -> str:
        return self.key

    @classmethod
    def move_synonyms(cls, domain: str, old_name: str, new_name: str) -> None:
        """Give a renamed record the synonyms that it had, in every language."""
        synonyms = cls.objects.filter(domain=domain, kind=cls.Kind.SYNONYM)
        own = [row.pk for row in synonyms if without_accents(row.key) == without_accents(old_name)]
        synonyms.filter(pk__in=own).update(key=new_name)


class WrittenAnswer(models.Model):
    """What an admin wants a line to say when a caller asks one of some questions."""

    domain = models.CharField(max_length=40)
    language = models.CharField(max_length=10)
    #: One to a line. The first names the answer.
    questions = models.TextField(
        _("question"), help_text=_("Add other ways to ask it, one to a line.")
    )
    text = models.TextField(_("answer"), help_text=_("It is read aloud, so keep it short."))
    #: Its text is still the invented one of the demo.
    is_demo = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.questions.partition("\n")[0]

    @property
    def wordings(self) -> list[str]:
        return self.questions.splitlines()

    @classmethod
    def of_demo(cls, domain: str) -> "models.QuerySet[WrittenAnswer]":
        return cls.objects.filter(domain=domain, is_demo=True)


class DemoAnswersLoaded(models.Model):
    """Says that a line has had its one chance of the demo's answers."""

    domain = models.CharField(max_length=40, primary_key=True)

    def __str__(self) -> str:
        return self.domain


class UnansweredQuestion(models.Model):
    """A caller's question that no answer was for. It is open until one is, or it is dismissed."""

    turn = models.OneToOneField(Turn, models.CASCADE, related_name="unanswered")
    text = models.TextField()
    is_dismissed = models.BooleanField(default=False)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.text


class CallSettings(models.Model):
    """What admins have set for all calls. The table has at most one row."""

    audio_days = models.PositiveIntegerField(
        _("days that audio is kept"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(36_500)],
        help_text=_("Then a call's audio is deleted, with its copy for review. Empty keeps it."),
    )
    embedding_origins = models.TextField(
        _("sites that may embed the call"),
        blank=True,
        max_length=2000,
        help_text=_("One to a line, such as https://cine.example."),
    )
    operator_email = models.EmailField(
        _("operator's email"), blank=True, help_text=_("Messages for the operator are sent here.")
    )

    has_second_ear = models.BooleanField(
        _("hear unclear turns again with Whisper"),
        default=True,
        help_text=_(
            "Callers can then ask in their own words, and hear their messages read back. "
            "Such a turn takes about a second longer. It needs an installed Whisper."
        ),
    )
    #: The Whisper that hears each turn again. The field keeps its released name.
    teacher = models.ForeignKey(
        "transcripts.WhisperModel",
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("hear calls with Whisper base"),
        help_text=_("It is more accurate, and takes several times the work for each turn."),
    )

    def __str__(self) -> str:
        return "Call settings"

    def clean(self) -> None:
        try:
            if self.teacher:
                load_whisper_scorer(self.teacher.folder)
        except InputError as error:
            raise ValidationError({"teacher": explained(error)}) from None
        # They go into a header, so nothing but origins may pass.
        for origin in self.origins:
            if not re.fullmatch(r"https?://[a-z0-9.-]+(:[0-9]{1,5})?", origin):
                message = _("%(origin)s is not a site's address.") % {"origin": origin}
                raise ValidationError({"embedding_origins": message})

    @classmethod
    def current(cls) -> "CallSettings":
        return cls.objects.first() or cls(pk=1)

    @property
    def origins(self) -> list[str]:
        return [origin.removesuffix("/") for origin in self.embedding_origins.lower().split()]
