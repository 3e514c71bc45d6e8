"""Making and saving a manuscript's text lines, which are segments."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.handwriting import Shape
from recognizer.handwriting.exchange import MAX_LINE_CHARACTERS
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
    """Saves a person's edits, all of them or none."""

    def settle(lines: Sequence[Segment]) -> None:
        pages = {page.number: page for page in manuscript.pages.exclude(image="")}
        for line, edit in zip(lines, draft.edits, strict=True):
            _settle(line, edit, pages)

    return save_operation(manuscript, user, draft, settle)


def _settle(line: Segment, edit: Edit, pages: Mapping[int, Page]) -> None:
    """Checks an edited line, and works out the fields that follow from the edit."""
    if not (page := pages.get(page_number_at(line.start))):
        raise InputError(_("The edit is malformed."))
    if len(line.text) > MAX_LINE_CHARACTERS:
        message = _("A segment may have up to %(limit)s characters.")
        raise InputError(message % {"limit": MAX_LINE_CHARACTERS})
    shape = shape_of(line.labels)
    if "labels" in edit.fields:
        line.labels = kept_on_page(shape, page).as_json() | _rank_in(line.labels)
    fields = words.as_typed(line.text, edit.words if isinstance(edit.words, list) else line.words)
    line.words, line.confidence = fields["words"], fields["confidence"]


def _rank_in(labels: Any) -> dict[str, str]:
    if (rank := labels.get("rank")) is None:
        return {}
    if not (isinstance(rank, str) and _RANK.fullmatch(rank)):
        raise InputError(_("The edit is malformed."))
    return {"rank": rank}
