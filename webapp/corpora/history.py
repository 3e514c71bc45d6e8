"""Every change to a document's segments goes through a `Change`, which versions and records it."""

import contextlib
import datetime as dt
import uuid
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from webapp.core.announcements import announce
from webapp.corpora.models import Document, Operation, Revision, Segment, SegmentQuerySet

#: The fields in `Segment.CONTENT`, with their values.
Content = dict[str, Any]

# Autosave follows every pause in typing, and history would be unreadable with each of them.
_ONE_REVISION_WITHIN = dt.timedelta(seconds=20)
# Wiping out a stretch of text is what one most wants to get back, so it starts a new revision.
_WIPED_BELOW_SHARE = 0.8
_ROWS_IN_A_QUERY = 500
_SAVED_FIELDS = [
    *Segment.CONTENT,
    "words",
    "confidence",
    "model_version",
    "is_touched",
    "version",
    "edited_version",
    "edited_in",
]


def lock(document: Document) -> int:
    """Makes other changes to a document wait for this transaction, and returns its version."""
    return Document.objects.select_for_update(no_key=True).get(pk=document.pk).version


@contextlib.contextmanager
def changing(
    document: Document, user: User | None = None, page: str = "", **operation: Any
) -> Iterator["Change"]:
    """Opens one transaction on a document's segments, and then tells its open editors.

    The keywords are fields of the `Operation` that records it: `id`, `kind` and `title`.
    """
    with transaction.atomic():
        document.version = lock(document) + 1
        Document.objects.filter(pk=document.pk).update(version=document.version)
        record = Operation(
            document_id=document.pk, user=user, version=document.version, **operation
        )
        yield Change(document, record, page)
        is_removal = any(each["after"] is None for each in record.moved.values())
        if record.kind == Operation.Kind.IMPORT:
            is_worth_keeping = bool(record.moved)
        elif record.kind in Operation.REPLACING_KINDS:
            is_worth_keeping = is_removal
        else:
            # Only words that went from one segment to another tie their histories together.
            record.moved = record.moved if _shifts_words(record.moved) else {}
            is_worth_keeping = bool(record.moved)
        if is_worth_keeping or "id" in operation:
            record.save(force_insert=True)
        message = {"type": "document", "id": document.pk, "version": document.version}
        announce(message, corpus_id=document.corpus_id)


