"""Keeping word times through a person's edits."""

import uuid
from collections.abc import Sequence

from recognizer.speech import Word
from recognizer.speech.dictation import edited_words
from webapp.corpora.models import Segment


def carry_words(segments: Sequence[Segment]) -> None:
    """Gives each edited segment timed words that match its new text.

    A split or a merge edits both of its segments, and each word goes to the one that has its time.
    """
    reworded = [
        segment
        for segment in segments
        if not segment.is_deleted and segment.text.split() != [w["word"] for w in segment.words]
    ]
    known: dict[uuid.UUID, set[Word]] = {segment.pk: set() for segment in reworded}
    for source in segments if reworded else ():
        for word in map(Word.from_json, source.words):
            middle = (word.start_seconds + word.end_seconds) / 2
            candidates = reworded if source.is_deleted else [source, *reworded]
            home = next((s for s in candidates if s.start <= middle <= s.end), source)
            if home.pk in known:
                known[home.pk].add(word)
                if not home.model_version:
                    home.model_version = source.model_version
                    home.language = home.language or source.language
    for segment in reworded:
        words = sorted(known[segment.pk], key=lambda word: (word.start_seconds, word.end_seconds))
        segment.set_words(edited_words(words, segment.text.split(), segment.start, segment.end))
