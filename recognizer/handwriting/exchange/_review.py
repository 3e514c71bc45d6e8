"""How far people have checked a text line, as a note that PAGE and ALTO files can carry.

Neither format has a place for a review state or a validated prefix, so both hold this note, which
follows the syntax of Transkribus's `custom` attribute:

    locutorio {status:corrected; validated:7; confidences:1 1 0.41; model:m-1; checksum:5d2c19ab;}
"""

import re
import zlib
from dataclasses import dataclass
from urllib.parse import quote, unquote

from recognizer.files import plain_line

_STATUSES = ("pending", "corrected", "approved")
_NOTE = re.compile(r"\blocutorio\s*\{([^{}]*)\}")
_NOTE_FIELD = re.compile(r"(\w+)\s*:([^;]*)")
_MAX_MODEL_CHARACTERS = 100


@dataclass(frozen=True)
class Review:
    """What people and the recogniser have each contributed to a text line."""

    #: `pending`, `corrected` or `approved`.
    status: str
    #: The length of the prefix that a person has validated. The rest is the recogniser's.
    validated_characters: int
    #: One for each word of the text, from 0 to 1.
    word_confidences: tuple[float, ...]
    #: The model that read the line, if one did.
    model_version: str = ""


def write_review(review: Review, text: str) -> str:
    """Returns the note for a text line that reads `text`."""
    fields = {
        "status": review.status,
        "validated": review.validated_characters,
        "confidences": " ".join(map(str, review.word_confidences)),
        "model": quote(review.model_version, safe=""),
        "checksum": _checksum(text),
    }
    pairs = (f"{name}:{value};" for name, value in fields.items() if value != "")
    return f"locutorio {{{' '.join(pairs)}}}"


def read_review(notes: str, text: str) -> Review | None:
    """Finds the review of a text line among its notes.

    There is none if the text was changed after the note was written: other tools keep notes that
    they do not understand, and an approval does not hold for words that nobody approved.
    """
    if not (note := _NOTE.search(notes)):
        return None
    fields = {name: value.strip() for name, value in _NOTE_FIELD.findall(note[1])}
    try:
        review = Review(
            status=fields["status"],
            validated_characters=int(fields["validated"]),
            word_confidences=tuple(map(float, fields.get("confidences", "").split())),
            model_version=plain_line(unquote(fields.get("model", "")))[:_MAX_MODEL_CHARACTERS],
        )
    except (KeyError, ValueError):
        return None
    is_sound = (
        fields.get("checksum") == _checksum(text)
        and review.status in _STATUSES
        and 0 <= review.validated_characters <= len(text)
        and len(review.word_confidences) == len(text.split())
        and all(0 <= confidence <= 1 for confidence in review.word_confidences)
    )
    return review if is_sound else None


def _checksum(text: str) -> str:
    return f"{zlib.crc32(text.encode()):08x}"