class Change:
    """The ways to write segments inside `changing`."""

    def __init__(self, document: Document, operation: Operation, page: str) -> None:
        self._document = document
        self._operation = operation
        self._page = page

    def add(self, segments: Iterable[Segment]) -> None:
        """Adds a recogniser's or an import's segments. Their history starts at their first edit."""
        added = list(segments)
        for segment in added:
            if self._operation.kind in Operation.REPLACING_KINDS:
                self._note_move(segment, None)
            self._stamp(segment)
        Segment.objects.bulk_create(added, batch_size=_ROWS_IN_A_QUERY)

    def clear(self, segments: SegmentQuerySet) -> None:
        """Removes segments to make room for those that `add` brings."""
        self.swap(list(segments.standing().defer("search")))

    def swap(self, segments: Sequence[Segment]) -> None:
        """Removes standing segments and brings back deleted ones, without counting as work on them.

        Only those that already have a history get a revision.
        """
        last_revisions = _last_revisions(segments)
        for segment in segments:
            before = segment.content()
            segment.is_deleted = not segment.is_deleted
            self._note_move(segment, before)
            self._stamp(segment)
        self._write(segments)
        revisions = [self._revision_of(each) for each in segments if each.pk in last_revisions]
        Revision.objects.bulk_create(revisions, batch_size=_ROWS_IN_A_QUERY)

    def update_quietly(self, segments: SegmentQuerySet, **fields: object) -> None:
        """Changes fields that are no reason for a conflict with someone who is typing."""
        segments.update(**fields, version=self._document.version)

    def overwrite(self, segments: SegmentQuerySet, **fields: object) -> None:
        """Changes fields for a recogniser. Someone who is typing there gets a conflict."""
        self.update_quietly(segments, **fields, edited_version=self._document.version, edited_in="")

    def discard(self, segments: SegmentQuerySet) -> None:
        """Removes a recogniser's segments, and records nothing."""
        self.overwrite(segments, is_deleted=True)

    def save(self, segment: Segment, before: Content | None) -> None:
        """Saves a person's work on a segment. `before` is its content until now, or None if new."""
        self.save_all([(segment, before)])

    def save_all(self, changed: Sequence[tuple[Segment, Content | None]]) -> None:
        """Does what `save` does for many segments, in a few queries."""
        segments = [segment for segment, _before in changed]
        last_revisions = _last_revisions(segments)
        revisions = self._originals(
            [(each, before) for each, before in changed if before and each.pk not in last_revisions]
        )
        for segment, before in changed:
            segment.is_touched = True
            self._note_move(segment, before)
            self._stamp(segment)
            revision, last = self._revision_of(segment), last_revisions.get(segment.pk)
            if len(changed) == 1 and last and self._continues(last, revision.content):
                revision.pk, revision.created_at = last.pk, last.created_at
                revision.save()
            else:
                revisions.append(revision)
        self._write(segments)
        Revision.objects.bulk_create(revisions, batch_size=_ROWS_IN_A_QUERY)

    def _originals(self, first_edited: Sequence[tuple[Segment, Content]]) -> list[Revision]:
        stored = Segment.objects.filter(pk__in=[segment.pk for segment, _before in first_edited])
        words = dict(stored.values_list("pk", "words"))
        return [
            Revision(
                segment_id=segment.pk,
                document_id=self._document.pk,
                content=before,
                words=words[segment.pk],
                version=segment.edited_version,
                created_at=self._document.created_at,
            )
            for segment, before in first_edited
        ]

    def _revision_of(self, segment: Segment) -> Revision:
        return Revision(
            segment_id=segment.pk,
            document_id=self._document.pk,
            user=self._operation.user,
            content=segment.content(),
            words=segment.words,
            version=self._document.version,
        )

    def _continues(self, last: Revision, content: Content) -> bool:
        """Says whether this is more of the typing that made the last revision."""
        return (
            self._operation.kind == Operation.Kind.EDIT
            and last.user_id == self._operation.user_id
            and last.content | {"text": content["text"]} == content
            and len(content["text"]) >= _WIPED_BELOW_SHARE * len(last.content["text"])
            and timezone.now() - last.created_at < _ONE_REVISION_WITHIN
        )

    def _note_move(self, segment: Segment, before: Content | None) -> None:
        content = segment.content()
        before = before or content | {"is_deleted": True}
        if standing_text(before) != standing_text(content):
            self._operation.moved[str(segment.pk)] = {
                "before": before,
                "edited_version": segment.edited_version,
                "after": standing_text(content),
            }

    def _stamp(self, segment: Segment) -> None:
        segment.document_id, segment.corpus_id = self._document.pk, self._document.corpus_id
        segment.version = segment.edited_version = self._document.version
        segment.edited_in = self._page

    @staticmethod
    def _write(segments: Sequence[Segment]) -> None:
        Segment.objects.bulk_create(
            segments,
            batch_size=_ROWS_IN_A_QUERY,
            update_conflicts=True,
            unique_fields=["id"],
            update_fields=_SAVED_FIELDS,
        )


def _shifts_words(moved: Mapping[str, Mapping[str, Any]]) -> bool:
    """Says whether words may have gone between segments, as in a split and not in a replace-all."""
    lost: Counter[str] = Counter()
    gained: Counter[str] = Counter()
    for each in moved.values():
        before, after = standing_text(each["before"]), each["after"]
        if before is None or after is None:
            return len(moved) > 1
        lost += Counter(before.split()) - Counter(after.split())
        gained += Counter(after.split()) - Counter(before.split())
    return bool(lost & gained)


def standing_text(content: Content) -> str | None:
    """Returns the text that a segment adds to its document, or None if it is deleted."""
    return None if content["is_deleted"] else str(content["text"])


def authors(segments: Sequence[Segment]) -> dict[uuid.UUID, str]:
    """Names whoever last changed each segment. A recogniser is called Locutorio."""
    replacers = Operation.objects.filter(
        document__in={segment.document_id for segment in segments},
        kind__in=Operation.REPLACING_KINDS,
    )
    by_version = dict(replacers.values_list("version", "user__username"))
    by_segment = {
        key: last.user.username for key, last in _last_revisions(segments).items() if last.user
    }
    return {
        segment.pk: by_version.get(segment.edited_version, by_segment.get(segment.pk))
        or "Locutorio"
        for segment in segments
    }


def removed_by_people(document: Document) -> SegmentQuerySet:
    """Returns the segments that someone chose to delete, but none that were merely replaced."""
    replacing = document.operations.filter(kind__in=Operation.REPLACING_KINDS).values("version")
    removed = document.segments.filter(is_deleted=True, is_touched=True)
    return removed.exclude(edited_version__in=replacing)


def _last_revisions(segments: Sequence[Segment]) -> dict[uuid.UUID, Revision]:
    revisions = Revision.objects.filter(segment__in=[segment.pk for segment in segments])
    latest = revisions.order_by("segment_id", "-pk").distinct("segment_id")
    return {each.segment_id: each for each in latest.select_related("user").defer("words")}
