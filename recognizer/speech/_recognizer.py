"""Speech to words: an acoustic model and a word network joined by the decoder."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from recognizer.language import Language
from recognizer.search._decoder import Beam, Decoder
from recognizer.search._graph import PAUSE
from recognizer.search._network import UNKNOWN, WordNetwork
from recognizer.search._word_graph import Edge, WordGraph
from recognizer.speech._acoustic import (
    AcousticModel,
    PosteriorStream,
    load_acoustic_model,
)
from recognizer.speech._audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech._features import Frames
from recognizer.speech._phone_search import frame_scores, phone_graph, timed_words
from recognizer.speech._transcript import Transcript, Word

_LANGUAGE_WEIGHT, _WORD_SCORE = 1.1, 0.5
_MIN_EXPECTED_PHONES = 0.3
# Starting and ending cost the same for any utterance, and would count against a short one.
_PHONES_FOR_FIXED_COSTS = 4
_BLOCK_SAMPLES = 10 * SAMPLE_RATE_HZ

_WIDE_BEAM = Beam(width=60.0, word_end_width=45.0, graph_width=12.0, max_tokens=8000)


class Recognizer:
    """Build one for a language model, then use it for any number of utterances, in any thread."""

    def __init__(
        self,
        network: WordNetwork,
        language: Language,
        model: AcousticModel | None = None,
        *,
        wide: bool = False,
        runners_up: int = 4,
    ) -> None:
        """`wide` searches several times harder, for when nobody is waiting."""
        self.language, self.max_runners_up = language, runners_up
        self.model = model or load_acoustic_model()
        self._beam = _WIDE_BEAM if wide else Beam()
        self._graph = phone_graph(network, language, _LANGUAGE_WEIGHT, _WORD_SCORE)
        self._state_after = network.state_after

    def listen(self, after_word: str = "") -> "Utterance":
        """Under an n-gram, `after_word` is the word that came just before."""
        states = self._state_after
        start = states.get(after_word, states.get(UNKNOWN, 0)) if after_word else 0
        return Utterance(self, Decoder(self._graph, self._beam, start))

    def recognize(self, samples: Samples, after_word: str = "") -> Transcript:
        """`samples` are mono, at 16 kHz."""
        utterance = self.listen(after_word)
        for start in range(0, len(samples), _BLOCK_SAMPLES):
            utterance.feed(samples[start : start + _BLOCK_SAMPLES])
        return utterance.finish()


class Utterance:
    """One stretch of speech being recognised as it arrives. `Recognizer.listen` makes it."""

    def __init__(self, recognizer: Recognizer, decoder: Decoder) -> None:
        self._language, self._max_runners_up = recognizer.language, recognizer.max_runners_up
        self._posteriors = PosteriorStream(recognizer.model, recognizer.language)
        self._decoder = decoder
        self._phone_probabilities: list[Frames] = []
        self._sample_count = 0

    def feed(self, samples: Samples) -> None:
        self._sample_count += len(samples)
        self._search(self._posteriors.feed(samples))

    def partial_text(self) -> str:
        return " ".join(word for word in self._decoder.partial() if word != UNKNOWN)

    def finish(self) -> Transcript:
        self._search(self._posteriors.feed(np.zeros(0, np.float32), final=True))
        phones = np.concatenate(self._phone_probabilities)
        graph = self.word_graph()
        paths = list(itertools.islice(graph.best_paths(), 1 + self._max_runners_up))
        if not paths or phones.sum() < _MIN_EXPECTED_PHONES:
            return Transcript()
        best, *others = (self._words(graph, path.edges) for path in paths)
        unknown = (e for e in paths[0].edges if e.word == UNKNOWN)
        unknown_phones = sum(phones[e.start_frame : e.end_frame].sum() for e in unknown)
        runners_up = {tuple(word.text for word in words): words for words in reversed(others)}
        runners_up.pop(tuple(word.text for word in best), None)
        known_share = float(1 - unknown_phones / phones.sum()) if best else 0.0
        cost = float(-paths[0].score / (phones.sum() + _PHONES_FOR_FIXED_COSTS))
        odds = {
            words: math.exp(path.score - paths[0].score)
            for words, path in zip(others, paths[1:], strict=True)
            if words in runners_up.values()
        }
        return Transcript(best, tuple(odds), known_share, cost, tuple(odds.values()))

    def word_graph(self) -> WordGraph:
        return self._decoder.word_graph()

    def _search(self, posteriors: Frames) -> None:
        self._phone_probabilities.append(1 - posteriors[:, 0])
        self._decoder.feed(frame_scores(posteriors))

    def _words(self, graph: WordGraph, edges: Sequence[Edge]) -> tuple[Word, ...]:
        edges = [edge for edge in edges if edge.word != UNKNOWN]
        words = []
        timed = timed_words(edges, self._language, self._sample_count / SAMPLE_RATE_HZ)
        for edge, word in zip(edges, timed, strict=True):
            rivals = graph.rivals(edge)
            confidence = round(min(rivals.pop(edge.word), 1.0) * word.confidence, 3)
            others = tuple(rival for rival in rivals if rival not in (PAUSE, UNKNOWN))
            words.append(replace(word, confidence=confidence, alternatives=others[:5]))
        return tuple(words)
