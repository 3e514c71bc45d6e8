"""The review queue: the least confident segments first, across corpora."""

import datetime as dt
import uuid
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.db.models import Count, Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from webapp.corpora import access
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus, Document, Revision, Segment, SegmentQuerySet


@dataclass(frozen=True)
class Tally:
    """How many segments are in each state of review."""

    pending: int = 0
    corrected: int = 0
    approved: int = 0

    @property
    def total(self) -> int:
        return self.pending + self.corrected + self.approved


@dataclass(frozen=True)
class Bookmark:
    """How far a person has come on one pass through the queue: the segment that they opened last.

    It has the confidence that the segment had then, since an edit changes that.
    """

    segment_id: uuid.UUID
    confidence: float
    began_at: dt.datetime

    def __str__(self) -> str:
        return f"{self.segment_id}_{self.confidence!r}_{self.began_at.timestamp()}"

    @classmethod
    def parse(cls, text: str) -> "Bookmark | None":
        """Reads what `str` wrote. Any other text is no bookmark."""
        try:
            segment_id, confidence, timestamp = text.split("_")
            began_at = dt.datetime.fromtimestamp(float(timestamp), dt.UTC)
            return cls(uuid.UUID(segment_id), float(confidence), began_at)
        except (ValueError, OverflowError, OSError):
            return None


def tallies(field: str, keys: Iterable[int]) -> dict[int, Tally]:
    """Counts the segments of each of some corpora or documents, as `field` says."""
    counts: dict[int, dict[str, int]] = {key: {} for key in keys}
    rows = Segment.objects.standing().filter(**{f"{field}__in": counts})
    for key, status, count in (
        rows.values_list(field, "status").annotate(count=Count("*")).order_by()
    ):
        counts[key][status] = count
    return {key: Tally(**by_status) for key, by_status in counts.items()}


def queue(
    user: User, corpora: QuerySet[Corpus], status: str, assigned: str = ""
) -> SegmentQuerySet:
    """Lists the segments that have a status, least confident first.

    `assigned` is `me` or `anyone`. The default leaves out what is someone else's to correct.
    """
    segments = Segment.objects.standing().filter(corpus__in=list(corpora), status=status)
    if assigned == "me":
        segments = segments.filter(assignee=user)
    elif assigned != "anyone" and status == Segment.Status.PENDING:
        segments = segments.filter(Q(assignee=user) | Q(assignee=None))
    return segments.order_by("confidence", "pk")


def next_after(
    bookmark: Bookmark | None, segments: SegmentQuerySet, user: User
) -> tuple[Segment, Bookmark] | None:
    """Finds the segment of a `queue` that follows a bookmark, and the bookmark to go on from.

    A pass offers each segment once, even if the person leaves it in the queue.
    """
    if bookmark:
        is_later = Q(confidence__gt=bookmark.confidence) | Q(
            confidence=bookmark.confidence, pk__gt=bookmark.segment_id
        )
        # An edit raises a segment's confidence, which puts it further on in the same queue.
        is_edited = Exists(
            Revision.objects.filter(
                segment=OuterRef("pk"), user=user, created_at__gte=bookmark.began_at
            )
        )
        is_still_to_do = Q(status=Segment.Status.PENDING) | ~is_edited
        segments = segments.filter(is_later, is_still_to_do).exclude(pk=bookmark.segment_id)
    if not (segment := segments.first()):
        return None
    began_at = bookmark.began_at if bookmark else timezone.now()
    return segment, Bookmark(segment.pk, segment.confidence, began_at)


def set_status(user: User, seen_versions: Mapping[str, int], status: Segment.Status) -> int:
    """Gives some segments a status, and returns how many got it.

    It skips those that the user does not review, or that were edited after the version they saw.
    """
    chosen = _reviewable(user).filter(pk__in=seen_versions)
    count = 0
    for document in Document.objects.filter(segments__in=chosen).distinct():
        with changing(document, user) as change:
            for segment in chosen.filter(document=document):
                if segment.edited_version <= seen_versions[str(segment.pk)]:
                    before = segment.content()
                    segment.status = status
                    change.save(segment, before)
                    count += 1
    return count


def assign(user: User, chosen: Q, assignee: User | None) -> int:
    """Assigns the chosen segments that the user reviews and the assignee can see. Counts them."""
    segments = _reviewable(user).filter(chosen)
    if assignee:
        segments = segments.filter(corpus__in=access.corpora_of(assignee))
    return segments.update(assignee=assignee)


def assignees(user: User) -> QuerySet[User]:
    """Lists the people to whom a reviewer can assign work."""
    is_colleague = Q(corpora__in=access.corpora_of(user, to_review=True)) | Q(pk=user.pk)
    return User.objects.filter(is_colleague, is_active=True).distinct().order_by("username")


def _reviewable(user: User) -> SegmentQuerySet:
    return Segment.objects.standing().filter(corpus__in=access.corpora_of(user, to_review=True))
