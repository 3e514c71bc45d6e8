"""A manuscript and its pages. Its text lines are segments."""

from typing import Any

from django.db import models
from django.db.models import Q, Value
from django.db.models.fields.json import KT
from django.db.models.functions import Cast, Collate, Concat, Replace
from django.utils.translation import gettext_lazy as _

from webapp.core.storage import delete_files_with_rows, random_path
from webapp.corpora.models import Document, SegmentQuerySet

#: A text line's `start` is its page's number times this, plus its place on the page.
PLACES_ON_A_PAGE = 1000


def page_number_at(start: float) -> int:
    """Returns the number of the page that a text line with that `start` is on."""
    return int(start // PLACES_ON_A_PAGE)


@delete_files_with_rows
class Manuscript(Document):
    """A document of handwritten pages."""

    #: A zip of the files as they were uploaded.
    original = models.FileField(upload_to=random_path)
    #: Manuscripts with one writer are never parted between training and testing.
    writer = models.CharField(max_length=100, blank=True)
    #: What could not be used of the uploaded files, or of the last import.
    problems = models.JSONField(default=list)
    #: A zip of the line model that has learnt this hand, and the figures of the last attempt.
    hand = models.FileField(upload_to=random_path, blank=True)
    learning = models.JSONField(default=dict)

    class Meta:
        verbose_name = _("manuscript")
        verbose_name_plural = _("manuscripts")

    def save(self, *args: Any, **options: Any) -> None:
        self.kind, self.title = "manuscripts", self.title[-200:]
        super().save(*args, **options)


@delete_files_with_rows
class Page(models.Model):
    """One picture of a manuscript. It has no image until a worker has rendered it."""

    manuscript = models.ForeignKey(Manuscript, models.CASCADE, related_name="pages")
    number = models.PositiveSmallIntegerField()
    #: Its file in the original, and its place there, from 0, if that has several pages.
    source = models.TextField()
    index = models.PositiveSmallIntegerField(null=True)
    #: An upright JPEG at full size. Shapes are in its pixels.
    image = models.FileField(upload_to=random_path, blank=True)
    width = models.PositiveIntegerField(default=0)
    height = models.PositiveIntegerField(default=0)
    skew_degrees = models.FloatField(default=0)
    #: Its lines have been found or imported, and are now people's to change.
    is_laid_out = models.BooleanField(default=False)

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint(fields=["manuscript", "number"], name="manuscripts_page_once")
        ]

    def __str__(self) -> str:
        return f"{self.manuscript_id}, page {self.number}"

    @property
    def first_place(self) -> int:
        """The lowest `start` that a text line on this page can have."""
        return self.number * PLACES_ON_A_PAGE

    @property
    def places(self) -> Q:
        """The filter that picks this page's text lines from its manuscript's segments."""
        return Q(start__gte=self.first_place, start__lt=self.first_place + PLACES_ON_A_PAGE)

    def text_lines(self) -> SegmentQuerySet:
        """Returns the page's text lines in reading order.

        Lines with one `start` are sorted by the `rank` in their labels followed by their id. The
        editor's `order.js` has the same rule, and chooses the ranks.
        """
        lines = self.manuscript.segments.standing().filter(self.places)
        id_digits = Replace(
            Cast("id", models.TextField()), Value("-"), output_field=models.TextField()
        )
        fraction = Concat(KT("labels__rank"), id_digits, output_field=models.TextField())
        return lines.order_by("start", Collate(fraction, "C")).defer("search")


class Sighting(models.Model):
    """What the line model saw in a shape on a page, which is all that completion needs."""

    page = models.ForeignKey(Page, models.CASCADE, related_name="sightings")
    shape_hash = models.CharField(max_length=32)
    scores = models.BinaryField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["page", "shape_hash"], name="manuscripts_seen_once")
        ]

    def __str__(self) -> str:
        return f"{self.page_id}, {self.shape_hash}"
