"""Saving what an editor sends. An edit changes one segment; an operation is one or more edits."""

import statistics
import uuid
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import LANGUAGES
from recognizer.speech.exchange import MAX_CUE_CHARACTERS, MAX_SPEAKER_CHARACTERS, MIN_CUE_SECONDS
from webapp.accounts.access import require
from webapp.corpora import access, restoring
from webapp.corpora.history import Content, changing, lock
from webapp.corpora.models import Document, Operation, Revision, Segment

#: Enough to rename a speaker throughout the longest recording, or to undo its import.
MAX_EDITS = 20_000
MAX_PAGE_CHARACTERS = 40
_LATEST_SECONDS = 1e6
_LATEST_VERSION = 2**31 - 1
_TYPES: Mapping[str, tuple[type, ...]] = {
    "start": (int, float),
    "end": (int, float),
    "speaker": (str,),
    "text": (str,),
    "language": (str,),
    "labels": (dict, type(None)),
    "status": (str,),
    "is_deleted": (bool,),
}


class ConflictError(Exception):
    """Someone else changed these segments after the editor read them.

    `reversals` are what else must change if the person insists on their own version.
    """

    def __init__(
        self, segments: Sequence[Segment], reversals: Sequence[restoring.Reversal] = ()
    ) -> None:
        self.segments = segments
        self.reversals = reversals


@dataclass(frozen=True)
class Edit:
    """New values for some fields of one segment."""

    id: uuid.UUID
    #: The segment's version as the person saw it.
    version: int
    #: A name that a program may give itself, so that it never conflicts with its own edits.
    page: str
    fields: Mapping[str, Any]
    #: What the editor knows of the text's words, unchecked, for the kinds of document that ask.
    words: Any = None

    def is_stale(self, segment: Segment) -> bool:
        """Says whether someone else has edited the segment since the person saw it."""
        is_own = bool(self.page) and segment.edited_in == self.page
        return segment.edited_version > self.version and not is_own

    def is_true_of(self, segment: Segment | None) -> bool:
        """Says whether the segment already has these values."""
        return segment is not None and self.fields.items() <= segment.content().items()


@dataclass(frozen=True)
class Draft:
    """An operation as an editor sends it."""

    edits: Sequence[Edit]
    #: An operation with an id is saved once, however often it is sent.
    id: uuid.UUID | None = None
    #: It is an undo, a redo or a restore.
    is_return: bool = False
    #: The import that it undoes or redoes.
    import_id: uuid.UUID | None = None

    @classmethod
    def from_json(cls, body: Any) -> "Draft":
        """Reads a request's body, or raises `InputError`."""
        try:
            edits = [_edit_from_json(edit) for edit in body["edits"]]
            key = uuid.UUID(body["id"]) if body.get("id") else None
            import_key = uuid.UUID(body["import"]) if body.get("import") else None
        except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
            raise InputError(_("The edit is malformed.")) from None
        if len(edits) > MAX_EDITS:
            message = _("One action may change up to %(limit)s segments.")
            raise InputError(message % {"limit": MAX_EDITS})
        if not 0 < len({edit.id for edit in edits}) == len(edits):
            raise InputError(_("The edit is malformed."))
        return cls(edits, key, body.get("is_return") is True, import_key)


@dataclass(frozen=True)
class Saved:
    """An operation's segments as they are now."""

    segments: Sequence[Segment]
    #: The version that the operation made, or None if someone else had already done the same.
    version: int | None


def save_operation(
    document: Document,
    user: User,
    draft: Draft,
    settle: Callable[[Sequence[Segment]], None],
    approval_covers: Sequence[str] = ("start", "end", "text", "labels"),
) -> Saved:
    """Saves all of a draft's edits, or raises `InputError` or `ConflictError` and saves none.

    `settle` checks and completes the edited segments, in the order of the edits, as their kind of
    document needs. An annotator who changes a field in `approval_covers` withdraws its approval.
    """
    with transaction.atomic():
        lock(document)
        stored = Segment.objects.defer("search").in_bulk([edit.id for edit in draft.edits])
        require(all(segment.document_id == document.pk for segment in stored.values()))
        present = [stored[edit.id] for edit in draft.edits if edit.id in stored]
        if draft.id and (done := Operation.objects.defer("moved").filter(pk=draft.id).first()):
            require(done.document_id == document.pk)
            return Saved(present, done.version)
        stale = [stored[e.id] for e in draft.edits if e.id in stored and e.is_stale(stored[e.id])]
        if not stale:
            return _save(document, user, draft, stored, settle, approval_covers)
        if all(edit.is_true_of(stored.get(edit.id)) for edit in draft.edits):
            return Saved(present, None)
        seen_versions = {str(edit.id): edit.version for edit in draft.edits}
        raise ConflictError(stale, restoring.reversals(document, seen_versions))


