"""The one decoder: frame-synchronous beam search over any model's scores."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from recognizer.search._beam import (
    FIRST_OPEN_JUNCTION,
    JUNCTIONS,
    LINKS,
    SKIP,
    TOKENS,
    Junctions,
    Links,
    Tokens,
    Trellis,
    advance,
    end_words,
    sweep,
)
from recognizer.search._compiled import Indices, Scores
from recognizer.search._graph import PAUSE, SearchGraph
from recognizer.search._word_graph import Edge, WordGraph

_INITIAL_CAPACITY = 4096
_MAX_EDGES = 4000


@dataclass(frozen=True)
class Beam:
    """How far behind the best a hypothesis may fall, in natural logarithms."""

    width: float = 22.0
    word_end_width: float = 16.0
    graph_width: float = 9.0
    max_tokens: int = 1500


class Decoder:
    """One utterance. Feed it frames as they come; ask for the words so far at any time."""

    def __init__(self, graph: SearchGraph, beam: Beam) -> None:
        self._graph, self._beam = graph, beam
        self._frame = 0
        # As large as could ever be needed; only the pages that are touched take up memory.
        places = len(graph.trees.unit) * graph.topology.columns.shape[1]
        self._tokens, self._spare_tokens = (
            Tokens(_indices(places), np.zeros(places), _indices(places)) for _ in range(2)
        )
        size = _INITIAL_CAPACITY
        self._trellis = Trellis(
            Junctions(_indices(size), _indices(size), np.zeros(size), _indices(size)),
            Links(_indices(size), _indices(size), _indices(size), np.zeros(size)),
            token_at=_indices(places),
            junction_at=_indices(len(graph.final_scores)),
            counts=_indices(4),
        )
        self._end_words()

    def feed(self, scores: NDArray[np.float32]) -> None:
        """Log scores, one row for each frame, in the columns of the graph's topology."""
        graph, beam = self._graph, self._beam
        if len(scores) and scores.shape[1] <= graph.topology.columns.max():
            raise ValueError("The scores have fewer columns than the graph needs.")
        for emissions in np.ascontiguousarray(scores, np.float32):
            old, new = self._tokens, self._spare_tokens
            limits = (beam.width, beam.max_tokens)
            advance(graph.topology, graph.trees, emissions, old, new, self._trellis, *limits)
            self._tokens, self._spare_tokens = new, old
            self._frame += 1
            self._end_words()

    def partial(self) -> list[str]:
        """The finished words on the best path."""
        junctions, links, _, _, counts = self._trellis
        if not counts[TOKENS]:
            return []
        junction = self._tokens.origin[self._tokens.score[: counts[TOKENS]].argmax()]
        words = []
        while (link := junctions.best_link[junction]) >= 0:
            words.append(self._word(links.arc[link]))
            junction = links.source[link]
        return [word for word in reversed(words) if word != PAUSE]

    def word_graph(self) -> WordGraph:
        """The paths that end here and are close to the best. Empty if the network allows none."""
        junctions, all_links, _, _, counts = self._trellis
        source, target, arc, score = Links._make(column[: counts[LINKS]] for column in all_links)
        forward = junctions.score[: counts[JUNCTIONS]]
        last = slice(counts[FIRST_OPEN_JUNCTION], counts[JUNCTIONS])
        finals = np.full(len(forward), -np.inf)
        finals[last] = self._graph.final_scores[junctions.state[last]]
        backward = sweep(target[::-1], source[::-1], score[::-1], finals, False)
        if backward[0] == -np.inf:
            return WordGraph([], {})
        deficits: Scores = backward[0] - (forward[source] + score + backward[target])
        kept = np.flatnonzero(deficits <= self._beam.graph_width)
        if len(kept) > _MAX_EDGES:
            limit = np.partition(deficits[kept], _MAX_EDGES)[_MAX_EDGES]
            kept = kept[deficits[kept] <= limit + 1e-6]
        language = np.where(arc[kept] == SKIP, score[kept], self._graph.arcs.score[arc[kept]])
        columns = (
            source[kept],
            target[kept],
            junctions.frame[source[kept]],
            junctions.frame[target[kept]],
            score[kept] - language,
            language,
        )
        rows = zip(map(self._word, arc[kept]), *(c.tolist() for c in columns), strict=True)
        ends = np.flatnonzero(finals > -np.inf).tolist()
        return WordGraph([Edge(*row) for row in rows], {end: float(finals[end]) for end in ends})

    def _word(self, arc: int) -> str:
        return PAUSE if arc == SKIP else self._graph.words[self._graph.arcs.word[arc]]

    def _end_words(self) -> None:
        graph = self._graph
        parts = (graph.topology, graph.trees, graph.arcs, graph.skips, self._tokens)
        while not end_words(*parts, self._trellis, self._frame, self._beam.word_end_width):
            self._trellis = self._trellis._replace(
                junctions=Junctions._make(np.tile(a, 2) for a in self._trellis.junctions),
                links=Links._make(np.tile(a, 2) for a in self._trellis.links),
            )


def _indices(count: int) -> Indices:
    return np.zeros(count, np.int32)
