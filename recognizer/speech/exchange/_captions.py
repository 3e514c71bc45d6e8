"""Turns what subtitles show into what is said, once.

Rolling captions, such as YouTube's and live television's, show each line again above the next.
Others grow a word at a time, or repeat a line to highlight each of its words in turn.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from recognizer.speech.exchange._cues import Cue

# Nobody can read a caption this short, or notice such a gap between two.
_INSTANT_SECONDS = 0.05
_MAX_ROLLING_LINES = 4


class ShownWord(NamedTuple):
    """A word of a caption."""

    text: str
    speaker: str
    starts_line: bool


@dataclass(frozen=True)
class Caption:
    """What is on the screen for a while."""

    start_seconds: float
    end_seconds: float
    words: Sequence[ShownWord]
    #: As the file has it, with its tags.
    markup: str


def spoken_cues(captions: Sequence[Caption]) -> list[Cue]:
    """Returns a cue for each voice in each caption, without what rolling captions repeat."""
    captions = [caption for caption in captions if caption.words]
    return [
        Cue(said.start_seconds, said.end_seconds, " ".join(word.text for word in words), speaker)
        for said in (_unrolled(captions) if _is_rolling(captions) else captions)
        for speaker, words in itertools.groupby(said.words, lambda word: word.speaker)
    ]


def _is_rolling(captions: Sequence[Caption]) -> bool:
    """Judges the whole file, since people also repeat themselves in ordinary subtitles."""
    signs = sum(itertools.starmap(_sign_of_rolling, itertools.pairwise(captions)))
    return signs >= max(1, len(captions) / 3)


def _sign_of_rolling(before: Caption, caption: Caption) -> float:
    if not (carried := _carried_count(before, caption)):
        return 0
    if carried < len(caption.words):
        # A line that grows may be somebody who starts a sentence again.
        return 1 if caption.words[carried].starts_line else 0.5
    is_flash = caption.end_seconds - caption.start_seconds < _INSTANT_SECONDS
    is_highlight = carried == len(before.words) and caption.markup != before.markup
    return is_flash or is_highlight


def _carried_count(before: Caption, caption: Caption) -> int:
    """Returns how many of a caption's first words are the last lines of the one before it."""
    shown, words = ([word.text for word in each.words] for each in (before, caption))
    line_starts = [place for place, word in enumerate(before.words) if word.starts_line]
    follows_at_once = caption.start_seconds - before.end_seconds < _INSTANT_SECONDS
    for start in line_starts[-_MAX_ROLLING_LINES:]:
        count = len(shown) - start
        if words[:count] != shown[start:]:
            continue
        is_above_new_line = count < len(words) and caption.words[count].starts_line
        has_other_voice = caption.words[0].speaker not in ("", before.words[start].speaker)
        if (follows_at_once or is_above_new_line) and not has_other_voice:
            return count
    return 0


def _unrolled(captions: Sequence[Caption]) -> Iterator[Caption]:
    current = captions[0]
    for before, caption in itertools.pairwise(captions):
        fresh = caption.words[_carried_count(before, caption) :]
        if fresh and fresh[0].starts_line:
            yield current
            current = replace(caption, words=fresh)
        elif fresh or caption.end_seconds - caption.start_seconds >= _INSTANT_SECONDS:
            end = max(current.end_seconds, caption.end_seconds)
            current = replace(current, end_seconds=end, words=[*current.words, *fresh])
    yield current