def _save(
    document: Document,
    user: User,
    draft: Draft,
    stored: Mapping[uuid.UUID, Segment],
    settle: Callable[[Sequence[Segment]], None],
    approval_covers: Sequence[str],
) -> Saved:
    before = {key: segment.content() for key, segment in stored.items()}
    words_before = {key: segment.words for key, segment in stored.items()}
    segments = [stored.get(edit.id) or Segment(id=edit.id, start=0, end=0) for edit in draft.edits]
    for segment, edit in zip(segments, draft.edits, strict=True):
        _apply(segment, edit.fields)
    if draft.is_return:
        _recall_words([s for s in stored.values() if s.text != before[s.pk]["text"]])
    settle(segments)
    if not access.reviews(user, document.corpus_id):
        _withhold_approval(segments, before, user, approval_covers)

    imports = document.operations.filter(kind=Operation.Kind.IMPORT)
    imported = imports.filter(pk=draft.import_id).first() if draft.import_id else None
    kind = Operation.Kind.RETURN if draft.is_return else Operation.Kind.EDIT
    record = {"kind": Operation.Kind.IMPORT_RETURN if imported else kind}
    identity = {"id": draft.id} if draft.id else {}
    with changing(document, user, draft.edits[-1].page, **record, **identity) as change:
        swapped, edited = [], []
        for segment in segments:
            content, old = segment.content(), before.get(segment.pk)
            is_flipped = old == content | {"is_deleted": not segment.is_deleted}
            if is_flipped and imported and str(segment.pk) in imported.moved:
                segment.is_deleted = not segment.is_deleted
                swapped.append(segment)
            elif content != old:
                edited.append((segment, old))
            elif segment.words != words_before[segment.pk]:
                row = Segment.objects.filter(pk=segment.pk)
                change.update_quietly(row, words=segment.words, is_touched=True)
        change.swap(swapped)
        change.save_all(edited)
    return Saved(segments, document.version)


def _edit_from_json(edit: Any) -> Edit:
    fields = dict(edit["fields"])
    words = fields.pop("words", None)
    if any(type(value) not in _TYPES[name] for name, value in fields.items()):
        raise TypeError
    for name in {"speaker", "text"} & set(fields):
        fields[name] = plain_line(fields[name])
    page = plain_line(edit.get("page", ""))[:MAX_PAGE_CHARACTERS]
    version = min(max(int(edit["version"]), 0), _LATEST_VERSION)
    return Edit(uuid.UUID(edit["id"]), version, page, fields, words)


def _apply(segment: Segment, fields: Mapping[str, Any]) -> None:
    languages = ("", segment.language, *LANGUAGES.names())
    for name, value in fields.items():
        setattr(segment, name, value)
    if not 0 <= segment.start <= segment.end - MIN_CUE_SECONDS / 2 < _LATEST_SECONDS:
        raise InputError(_("A segment must end after it starts."))
    if len(segment.text) > MAX_CUE_CHARACTERS or len(segment.speaker) > MAX_SPEAKER_CHARACTERS:
        raise InputError(
            _("A segment may have up to %(limit)s characters.") % {"limit": MAX_CUE_CHARACTERS}
        )
    if segment.status not in Segment.Status.values or fields.get("language", "") not in languages:
        raise InputError(_("The edit is malformed."))
    segment.start, segment.end = round(segment.start, 3), round(segment.end, 3)


def _recall_words(segments: Sequence[Segment]) -> None:
    """Gives segments that return to an earlier text the words that they had then."""
    for segment in segments:
        earlier = segment.revisions.filter(content__text=segment.text).exclude(words=[]).first()
        if earlier:
            segment.words = earlier.words
            segment.confidence = statistics.fmean(word["confidence"] for word in earlier.words)


def _withhold_approval(
    segments: Sequence[Segment],
    before: Mapping[uuid.UUID, Content],
    annotator: User,
    covered: Sequence[str],
) -> None:
    """Lets an annotator's segments be approved only in a form that a reviewer has approved."""

    def is_alike(content: Content, segment: Segment) -> bool:
        return all(content[name] == getattr(segment, name) for name in covered)

    def was_so(segment: Segment) -> bool:
        old = before.get(segment.pk)
        return old is not None and old["status"] == segment.status and is_alike(old, segment)

    claimed = [s for s in segments if s.status == Segment.Status.APPROVED and not was_so(s)]
    by_others = Revision.objects.filter(segment__in=[s.pk for s in claimed]).exclude(user=annotator)
    past = defaultdict(list)
    for key, content in by_others.values_list("segment", "content"):
        past[key].append(content)
    for segment in claimed:
        last_verdict = next((c["status"] for c in past[segment.pk] if is_alike(c, segment)), None)
        if last_verdict != Segment.Status.APPROVED:
            segment.status = Segment.Status.CORRECTED
