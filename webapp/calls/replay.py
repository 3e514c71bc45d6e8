"""A call's turns as its replay shows them, with the recogniser's work apart from people's."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from webapp.calls.models import Call, Turn
from webapp.corpora.models import Segment

_CORRECTED_FIELDS = ("text", "labels", "is_deleted")


@dataclass(frozen=True)
class Review:
    """What people made of a turn."""

    #: Those who changed it, in order. If nobody did, those who checked it.
    authors: list[str]
    is_deleted: bool
    #: The corrected words, or None if they were left as they were.
    text: str | None
    #: The corrected `intent` and `slots`, or None if they were left as they were.
    labels: dict[str, Any] | None


@dataclass(frozen=True)
class ReplayedTurn:
    """A turn, with what was made of it after the call."""

    turn: Turn
    #: What the wider search heard after the call. Each has its `word`, and mostly a `confidence`.
    wider_words: list[dict[str, Any]] = field(default_factory=list)
    review: Review | None = None


def replayed_turns(call: Call) -> Iterator[ReplayedTurn]:
    """Yields a call's turns, in order."""
    for turn in call.turns.select_related("segment").prefetch_related("segment__revisions__user"):
        if turn.segment:
            words = _first_words(turn.segment)
            review = _review(turn, turn.segment, " ".join(word["word"] for word in words))
            yield ReplayedTurn(turn, [] if turn.is_typed else words, review)
        else:
            yield ReplayedTurn(turn)


def _first_words(segment: Segment) -> list[dict[str, Any]]:
    """Gives the words that a segment had before anyone edited it."""
    if not (history := list(segment.revisions.all())):
        return list(segment.words)
    original = history[-1]
    return original.words or [{"word": word} for word in original.content["text"].split()]


def _review(turn: Turn, segment: Segment, first_text: str) -> Review | None:
    if not (authors := _authors(segment)):
        return None
    understood = {"intent": turn.intent, "slots": turn.slots}
    return Review(
        authors,
        segment.is_deleted,
        segment.text if segment.text != first_text else None,
        segment.labels if segment.labels != understood else None,
    )


def _authors(segment: Segment) -> list[str]:
    """Name who corrected a segment. To approve someone else's correction is not to make it."""
    correctors = []
    checkers = []
    for earlier, later in itertools.pairwise(list(segment.revisions.all())[::-1]):
        if not later.user:
            continue
        if any(earlier.content.get(name) != later.content.get(name) for name in _CORRECTED_FIELDS):
            correctors.append(later.user.username)
        else:
            checkers.append(later.user.username)
    return list(dict.fromkeys(correctors or checkers))
