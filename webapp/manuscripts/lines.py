"""A manuscript's lines as segments: their shape is their `labels`.

Each of a line's words says how many of its characters a person has `validated`, counting the
space after it. The last word with any is where the machine's suggestion begins.
"""

import hashlib
import json
import statistics
from collections.abc import Mapping, Sequence
from typing import Any

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.handwriting import ReadWord, Shape
from recognizer.handwriting.exchange import MAX_LINE_CHARACTERS
from webapp.corpora.edits import Edit, save_edits
from webapp.corpora.models import Segment
from webapp.manuscripts.models import PLACES_ON_A_PAGE, Manuscript, Page


def shape_of(labels: Any) -> Shape:
    try:
        return Shape.of(labels["polygon"], labels["baseline"])
    except (KeyError, TypeError, ValueError, OverflowError):
        raise InputError(_("The edit is malformed.")) from None


def shape_hash(shape: Shape) -> str:
    return hashlib.sha256(json.dumps(shape.as_json()).encode()).hexdigest()[:32]


def new_line(page: Page, index: int, shape: Shape, **fields: Any) -> Segment:
    place = page.first_place + 1 + index
    return Segment(start=place, end=place + 1, labels=shape.as_json(), **fields)


def as_read(words: Sequence[ReadWord]) -> dict[str, Any]:
    """A segment's fields."""
    return _fields([{"word": word.text, "confidence": word.confidence} for word in words])


def as_typed(text: str) -> dict[str, Any]:
    return _fields([_word(token, None) for token in text.split()])


def save_lines(manuscript: Manuscript, user: User, edits: Sequence[Edit]) -> list[Segment]:
    def settle(segments: Sequence[Segment]) -> None:
        numbers = set(manuscript.pages.exclude(image="").values_list("number", flat=True))
        for line, edit in zip(segments, edits, strict=True):
            if line.start // PLACES_ON_A_PAGE not in numbers:
                raise InputError(_("The edit is malformed."))
            if len(line.text) > MAX_LINE_CHARACTERS:
                message = _("A segment may have up to %(limit)s characters.")
                raise InputError(message % {"limit": MAX_LINE_CHARACTERS})
            line.labels = shape_of(line.labels).as_json()
            told = edit.words if isinstance(edit.words, list) else line.words
            tokens = line.text.split()
            words = list(map(_word, tokens, [*told, *[None] * len(tokens)]))
            line.words, line.confidence = words, _fields(words)["confidence"]

    return save_edits(manuscript, user, edits, settle)


def _word(token: str, told: Any) -> dict[str, Any]:
    """A word that nothing sound is known of is taken for a person's."""
    match told:
        case {"word": word, "confidence": int() | float() as confidence} if (
            word == token and 0 <= confidence <= 1
        ):
            count = told.get("validated")
            validated = (
                {"validated": min(count, len(token) + 1)}
                if type(count) is int and count > 0
                else {}
            )
            return {"word": token, "confidence": confidence, **validated}
    return {"word": token, "confidence": 1, "validated": len(token)}


def _fields(words: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    confidence = statistics.fmean([word["confidence"] for word in words] or [0])
    return {"text": " ".join(w["word"] for w in words), "words": words, "confidence": confidence}
