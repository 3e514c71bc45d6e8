"""Saving what an editor sends: a batch of changes to segments, all of them or none."""

import uuid
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.speech.exchange import MAX_CUE_CHARACTERS, MAX_SPEAKER_CHARACTERS, MIN_CUE_SECONDS
from webapp.accounts.access import require
from webapp.corpora import access
from webapp.corpora.history import changing
from webapp.corpora.models import Document, Segment

MAX_EDITS = 500
_LATEST_SECONDS = 1e6
_TYPES: Mapping[str, tuple[type, ...]] = {
    "start": (int, float),
    "end": (int, float),
    "speaker": (str,),
    "text": (str,),
    "labels": (dict, type(None)),
    "status": (str,),
    "is_deleted": (bool,),
}


class ConflictError(Exception):
    """Someone else changed these segments after the editor read them."""

    def __init__(self, segments: Sequence[Segment]) -> None:
        self.segments = segments


@dataclass(frozen=True)
class Edit:
    id: uuid.UUID
    #: Of the segment as the person saw it.
    version: int
    #: The open page in which it was made.
    page: str
    fields: Mapping[str, Any]
    #: What the editor knows of the text's words, unchecked, for the kinds of document that ask.
    words: Any = None

    @classmethod
    def from_json(cls, edit: Any) -> "Edit":
        try:
            fields = dict(edit["fields"])
            words = fields.pop("words", None)
            if any(type(value) not in _TYPES[name] for name, value in fields.items()):
                raise TypeError
            for name in {"speaker", "text"} & set(fields):
                fields[name] = plain_line(fields[name])
            page = plain_line(edit["page"])[:40]
            return cls(uuid.UUID(edit["id"]), int(edit["version"]), page, fields, words)
        except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
            raise InputError(_("The edit is malformed.")) from None

    def conflicts_with(self, segment: Segment) -> bool:
        is_stale = segment.edited_version > self.version and not (
            self.page and segment.edited_in == self.page
        )
        return is_stale and not self.fields.items() <= segment.content().items()


def save_edits(
    document: Document,
    user: User,
    edits: Sequence[Edit],
    settle: Callable[[Sequence[Segment]], None],
) -> list[Segment]:
    """`settle` checks and completes the edited segments, as their kind of document needs."""
    if not 0 < len({edit.id for edit in edits}) == len(edits) <= MAX_EDITS:
        raise InputError(_("The edit is malformed."))
    can_approve = access.reviews(user, document.corpus_id)
    with changing(document, user, edits[-1].page) as change:
        stored = Segment.objects.defer("search").in_bulk([edit.id for edit in edits])
        require(all(segment.document_id == document.pk for segment in stored.values()))
        if stale := [
            stored[e.id] for e in edits if e.id in stored and e.conflicts_with(stored[e.id])
        ]:
            raise ConflictError(stale)
        before = {key: segment.content() for key, segment in stored.items()}
        words_before = {key: segment.words for key, segment in stored.items()}
        segments = [stored.get(edit.id) or Segment(id=edit.id, start=0, end=0) for edit in edits]
        for segment, edit in zip(segments, edits, strict=True):
            _apply(segment, edit.fields, can_approve=can_approve)
        settle(segments)
        for segment in segments:
            if segment.content() != before.get(segment.pk):
                change.save(segment, before.get(segment.pk))
            elif segment.words != words_before[segment.pk]:
                change.update_quietly(
                    Segment.objects.filter(pk=segment.pk), words=segment.words, is_touched=True
                )
    return segments


def _apply(segment: Segment, fields: Mapping[str, Any], *, can_approve: bool) -> None:
    before = segment.content()
    for name, value in fields.items():
        setattr(segment, name, value)
    if not 0 <= segment.start <= segment.end - MIN_CUE_SECONDS / 2 < _LATEST_SECONDS:
        raise InputError(_("A segment must end after it starts."))
    if len(segment.text) > MAX_CUE_CHARACTERS or len(segment.speaker) > MAX_SPEAKER_CHARACTERS:
        raise InputError(
            _("A segment may have up to %(limit)s characters.") % {"limit": MAX_CUE_CHARACTERS}
        )
    if segment.status not in Segment.Status.values:
        raise InputError(_("The edit is malformed."))
    segment.start, segment.end = round(segment.start, 3), round(segment.end, 3)
    if (
        segment.status == Segment.Status.APPROVED
        and segment.content() != before
        and not can_approve
    ):
        segment.status = Segment.Status.CORRECTED
