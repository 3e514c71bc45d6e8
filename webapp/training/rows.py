"""A corpus's checked segments as training rows, and what they add up to."""

import hashlib
import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.db.models import Q

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech.hmm import pronunciations, words_of
from webapp.corpora.models import Corpus, Segment, SegmentQuerySet
from webapp.training.models import Snapshot

_KINDS = {Snapshot.Medium.SPEECH: "transcripts", Snapshot.Medium.HANDWRITING: "manuscripts"}
_MUTE_WORDS_LISTED = 20
_NUMBERED_SPEAKER = re.compile(r"((Speaker|Hablante) \d+)?")


@dataclass
class Row:
    """One clip or line of a snapshot, with its text."""

    #: A speaker or a writer.
    person: str
    language: str
    split: str
    text: str
    seconds: float = 0
    segment: Segment | None = None
    #: For a call's turn: what was heard and expected, and its intent and slots.
    more_cells: Mapping[str, str] = field(default_factory=dict)


def checked_segments(corpus: Corpus, medium: str, *, is_approved_only: bool) -> SegmentQuerySet:
    """Return the segments that are approved or, if asked, also corrected or imported."""
    # A segment that was sent back, exported and imported has no history, but still has its model.
    is_unfinished = Q(revisions__isnull=False) | Q(model_version__gt="")
    is_checked = (
        Q(status=Segment.Status.APPROVED)
        if is_approved_only
        else Q(is_touched=True) & ~(Q(status=Segment.Status.PENDING) & is_unfinished)
    )
    segments = corpus.segments.standing().filter(
        is_checked, document__kind=_KINDS[Snapshot.Medium(medium)]
    )
    related = "document__recording__call", "document__manuscript", "turn"
    return (
        segments.exclude(text="")
        .select_related(*related)
        .defer("search", "words")
        .order_by("document_id", "start")
    )


def rows_of(segments: Iterable[Segment]) -> Iterator[Row]:
    """Yield each segment as a training row."""
    for segment in segments:
        document = segment.document
        turn = getattr(segment, "turn", None)
        row = Row(
            _person(segment),
            segment.language or document.language,
            document.split,
            segment.text,
            segment=segment,
        )
        is_typed = turn and turn.is_typed
        if document.kind == "transcripts" and not is_typed:
            row.seconds = segment.end - segment.start
        if turn and segment.labels:
            slots = json.dumps(segment.labels["slots"], ensure_ascii=False)
            row.more_cells = {
                "heard": " ".join(get_language(turn.language).words(turn.heard))
                if is_typed
                else turn.heard,
                "expected": turn.expected,
                "intent": segment.labels["intent"],
                "slots": slots,
            }
        yield row


def _person(segment: Segment) -> str:
    """Name who spoke or wrote a segment.

    A name is one person wherever it appears, but "Speaker 1" is another in each recording.
    """
    document = segment.document
    if document.kind == "manuscripts":
        return document.manuscript.writer or f"#{document.pk}"
    if call := document.recording.call:
        return f"caller {hashlib.sha256(call.caller.encode()).hexdigest()[:8]}"
    return (
        f"#{document.pk} {segment.speaker}".strip()
        if _NUMBERED_SPEAKER.fullmatch(segment.speaker)
        else segment.speaker
    )


def commonest_language(rows: Iterable[Row], default: str) -> str:
    """Return the code of the language that most rows are in, without its region."""
    counts = Counter(row.language.lower().partition("-")[0] for row in rows if row.language)
    return counts.most_common(1)[0][0][:10] if counts else default


def summary_of(rows: Iterable[Row], medium: str, language: str) -> dict[str, Any]:
    """Count each split's rows, seconds, people and words, and for speech the training phones."""
    by_split = defaultdict(list)
    for row in rows:
        by_split[row.split].append(row)
    splits = {
        split: {
            "rows": len(own),
            "seconds": round(sum(row.seconds for row in own)),
            "people": len({row.person for row in own}),
            "words": sum(len(row.text.split()) for row in own),
        }
        for split, own in sorted(by_split.items(), reverse=True)
    }
    if medium != Snapshot.Medium.SPEECH:
        return {"splits": splits}
    try:
        return {"splits": splits, **_phone_summary(by_split["train"], language)}
    except InputError:
        # An imported corpus may be in a language whose sounds we do not know.
        return {"splits": splits}


def _phone_summary(rows: Iterable[Row], language: str) -> dict[str, Any]:
    """Count the phones, the rarest first, and list some words that have no pronunciation."""
    spoken = (row for row in rows if row.seconds)
    words = Counter(word for row in spoken for word in words_of(row.text, language))
    phones = Counter(
        dict.fromkeys(get_language(language).allophones, 0) if language != "en" else {}
    )
    mute = []
    for word, count in words.items():
        if variants := pronunciations(word, language):
            for phone in variants[0]:
                phones[phone] += count
        else:
            mute.append(word)
    return {
        "vocabulary": len(words),
        "phones": phones.most_common()[::-1],
        "mute": mute[:_MUTE_WORDS_LISTED],
    }
