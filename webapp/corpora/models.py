"""Corpora, their documents and segments, and the history of those segments."""

import uuid
from collections.abc import Sequence
from typing import Any

from django.contrib.auth.models import User
from django.contrib.postgres.indexes import GinIndex
from django.contrib.postgres.search import SearchVectorField
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from recognizer.language import LANGUAGES
from webapp.corpora.search.index import indexed


def language_choices() -> list[tuple[str, str]]:
    """Lists the code and name of each installed language."""
    return [(code, language.name) for code, language in LANGUAGES.load_all().items()]


class Corpus(models.Model):
    """A collection of documents, with the people who work on them."""

    name = models.CharField(_("name"), max_length=100)
    language = models.CharField(
        _("language"), max_length=10, default="es", choices=language_choices
    )
    mixes_languages = models.BooleanField(
        _("recordings mix languages"),
        default=False,
        help_text=_(
            "Each segment's language is identified, which takes about three times as long."
        ),
    )
    vocabulary = models.TextField(
        _("vocabulary"),
        blank=True,
        max_length=50_000,
        help_text=_("Names and terms that the recogniser should expect, one to a line."),
    )
    #: The line whose calls are filed here, if any.
    domain = models.CharField(max_length=40, blank=True, editable=False)
    members: "models.ManyToManyField[User, Membership]" = models.ManyToManyField(
        User, through="Membership", related_name="corpora"
    )

    class Meta:
        ordering = ["name"]
        constraints = [
            models.UniqueConstraint(
                fields=["domain"], condition=~Q(domain=""), name="corpora_one_for_a_line"
            )
        ]
        verbose_name = _("corpus")
        verbose_name_plural = _("corpora")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("corpora:corpus", args=[self.pk])


class Membership(models.Model):
    """A person's role in a corpus."""

    class Role(models.TextChoices):
        ANNOTATOR = "annotator", _("Annotator")
        REVIEWER = "reviewer", _("Reviewer")

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(
        User, models.CASCADE, related_name="memberships", verbose_name=_("person")
    )
    role = models.CharField(_("role"), max_length=10, choices=Role, default=Role.ANNOTATOR)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "user"], name="corpora_one_role")]

    def __str__(self) -> str:
        return f"{self.user} ({self.get_role_display()})"


