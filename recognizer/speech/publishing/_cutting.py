"""Divides what one speaker says into subtitles, and each of those into lines.

Every way of dividing it has a cost, and dynamic programming finds the cheapest. The limits on
lines and on duration are never traded against anything, unless a single word breaks them.
"""

import bisect
import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from recognizer.speech.publishing._breaks import AFTER_SENTENCE, break_cost
from recognizer.speech.publishing._limits import SubtitleLimits, milliseconds

# These are on the scale of `break_cost`.
_COST_OF_A_SUBTITLE = 3.0
_COST_OF_A_LINE = 0.5
_COST_OF_UNEVEN_LINES = 3.0
_COST_OF_A_SENTENCE_END_INSIDE = 4.0
_COST_OF_A_SHOT_CHANGE_INSIDE = 4.0
_COST_OF_A_SECOND_OF_PAUSE_INSIDE = 5.0
_COST_OF_A_SECOND_TOO_FEW = 10.0
_LINE_BREAK_WEIGHT = 0.6
# Ordinary speech has gaps as long as this between its words.
_UNNOTICED_PAUSE_MS = 150


class Token(NamedTuple):
    """A word to show. Those of a passage are in order of time, and none overlaps the next."""

    text: str
    start_ms: int
    end_ms: int
    #: The index of the transcript's cue that it comes from.
    source: int


#: A subtitle's words, line by line.
Lines = list[Sequence[Token]]


class Cutter:
    """Cuts one passage, which is one speaker's words with no long pause among them."""

    def __init__(
        self,
        tokens: Sequence[Token],
        next_speech_ms: float,
        language: str,
        limits: SubtitleLimits,
        shots_ms: Sequence[int],
    ) -> None:
        self._tokens = tokens
        self._limits = limits
        self._starts_ms = [*(token.start_ms for token in tokens), next_speech_ms]
        self._offsets = list(itertools.accumulate((len(t.text) + 1 for t in tokens), initial=0))
        pairs = list(itertools.pairwise(tokens))
        # Item n of these two is about the place just before token n.
        self._break_costs = [0.0, *(break_cost(a.text, b.text, language) for a, b in pairs), 0.0]
        joins = (
            self._cost_of_joining(*pair, cost == AFTER_SENTENCE, shots_ms)
            for pair, cost in zip(pairs, self._break_costs[1:], strict=False)
        )
        self._join_costs_so_far = list(itertools.accumulate(joins, initial=0.0))

    def subtitles(self) -> list[Lines]:
        """Returns the cheapest division of the passage."""
        # For each number of tokens: the least that they cost, and their last subtitle's line edges.
        best: list[tuple[float, tuple[int, ...]]] = [(0.0, ())]
        for end in range(1, len(self._tokens) + 1):
            options = []
            for start in reversed(range(end)):
                if start < end - 1 and not self._could_fit(start, end):
                    break
                layout_cost, edges = self._layout(start, end)
                options.append((best[start][0] + layout_cost + self._cost(start, end), edges))
            best.append(min(options))
        subtitles, end = [], len(self._tokens)
        while end:
            edges = best[end][1]
            subtitles.append([self._tokens[a:b] for a, b in itertools.pairwise(edges)])
            end = edges[0]
        return subtitles[::-1]

    def _width(self, start: int, end: int) -> int:
        return self._offsets[end] - self._offsets[start] - 1

    def _could_fit(self, start: int, end: int) -> bool:
        limits = self._limits
        spoken_ms = self._tokens[end - 1].end_ms - self._tokens[start].start_ms
        most_characters = min(
            limits.lines * (limits.line_characters + 1) - 1,
            limits.max_seconds * limits.characters_per_second,
        )
        return self._width(start, end) <= most_characters and spoken_ms <= limits.max_seconds * 1000

    def _cost(self, start: int, end: int) -> float:
        """Returns the cost of these tokens as one subtitle, apart from that of its lines."""
        limits = self._limits
        needed_ms = limits.needed_ms(self._width(start, end)) + milliseconds(limits.gap_seconds)
        lacking_ms = max(needed_ms - (self._starts_ms[end] - self._starts_ms[start]), 0)
        joins = self._join_costs_so_far[end - 1] - self._join_costs_so_far[start]
        haste = _COST_OF_A_SECOND_TOO_FEW * lacking_ms / 1000
        return _COST_OF_A_SUBTITLE + self._break_costs[end] + joins + haste

    def _layout(self, start: int, end: int) -> tuple[float, tuple[int, ...]]:
        """Returns the cost and the edges of the best of the layouts that have the fewest lines."""
        for line_count in range(1, self._limits.lines + 1):
            if layouts := self._layouts(start, end, line_count):
                return min((self._layout_cost(edges), edges) for edges in layouts)
        return math.inf, ()

    def _layouts(self, start: int, end: int, line_count: int) -> list[tuple[int, ...]]:
        room = self._limits.line_characters + 1
        # A word that is longer than a line gets a line to itself.
        furthest = max(bisect.bisect(self._offsets, self._offsets[start] + room) - 1, start + 1)
        if line_count == 1:
            return [(start, end)] if end <= furthest else []
        nearest = bisect.bisect_left(self._offsets, self._offsets[end] - room * (line_count - 1))
        return [
            (start, *rest)
            for edge in range(max(nearest, start + 1), min(furthest + 1, end))
            for rest in self._layouts(edge, end, line_count - 1)
        ]

    def _layout_cost(self, edges: Sequence[int]) -> float:
        widths = [self._width(*line) for line in itertools.pairwise(edges)]
        unevenness = (max(widths) - min(widths)) / self._limits.line_characters
        breaks = (_COST_OF_A_LINE + _LINE_BREAK_WEIGHT * self._break_costs[e] for e in edges[1:-1])
        return sum(breaks) + _COST_OF_UNEVEN_LINES * unevenness**2

    def _cost_of_joining(
        self, first: Token, second: Token, ends_sentence: bool, shots_ms: Sequence[int]
    ) -> float:
        """Returns the cost of keeping two neighbours in one subtitle."""
        pause_ms = max(second.start_ms - first.end_ms - _UNNOTICED_PAUSE_MS, 0)
        shots_before = [
            bisect.bisect(shots_ms, (token.start_ms + token.end_ms) / 2)
            for token in (first, second)
        ]
        return (
            _COST_OF_A_SECOND_OF_PAUSE_INSIDE * pause_ms / 1000
            + _COST_OF_A_SENTENCE_END_INSIDE * ends_sentence
            + _COST_OF_A_SHOT_CHANGE_INSIDE * (shots_before[0] != shots_before[1])
        )
