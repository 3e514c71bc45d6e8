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
    end_words,
    search_frames,
    sweep,
)
from recognizer.search._compiled import Indices, Scores
from recognizer.search._graph import PAUSE, SearchGraph
from recognizer.search._word_graph import Edge, WordGraph

_INITIAL_CAPACITY = 4096
# Past this many, a word graph keeps its best edges, which always include the best path.
_MAX_EDGES = 1500


@dataclass(frozen=True)
class Beam:
    """The limits within which a search keeps its hypotheses. Widths are in natural logarithms."""

    #: How far a hypothesis may fall behind the best: within a word, at a word's end, and in the
    #: word graph.
    width: float = 22.0
    word_end_width: float = 16.0
    graph_width: float = 9.0
    max_tokens: int = 1500


class Decoder:
    """The search through one utterance or line.

    Feed it frames as they come, and ask for the words so far at any time.
    """

    def __init__(self, graph: SearchGraph, beam: Beam, start_state: int = 0) -> None:
        self._graph, self._beam = graph, beam
        self._frame = 0
        # As large as could ever be needed; only the pages that are touched take up memory.
        places = len(graph.trees.unit) * graph.topology.columns.shape[1]
        even, odd = (Tokens(_indices(places), np.zeros(places), _indices(places)) for _ in range(2))
        self._token_sets = even, odd
        size = _INITIAL_CAPACITY
        self._trellis = Trellis(
            Junctions(_indices(size), _indices(size), np.zeros(size), _indices(size)),
            Links(_indices(size), _indices(size), _indices(size), np.zeros(size)),
            token_at=_indices(places),
            junction_at=_indices(len(graph.final_scores)),
            counts=_indices(4),
        )
        self._trellis.junctions.state[0] = start_state
        self._end_words()

    @property
    def _tokens(self) -> Tokens:
        return self._token_sets[self._frame % 2]

    def feed(self, scores: NDArray[np.float32]) -> None:
        """Searches more frames. Each is a row of log scores, in the topology's columns."""
        graph, beam = self._graph, self._beam
        if len(scores) and scores.shape[1] <= graph.topology.columns.max():
            raise ValueError("The scores have fewer columns than the graph needs.")
        parts = (graph.topology, graph.trees, graph.arcs, graph.skips)
        beams = (beam.width, beam.word_end_width, beam.max_tokens)
        scores, first = np.ascontiguousarray(scores, np.float32), self._frame
        while len(rest := scores[self._frame - first :]):
            state = (self._token_sets, self._trellis, self._frame)
            self._frame, has_ended_words = search_frames(*parts, rest, *state, beams)
            if not has_ended_words:
                self._end_words()

    def partial(self) -> list[str]:
        """Returns the finished words on the path that leads so far."""
        if not (count := self._trellis.counts[TOKENS]):
            return []
        leader = self._tokens.score[:count].argmax()
        return [edge.word for edge in self._words_up_to(self._tokens.origin[leader])]

    def best_words(self) -> list[Edge] | None:
        """Returns the best whole path, however long, or None if the network allows none."""
        junctions, counts = self._trellis.junctions, self._trellis.counts
        last = np.arange(counts[FIRST_OPEN_JUNCTION], counts[JUNCTIONS])
        totals = junctions.score[last] + self._graph.final_scores[junctions.state[last]]
        return self._words_up_to(last[totals.argmax()]) if np.isfinite(totals).any() else None

    def _words_up_to(self, junction: int) -> list[Edge]:
        junctions, links = self._trellis.junctions, self._trellis.links
        edges = []
        while (link := junctions.best_link[junction]) >= 0:
            source, arc = int(links.source[link]), links.arc[link]
            if (word := self._word(arc)) != PAUSE:
                start, end = junctions.frame[[source, junction]].tolist()
                language = float(self._graph.arcs.score[arc])
                model = float(links.score[link]) - language
                edges.append(Edge(word, source, int(junction), start, end, model, language))
            junction = source
        return edges[::-1]

    def word_graph(self) -> WordGraph:
        """Returns the whole paths that are close to the best, if the network allows any."""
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
