"""Making and saving a manuscript's text lines, which are segments."""

import re
from collections.abc import Sequence
from typing import Any

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.handwriting import Shape
from recognizer.handwriting.exchange import MAX_LINE_CHARACTERS, MAX_LINES
from webapp.corpora.edits import Draft, Edit, Saved, save_operation
from webapp.corpora.models import Segment
from webapp.manuscripts import words
from webapp.manuscripts.models import Manuscript, Page, page_number_at
from webapp.manuscripts.shapes import kept_on_page, shape_of

_RANK = re.compile(r"[0-9a-f]{1,1000}")


def new_text_line(page: Page, index: int, shape: Shape, **fields: Any) -> Segment:
    """Returns an unsaved text line, at that place in the page's reading order."""
    start = page.first_place + 1 + index
    return Segment(start=start, end=start + 1, labels=shape.as_json(), **fields)


def save_text_lines(manuscript: Manuscript, user: User, draft: Draft) -> Saved:
    """Saves one action of a person, whole or not at all."""

    def settle(lines: Sequence[Segment]) -> None:
        pages = {page.number: page for page in manuscript.pages.exclude(image="")}
        stored = manuscript.segments.filter(pk__in=[line.pk for line in lines])
        stored_labels = dict(stored.values_list("pk", "labels"))
        for line, edit in zip(lines, draft.edits, strict=True):
            if not (page := pages.get(page_number_at(line.start))):
                raise InputError(_("The edit is malformed."))
            if line.pk not in stored_labels or line.labels != stored_labels[line.pk]:
                shape = kept_on_page(shape_of(line.labels), page)
                line.labels = shape.as_json() | _rank_in(line.labels)
            _settle_words(line, edit)
        for number in {page_number_at(line.start) for line in lines}:
            _check_room(pages[number], lines)

    # A line's `start` and `end` are only its place in the order, which an approval is not about.
    return save_operation(manuscript, user, draft, settle, approval_covers=("text", "labels"))


def _settle_words(line: Segment, edit: Edit) -> None:
    if len(line.text) > MAX_LINE_CHARACTERS:
        message = _("A segment may have up to %(limit)s characters.")
        raise InputError(message % {"limit": MAX_LINE_CHARACTERS})
    fields = words.as_typed(line.text, edit.words if isinstance(edit.words, list) else line.words)
    line.words, line.confidence = fields["words"], fields["confidence"]


def _check_room(page: Page, edited: Sequence[Segment]) -> None:
    """Refuses to add lines past the limit, since the page's export could then not be imported."""
    before = set(page.text_lines().values_list("pk", flat=True))
    standing = {e.pk for e in edited if not e.is_deleted and page_number_at(e.start) == page.number}
    after = before - {line.pk for line in edited} | standing
    if len(after) > max(len(before), MAX_LINES):
        raise InputError(_("A page may have up to %(limit)s lines.") % {"limit": MAX_LINES})


def _rank_in(labels: Any) -> dict[str, str]:
    if (rank := labels.get("rank")) is None:
        return {}
    if not (isinstance(rank, str) and _RANK.fullmatch(rank)):
        raise InputError(_("The edit is malformed."))
    return {"rank": rank}
