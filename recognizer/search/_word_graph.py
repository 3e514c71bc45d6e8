"""The decoder's result: competing words in time, their posteriors and the best sentences."""

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from recognizer.search._beam import sweep
from recognizer.search._compiled import Scores
from recognizer.search._graph import PAUSE

_MAX_EXPANSIONS = 1500


class Edge(NamedTuple):
    """One word that the search found, between two nodes of the word graph."""

    #: Empty for a pause, and for a step of the language model that takes no time.
    word: str
    source: int
    target: int
    start_frame: int
    end_frame: int
    model_score: float
    language_score: float

    @property
    def score(self) -> float:
        """Returns the model's and the language's log scores together."""
        return self.model_score + self.language_score


class Path(NamedTuple):
    """One way through a word graph, and its whole log score."""

    #: Pauses are left out.
    edges: tuple[Edge, ...]
    score: float


@dataclass(frozen=True)
class WordGraph:
    """The words that compete for each stretch of an utterance, joined into paths."""

    #: From node 0. Every edge into a node comes before any edge out of it.
    edges: Sequence[Edge]
    final_scores: Mapping[int, float]

    def best_paths(self, until: str | None = None) -> Iterator[Path]:
        """Yields paths with different words, best first.

        It is an A* search, guided by the exact score to the end. With `until`, a path stops at the
        first such word, and has the score of its best ending.
        """
        if not self.edges:
            return
        to_end = self._sweeps(add=False)[1]
        leaving = defaultdict(list)
        for edge in self.edges:
            leaving[edge.source].append(edge)
        # Among equals the newest goes first, so that a path is finished before its ties start.
        newest = itertools.count(0, -1)
        frontier: list[tuple[float, int, int | None, Path]] = [(0.0, 0, 0, Path((), 0.0))]
        seen: set[tuple[int | None, tuple[str, ...]]] = set()
        has_yielded = False
        while frontier and not (has_yielded and len(seen) > _MAX_EXPANSIONS):
            *_, node, path = heapq.heappop(frontier)
            if (key := (node, tuple(edge.word for edge in path.edges))) in seen:
                continue
            seen.add(key)
            if node is None:
                has_yielded = True
                yield path
                continue
            steps: list[tuple[int | None, tuple[Edge, ...], float]] = [
                (edge.target, (edge,) if edge.word != PAUSE else (), edge.score)
                for edge in leaving[node]
            ]
            if path.edges and path.edges[-1].word == until:
                steps = [(None, (), to_end[node])]
            elif node in self.final_scores:
                steps.append((None, (), self.final_scores[node]))
            for target, added, score in steps:
                longer = Path(path.edges + added, path.score + score)
                promise = longer.score + (0.0 if target is None else to_end[target])
                heapq.heappush(frontier, (-round(promise, 6), next(newest), target, longer))

    def rivals(self, edge: Edge) -> dict[str, float]:
        """Returns the posterior of each word that is being said halfway through `edge`.

        The edge's own word is among them, and the likeliest comes first.
        """
        middle = (edge.start_frame + edge.end_frame - 1) // 2
        starts, ends, posteriors = self._posteriors
        rivals: dict[str, float] = defaultdict(float)
        for index in np.flatnonzero((starts <= middle) & (middle < ends)).tolist():
            rivals[self.edges[index].word] += float(posteriors[index])
        return dict(sorted(rivals.items(), key=lambda rival: -rival[1]))

    @cached_property
    def _posteriors(self) -> tuple[Scores, Scores, Scores]:
        from_start, to_end = self._sweeps(add=True)
        rows = [
            (e.start_frame, e.end_frame, from_start[e.source] + e.score + to_end[e.target])
            for e in self.edges
        ]
        starts, ends, totals = np.array(rows).T
        return starts, ends, np.exp(totals - to_end[0])

    def _sweeps(self, *, add: bool) -> tuple[Scores, Scores]:
        source, target = np.array([(e.source, e.target) for e in self.edges], np.int32).T
        score = np.array([edge.score for edge in self.edges])
        at_start, at_end = np.full((2, max([target.max(), *self.final_scores]) + 1), -math.inf)
        at_start[0] = 0.0
        at_end[list(self.final_scores)] = list(self.final_scores.values())
        return (
            sweep(source, target, score, at_start, add),
            sweep(target[::-1], source[::-1], score[::-1], at_end, add),
        )
