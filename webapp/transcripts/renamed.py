"""Segments whose speaker a person has named, and whose words are still a recogniser's.

Naming the speakers is often the first thing done, and must not shut out a better engine.
"""

from collections.abc import Sequence

from django.db.models import Prefetch

from recognizer.speech import Word
from webapp.corpora.history import Change
from webapp.corpora.models import Revision, Segment, SegmentQuerySet


def only_renamed(segments: SegmentQuerySet) -> list[Segment]:
    """Lists the recognised segments in which people have changed nothing but the speaker."""

    def has_only_other_speakers(segment: Segment) -> bool:
        contents = [each.content | {"speaker": ""} for each in segment.revisions.all()]
        return len(contents) > 1 and all(content == contents[0] for content in contents)

    candidates = segments.standing().filter(is_touched=True, status=Segment.Status.PENDING)
    histories = Prefetch("revisions", Revision.objects.defer("words"))
    recognised = candidates.exclude(model_version="").defer("search").prefetch_related(histories)
    return list(filter(has_only_other_speakers, recognised))


def reword(change: Change, renamed: Sequence[Segment], heard: Sequence[Segment]) -> None:
    """Gives each renamed segment the words that are now heard in its time, if there are any."""
    words = [(Word.from_json(word), source) for source in heard for word in source.words]
    for segment in renamed:
        own = [
            (word, source)
            for word, source in words
            if segment.start <= (word.start_seconds + word.end_seconds) / 2 < segment.end
        ]
        if own:
            segment.set_words([word for word, _source in own])
            change.overwrite(
                Segment.objects.filter(pk=segment.pk),
                **{name: getattr(segment, name) for name in ("text", "words", "confidence")},
                **{name: getattr(own[0][1], name) for name in ("model_version", "language")},
            )
