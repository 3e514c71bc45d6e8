"""A text line's words, which say how much of it is a person's and how much the recogniser's.

Each word has a `confidence`, and may say how many of its characters a person has `validated`,
counting the space after it. The last word with any is where the recogniser's suggestion begins.
The editor's `text.js` reads and writes the same form.
"""

import re
import statistics
from collections.abc import Mapping, Sequence
from typing import Any

from recognizer.handwriting import ReadWord
from recognizer.handwriting.exchange import Review
from webapp.corpora.models import Segment

#: A segment's `text`, `words` and `confidence`.
TextFields = dict[str, Any]

_WORD = re.compile(r"\S+")


def as_read(words: Sequence[ReadWord]) -> TextFields:
    """Returns the fields of a line that the recogniser has read, and nobody has validated."""
    return _fields([{"word": word.text, "confidence": word.confidence} for word in words])


def as_typed(text: str, claimed_words: Sequence[Any] = ()) -> TextFields:
    """Returns the fields of a line that a person has written.

    `claimed_words` is what their editor says of each word. A word about which it says nothing
    sound is taken for the person's own.
    """
    tokens = text.split()
    return _fields(list(map(_checked_word, tokens, [*claimed_words, *[None] * len(tokens)])))


def as_reviewed(text: str, review: Review) -> TextFields:
    """Returns the fields of a line as it was when `review_of` described it."""
    words = []
    for token, confidence in zip(_WORD.finditer(text), review.word_confidences, strict=True):
        word = {"word": token[0], "confidence": confidence}
        if (validated := review.validated_characters - token.start()) > 0:
            word["validated"] = min(validated, len(token[0]) + 1)
        words.append(word)
    return _fields(words)


def review_of(line: Segment) -> Review:
    """Returns what an export must say of a line to bring back its state, prefix and doubts."""
    words = as_typed(line.text, line.words)["words"]
    prefix_ends = (
        token.start() + word["validated"]
        for token, word in zip(_WORD.finditer(line.text), words, strict=True)
        if "validated" in word
    )
    return Review(
        status=line.status,
        validated_characters=min(max(prefix_ends, default=0), len(line.text)),
        word_confidences=tuple(word["confidence"] for word in words),
        model_version=line.model_version,
    )


def _checked_word(token: str, claimed: Any) -> dict[str, Any]:
    match claimed:
        case {"word": text, "confidence": int() | float() as confidence} if (
            text == token and 0 <= confidence <= 1
        ):
            word = {"word": token, "confidence": confidence}
            if type(count := claimed.get("validated")) is int and count > 0:
                word["validated"] = min(count, len(token) + 1)
            return word
    return {"word": token, "confidence": 1, "validated": len(token)}


def _fields(words: Sequence[Mapping[str, Any]]) -> TextFields:
    return {
        "text": " ".join(word["word"] for word in words),
        "words": words,
        "confidence": statistics.fmean([word["confidence"] for word in words] or [0]),
    }
