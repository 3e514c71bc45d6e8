"""The review queue: the least confident segments first, across corpora."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.db.models import Count, Q, QuerySet

from webapp.corpora import access
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus, Document, Segment, SegmentQuerySet


@dataclass(frozen=True)
class Tally:
    pending: int = 0
    corrected: int = 0
    approved: int = 0

    @property
    def total(self) -> int:
        return self.pending + self.corrected + self.approved


def tallies(field: str, keys: Iterable[int]) -> dict[int, Tally]:
    """Segments by status, for each `corpus` or each `document`."""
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
    """`assigned` is `me` or `anyone`. The default leaves out what is someone else's to correct."""
    segments = Segment.objects.standing().filter(corpus__in=list(corpora), status=status)
    if assigned == "me":
        segments = segments.filter(assignee=user)
    elif assigned != "anyone" and status == Segment.Status.PENDING:
        segments = segments.filter(Q(assignee=user) | Q(assignee=None))
    return segments.order_by("confidence", "pk")


def set_status(user: User, seen_versions: Mapping[str, int], status: Segment.Status) -> int:
    """Of segments that the user reviews, unless they were edited since. Returns how many."""
    chosen, count = _reviewable(user).filter(pk__in=seen_versions), 0
    for document in Document.objects.filter(segments__in=chosen).distinct():
        with changing(document, user) as change:
            for segment in chosen.filter(document=document):
                if segment.edited_version <= seen_versions[str(segment.pk)]:
                    before, segment.status = segment.content(), status
                    change.save(segment, before)
                    count += 1
    return count


def assign(user: User, chosen: Q, assignee: User | None) -> int:
    segments = _reviewable(user).filter(chosen)
    if assignee:
        segments = segments.filter(corpus__in=access.corpora_of(assignee))
    return segments.update(assignee=assignee)


def assignees(user: User) -> QuerySet[User]:
    is_colleague = Q(corpora__in=access.corpora_of(user, to_review=True)) | Q(pk=user.pk)
    return User.objects.filter(is_colleague, is_active=True).distinct().order_by("username")


def _reviewable(user: User) -> SegmentQuerySet:
    return Segment.objects.standing().filter(corpus__in=access.corpora_of(user, to_review=True))