class Document(models.Model):
    """Something to annotate. Each kind of document extends this, in the app that `kind` names."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="documents")
    kind = models.CharField(max_length=20, editable=False)
    title = models.CharField(max_length=200)
    language = models.CharField(max_length=10)
    split = models.CharField(max_length=20, default="train")
    uploader = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    #: Counts the changes to its segments. Whoever makes one locks this row first.
    version = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["-pk"]
        verbose_name = _("document")
        verbose_name_plural = _("documents")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse(f"{self.kind}:editor", args=[self.pk])


class SegmentQuerySet(models.QuerySet["Segment"]):
    def standing(self) -> "SegmentQuerySet":
        """Leaves out the segments that are deleted."""
        return self.filter(is_deleted=False)

    def unread(self) -> "SegmentQuerySet":
        """Keeps those for which a recogniser had no words, and that nobody has settled."""
        return self.standing().filter(text="", status="pending").exclude(model_version="")


class Segment(models.Model):
    """The unit that people correct: a stretch of speech, a written line or a shot change."""

    class Status(models.TextChoices):
        PENDING = "pending", _("To correct")
        CORRECTED = "corrected", _("To approve")
        APPROVED = "approved", _("Approved")

    #: What a person can change, and history keeps.
    CONTENT = ("start", "end", "speaker", "text", "language", "labels", "status", "is_deleted")

    #: The editor makes these itself, so that it can split segments while offline.
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    document = models.ForeignKey(Document, models.CASCADE, related_name="segments")
    #: The document's, repeated so that the queue is one index scan.
    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="segments")
    #: A manuscript, which has no time, keeps its lines' pages and order in these.
    start = models.FloatField(help_text="In seconds.")
    end = models.FloatField(help_text="In seconds.")
    speaker = models.CharField(max_length=100, blank=True)
    text = models.TextField(blank=True)
    #: As it was identified or chosen, where that is not the document's.
    language = models.CharField(max_length=10, blank=True)
    #: One for each word of the text. Spoken ones are timed from the start of the document.
    words = models.JSONField(default=list)
    confidence = models.FloatField(default=1)
    model_version = models.CharField(max_length=100, blank=True)
    #: A call turn's `intent` and `slots`, a line's shape, or a shot change's kind and frames.
    labels = models.JSONField(null=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    assignee = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    #: It is kept, so that undo and history can bring it back.
    is_deleted = models.BooleanField(default=False)
    #: A person has worked on it, so no recogniser replaces it.
    is_touched = models.BooleanField(default=False)
    #: The document's version at its last change, and at the last that an editor must have seen.
    version = models.PositiveIntegerField(default=0)
    edited_version = models.PositiveIntegerField(default=0)
    #: The `page` that a program sent with that edit, if any. A page never conflicts with itself.
    edited_in = models.CharField(max_length=40, blank=True)
    search = models.GeneratedField(
        expression=indexed("text"), output_field=SearchVectorField(), db_persist=True
    )

    objects = SegmentQuerySet.as_manager()

    class Meta:
        ordering = ["start", "end", "id"]
        indexes = [
            models.Index(
                fields=["corpus", "status", "confidence"],
                condition=Q(is_deleted=False),
                name="corpora_queue",
            ),
            GinIndex(fields=["search"], name="corpora_search"),
        ]
        verbose_name = _("segment")
        verbose_name_plural = _("segments")

    def __str__(self) -> str:
        return self.text[:60]

    def get_absolute_url(self) -> str:
        return f"{self.document.get_absolute_url()}#{self.pk}"

    def content(self) -> dict[str, Any]:
        """Returns the fields in `CONTENT`, with their values."""
        return {name: getattr(self, name) for name in self.CONTENT}

    def as_json(self) -> dict[str, Any]:
        """Returns what an editor is told of the segment."""
        return {
            "id": str(self.pk),
            "version": self.version,
            "edited_version": self.edited_version,
            "words": self.words,
            "is_recognised": bool(self.model_version),
            **self.content(),
        }

    def set_words(self, words: Sequence[Any]) -> None:
        """Sets the text, its timed words and its confidence from a recogniser's words."""
        self.text = " ".join(word.text for word in words)
        self.words = [word.as_json() for word in words]
        self.confidence = sum(word.confidence for word in words) / (len(words) or 1)


class Operation(models.Model):
    """One action on a document's segments, which was saved whole.

    Its id lets an editor send it again harmlessly. If it moved words between segments, as a split
    or an import does, it remembers how they were, so that they can go back together.
    """

    class Kind(models.TextChoices):
        EDIT = "edit"
        #: An undo, a redo or a restore: segments return to how they once were.
        RETURN = "return"
        IMPORT = "import"
        #: An undo or a redo of an import.
        IMPORT_RETURN = "import_return"
        RECOGNITION = "recognition"

    #: The kinds that put whole sets of segments in the place of others.
    REPLACING_KINDS = (Kind.IMPORT, Kind.IMPORT_RETURN, Kind.RECOGNITION)

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    document = models.ForeignKey(
        Document, models.CASCADE, related_name="operations", db_index=False
    )
    user = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.EDIT)
    #: The name of an imported file.
    title = models.CharField(max_length=200, blank=True)
    #: The document's version that it made.
    version = models.PositiveIntegerField()
    created_at = models.DateTimeField(default=timezone.now)
    #: By segment id: its content `before`, its `edited_version` then, and its text `after`, which
    #: is null if it was removed. A new segment counts as having been a deleted one.
    moved = models.JSONField(default=dict)

    class Meta:
        ordering = ["version"]
        indexes = [models.Index(fields=["document", "version"], name="corpora_operations")]

    def __str__(self) -> str:
        return f"{self.kind} {self.version} of {self.document_id}"


class Revision(models.Model):
    """A segment as someone left it. Without a user, as a recogniser or an import made it."""

    segment = models.ForeignKey(Segment, models.CASCADE, related_name="revisions")
    document = models.ForeignKey(Document, models.CASCADE, related_name="revisions")
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    content = models.JSONField()
    #: The segment's words then, so that going back to this text brings back its times and doubts.
    words = models.JSONField(default=list)
    #: The document's version at which the segment had this content.
    version = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.segment_id} at {self.created_at}"
