"""Every change to a document's segments goes through a `Change`, which versions and records it."""

import contextlib
import datetime as dt
from collections.abc import Iterable, Iterator

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from webapp.core.announcements import announce
from webapp.corpora.models import Document, Revision, Segment, SegmentQuerySet

# Autosave follows every pause in typing, and history would be unreadable with each of them.
_ONE_REVISION_WITHIN = dt.timedelta(seconds=20)


@contextlib.contextmanager
def changing(document: Document, user: User | None = None, page: str = "") -> Iterator["Change"]:
    with transaction.atomic():
        rows = Document.objects.filter(pk=document.pk)
        document.version = rows.select_for_update(no_key=True).get().version + 1
        rows.update(version=document.version)
        yield Change(document, user, page)
        message = {"type": "document", "id": document.pk, "version": document.version}
        announce(message, corpus_id=document.corpus_id)


class Change:
    def __init__(self, document: Document, user: User | None, page: str) -> None:
        self._document, self._user, self._page = document, user, page

    def add(self, segments: Iterable[Segment]) -> None:
        """A recogniser's or an import's. They enter history when someone first changes them."""
        Segment.objects.bulk_create(
            [self._stamped(segment) for segment in segments], batch_size=500
        )

    def update_quietly(self, segments: SegmentQuerySet, **fields: object) -> None:
        """For what is no reason for a conflict with someone who is typing."""
        segments.update(**fields, version=self._document.version)

    def discard(self, segments: SegmentQuerySet) -> None:
        self.overwrite(segments, is_deleted=True)

    def overwrite(self, segments: SegmentQuerySet, **fields: object) -> None:
        """A recogniser's, which someone who is typing must be told of."""
        self.update_quietly(segments, **fields, edited_version=self._document.version, edited_in="")

    def clear(self, segments: SegmentQuerySet) -> None:
        """What a person worked on goes through history, from which it can be brought back."""
        for segment in segments.standing().filter(is_touched=True):
            before, segment.is_deleted = segment.content(), True
            self.save(segment, before)
        self.discard(segments.standing())

    def save(self, segment: Segment, before: dict[str, object] | None) -> None:
        """A person's. `before` is its content until now, or None if it is new."""
        segment.is_touched = True
        self._stamped(segment).save(force_insert=before is None)
        if not (last := segment.revisions.first()) and before:
            made_at = self._document.created_at
            segment.revisions.create(document=self._document, content=before, created_at=made_at)
        content = segment.content()
        if last and self._continues(last, content):
            segment.revisions.filter(pk=last.pk).update(content=content)
        else:
            segment.revisions.create(document=self._document, user=self._user, content=content)

    def _continues(self, last: Revision, content: dict[str, object]) -> bool:
        is_typing = last.content | {"text": content["text"]} == content
        # Wiping out a stretch of text is what one most wants to get back.
        is_loss = len(str(content["text"])) < 0.8 * len(last.content["text"])
        is_recent = timezone.now() - last.created_at < _ONE_REVISION_WITHIN
        return bool(last.user == self._user and is_typing and is_recent and not is_loss)

    def _stamped(self, segment: Segment) -> Segment:
        segment.document_id, segment.corpus_id = self._document.pk, self._document.corpus_id
        segment.version = segment.edited_version = self._document.version
        segment.edited_in = self._page
        return segment
