"""Cuts a transcript's timed words into subtitles. No word is ever changed or left out."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from recognizer.speech.exchange import Cue, Script
from recognizer.speech.publishing._cutting import Cutter, Token
from recognizer.speech.publishing._limits import SubtitleLimits, milliseconds
from recognizer.speech.publishing._timing import Speech, showing_times

# No subtitle waits through a pause as long as this.
_LONG_PAUSE_MS = 2000
# Cues that overlap by less than this are one after the other, with untidy edges.
_CROSSTALK_SECONDS = 0.5


@dataclass(frozen=True)
class Subtitle:
    """Some lines of one speaker's, and when they are on screen."""

    start_ms: int
    end_ms: int
    lines: Sequence[str]
    speaker: str = ""
    #: The index of the transcript's cue that its first word comes from.
    source: int = 0

    @property
    def text(self) -> str:
        return " ".join(self.lines)

    def as_cue(self) -> Cue:
        """Returns it as the writers of SRT and WebVTT take it."""
        return Cue(self.start_ms / 1000, self.end_ms / 1000, "\n".join(self.lines), self.speaker)


def cut_subtitles(
    script: Script, limits: SubtitleLimits, shot_seconds: Sequence[float] = ()
) -> list[Subtitle]:
    """Returns a transcript as subtitles, in order of time. `shot_seconds` are its shot changes.

    Where the speech leaves no way to keep a limit, it is broken, and `faults_of` says so.
    """
    shots_ms = sorted(map(milliseconds, shot_seconds))
    subtitles = [
        subtitle
        for lane in _lanes(script.cues)
        for subtitle in _subtitles_of(_tokens(script.cues, lane), script, limits, shots_ms)
    ]
    return sorted(subtitles, key=lambda subtitle: subtitle.start_ms)


def _lanes(cues: Sequence[Cue]) -> list[list[int]]:
    """Sorts the cues' indexes into lanes, in each of which only one person speaks at a time."""
    lanes: list[list[int]] = []
    for index, cue in sorted(enumerate(cues), key=lambda each: each[1].start_seconds):
        if not cue.text.split():
            continue
        for lane in lanes:
            if cues[lane[-1]].end_seconds - cue.start_seconds < _CROSSTALK_SECONDS:
                lane.append(index)
                break
        else:
            lanes.append([index])
    return lanes


def _tokens(cues: Sequence[Cue], lane: Sequence[int]) -> list[Token]:
    tokens, reached_ms = [], 0
    for index in lane:
        for text, start, end in _timed_words(cues[index]):
            start_ms = max(milliseconds(start), reached_ms)
            reached_ms = max(milliseconds(end), start_ms)
            tokens.append(Token(text, start_ms, reached_ms, index))
    return tokens


def _timed_words(cue: Cue) -> list[tuple[str, float, float]]:
    """Returns a cue's words. Without times of their own, they share the cue's by their lengths."""
    texts = cue.text.split()
    if texts == [word.text for word in cue.words]:
        return [(word.text, word.start_seconds, word.end_seconds) for word in cue.words]
    offsets = list(itertools.accumulate((len(text) + 1 for text in texts), initial=0))
    pace = (cue.end_seconds - cue.start_seconds) / offsets[-1]
    times = [cue.start_seconds + pace * offset for offset in offsets]
    return list(zip(texts, times, times[1:], strict=False))


def _passages(tokens: Sequence[Token], cues: Sequence[Cue]) -> Iterator[tuple[list[Token], float]]:
    """Yields each run of one speaker's with no long pause, and when the next one starts."""
    passage = [tokens[0]]
    for before, token in itertools.pairwise(tokens):
        is_other_speaker = cues[token.source].speaker != cues[before.source].speaker
        if is_other_speaker or token.start_ms - before.end_ms >= _LONG_PAUSE_MS:
            yield passage, token.start_ms
            passage = []
        passage.append(token)
    yield passage, math.inf


def _subtitles_of(
    tokens: Sequence[Token], script: Script, limits: SubtitleLimits, shots_ms: Sequence[int]
) -> Iterator[Subtitle]:
    pieces = [
        lines
        for passage, next_ms in _passages(tokens, script.cues)
        for lines in Cutter(passage, next_ms, script.language, limits, shots_ms).subtitles()
    ]
    texts = [tuple(" ".join(token.text for token in line) for line in lines) for lines in pieces]
    speeches = [
        Speech(lines[0][0].start_ms, lines[-1][-1].end_ms, limits.needed_ms(len(" ".join(text))))
        for lines, text in zip(pieces, texts, strict=True)
    ]
    last_ms = max(milliseconds(script.seconds), tokens[-1].end_ms)
    times = showing_times(speeches, limits, shots_ms, last_ms)
    for lines, text, (start_ms, end_ms) in zip(pieces, texts, times, strict=True):
        source = lines[0][0].source
        yield Subtitle(start_ms, end_ms, text, script.cues[source].speaker, source)
