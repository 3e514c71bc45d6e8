"""Finds which state each frame is in, given the words. The decoder takes a state for a word."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from recognizer.search import Beam, Decoder, Topology, WordNetwork, build_graph
from recognizer.speech.audio import Frames
from recognizer.speech.hmm._mixtures import Labels
from recognizer.speech.hmm._model import HmmModel

_BEAM = Beam(width=400.0, word_end_width=400.0, max_tokens=100)
_SILENCE = np.zeros(4, int)


class Aligner:
    """Aligns recordings of one text.

    It serves any model that has the same phones, however its states are tied.
    """

    def __init__(self, model: HmmModel, words: Sequence[str]) -> None:
        network, rows = WordNetwork(), [_SILENCE]

        def join(ways: Sequence[Labels], source: int) -> int:
            target = network.add_state()
            for way in ways:
                names = [str(len(rows) + n) for n in range(len(way))]
                network.add_phrases(source, target, [names], 0.0)
                rows.extend(way)
            return target

        def after_pause(state: int) -> int:
            network.add_arc(state, target := join([_SILENCE[None]], state), None)
            return target

        state = after_pause(0)
        for word in words:
            state = after_pause(join(model.contexts(word), state))
        network.finals[state] = 0.0
        self._contexts = np.array(rows)
        self._graph = build_graph(
            network, lambda name: [[int(name)]], Topology.left_to_right(len(rows), 1)
        )

    def align(self, model: HmmModel, features: Frames) -> tuple[Labels, float] | None:
        """Returns each frame's index into the tying, and the log-likelihood of them all.

        Returns None if the frames are too few for the text.
        """
        states, columns = np.unique(model.states_of(self._contexts), return_inverse=True)
        scores = model.mixtures.scores(features, states)
        # The decoder's own pause could fall inside a word, so it gets a column that nothing fits.
        columns[0] = len(states)
        graph = replace(self._graph, topology=Topology(columns[:, None].astype(np.int32), 0))
        decoder = Decoder(graph, _BEAM)
        decoder.feed(np.pad(scores, ((0, 0), (0, 1)), constant_values=-np.inf))
        if not (edges := decoder.best_words()):
            return None
        places = np.repeat(
            [int(e.word) for e in edges], [e.end_frame - e.start_frame for e in edges]
        )
        return self._contexts[places], sum(edge.model_score for edge in edges)
