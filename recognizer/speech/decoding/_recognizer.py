"""Speech to words: a phone scorer and a word network joined by the decoder."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from recognizer.language import Language
from recognizer.search import PAUSE, UNKNOWN, Beam, Decoder, Edge, WordGraph, WordNetwork
from recognizer.speech._transcript import Transcript, Word
from recognizer.speech.audio import Samples
from recognizer.speech.decoding._phone_search import (
    best_possible,
    frame_scores,
    phone_graph,
    timed_words,
)
from recognizer.speech.models import PhoneScorer, Sounds, load_acoustic_model

_LANGUAGE_WEIGHT = 1.1
_WORD_SCORE = 0.5
_MAX_ALTERNATIVES = 5
_MIN_EXPECTED_PHONES = 0.3
# Starting and ending cost the same for any utterance, and would count against a short one.
_PHONES_FOR_FIXED_COSTS = 4

_WIDE_BEAM = Beam(width=60.0, word_end_width=45.0, graph_width=12.0, max_tokens=8000)


class Recognizer:
    """Finds the likeliest sentences of a word network in what a phone scorer hears.

    Building one takes a while, so keep it. It serves any number of utterances, in any thread.
    """

    def __init__(
        self,
        network: WordNetwork,
        language: Language,
        model: PhoneScorer | None = None,
        *,
        wide: bool = False,
        runners_up: int = 4,
    ) -> None:
        """The default `model` is the shipped one. `wide` searches several times harder."""
        self.language = language
        self.max_runners_up = runners_up
        self.model = model or load_acoustic_model()
        self._beam = _WIDE_BEAM if wide else Beam()
        self._graph = phone_graph(network, language, _LANGUAGE_WEIGHT, _WORD_SCORE)
        self._state_after = network.state_after

    def listen(self, after_word: str = "") -> "Utterance":
        """Start on speech that is still arriving. An n-gram carries on from `after_word`."""
        return Utterance(self, self._decoder(after_word))

    def recognize(self, samples: Samples, after_word: str = "") -> Transcript:
        """Recognise a whole utterance, which is mono, at 16 kHz."""
        return self.decode(self.model.score(samples), after_word)

    def decode(self, sounds: Sounds, after_word: str = "") -> Transcript:
        """Recognise an utterance that is already scored, as it is for a second language."""
        decoder = self._decoder(after_word)
        decoder.feed(frame_scores(sounds.in_language(self.language)))
        return _transcript(decoder.word_graph(), sounds, self)

    def _decoder(self, after_word: str) -> Decoder:
        states = self._state_after
        start = states.get(after_word, states.get(UNKNOWN, 0)) if after_word else 0
        return Decoder(self._graph, self._beam, start)


class Utterance:
    """One stretch of speech being recognised as it arrives. `Recognizer.listen` makes it."""

    def __init__(self, recognizer: Recognizer, decoder: Decoder) -> None:
        self._recognizer, self._decoder = recognizer, decoder
        self._stream = recognizer.model.stream()
        self._heard: list[Sounds] = []

    def feed(self, samples: Samples) -> None:
        """Take the next samples, which are mono, at 16 kHz."""
        self._search(self._stream.feed(samples))

    def partial_text(self) -> str:
        """Return the likeliest words so far. They may yet change."""
        return " ".join(word for word in self._decoder.partial() if word != UNKNOWN)

    def finish(self) -> Transcript:
        """End the utterance, and return what was said."""
        self._search(self._stream.feed(np.zeros(0, np.float32), final=True))
        return _transcript(self.word_graph(), self.sounds(), self._recognizer)

    def sounds(self) -> Sounds:
        """Return the phone scores of the whole utterance, once it is finished."""
        return Sounds.joined(self._heard)

    def word_graph(self) -> WordGraph:
        """Return every reading that the search has kept."""
        return self._decoder.word_graph()

    def _search(self, sounds: Sounds | None) -> None:
        if sounds is None:
            return
        self._heard.append(sounds)
        self._decoder.feed(frame_scores(sounds.in_language(self._recognizer.language)))


def _transcript(graph: WordGraph, sounds: Sounds, recognizer: Recognizer) -> Transcript:
    phones, language = 1 - sounds.posteriors[:, 0], recognizer.language
    paths = list(itertools.islice(graph.best_paths(), 1 + recognizer.max_runners_up))
    if not paths or phones.sum() < _MIN_EXPECTED_PHONES:
        return Transcript()
    best, *others = (_words(graph, path.edges, sounds, language) for path in paths)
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
    likelihood = paths[0].score + best_possible(sounds.in_language(language))
    return Transcript(best, tuple(odds), known_share, cost, tuple(odds.values()), likelihood)


def _words(
    graph: WordGraph, edges: Sequence[Edge], sounds: Sounds, language: Language
) -> tuple[Word, ...]:
    edges = [edge for edge in edges if edge.word != UNKNOWN]
    timed = timed_words(edges, language, sounds.seconds, sounds.frame_seconds)
    words = []
    for edge, word in zip(edges, timed, strict=True):
        rivals = graph.rivals(edge)
        confidence = round(min(rivals.pop(edge.word), 1.0) * word.confidence, 3)
        others = tuple(rival for rival in rivals if rival not in (PAUSE, UNKNOWN))
        words.append(replace(word, confidence=confidence, alternatives=others[:_MAX_ALTERNATIVES]))
    return tuple(words)
