"""Keeping word times through a person's edits."""

import uuid
from collections.abc import Sequence

from recognizer.speech import Word
from recognizer.speech.dictation import edited_words
from webapp.corpora.models import Segment


def carry_words(segments: Sequence[Segment]) -> None:
    """A split or a merge arrives as edits of both segments, and words go where their time is."""
    standing = [segment for segment in segments if not segment.is_deleted]
    old: dict[uuid.UUID, list[Word]] = {segment.pk: [] for segment in segments}
    for segment in segments:
        for word in map(Word.from_json, segment.words):
            middle = (word.start_seconds + word.end_seconds) / 2
            candidates = standing if segment.is_deleted else [segment, *standing]
            home = next((s for s in candidates if s.start <= middle <= s.end), segment)
            old[home.pk].append(word)
            if not home.model_version:
                home.model_version, home.language = segment.model_version, segment.language
    for segment in standing:
        if (tokens := segment.text.split()) != [word["word"] for word in segment.words]:
            words = sorted(
                set(old[segment.pk]), key=lambda word: (word.start_seconds, word.end_seconds)
            )
            segment.set_words(edited_words(words, tokens, segment.start, segment.end))
