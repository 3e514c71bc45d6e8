"""Speech to words: an acoustic model and a word network joined by the decoder."""

import functools
import itertools
import math
from collections.abc import Sequence

import numpy as np

from recognizer._errors import InputError
from recognizer.language import Language
from recognizer.search._decoder import Beam, Decoder
from recognizer.search._graph import PAUSE, Topology, build_graph
from recognizer.search._network import UNKNOWN, WordNetwork
from recognizer.search._word_graph import Edge, WordGraph
from recognizer.speech._acoustic import (
    SCORE_SECONDS,
    AcousticModel,
    PosteriorStream,
    load_acoustic_model,
)
from recognizer.speech._audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech._features import Frames
from recognizer.speech._transcript import Transcript, Word

# No single frame may veto a word: the model is sometimes sure and wrong.
_SCORE_FLOOR = -11.0
# What the unknown word pays for a frame with a phone in it, and for one without.
_UNKNOWN_PHONE_SCORE, _UNKNOWN_BLANK_SCORE = -2.2, -0.03
_LANGUAGE_WEIGHT, _WORD_SCORE = 0.9, 0.5
# A word whose phones fall this far below the best ones, on average, is as likely wrong as right.
_EVEN_ODDS_MISFIT, _MISFIT_SPREAD = 1.7, 0.45
# CTC marks each phone with a spike near its middle, so a word reaches past its first and last.
_LEAD_SECONDS, _TRAIL_SECONDS = 0.04, 0.06
_MIN_EXPECTED_PHONES = 0.3
_MAX_VARIANTS = 16
_MAX_RUNNERS_UP = 4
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
    ) -> None:
        """`wide` searches several times harder, for when nobody is waiting."""
        self.language = language
        self.model = model or load_acoustic_model()
        self._beam = _WIDE_BEAM if wide else Beam()
        topology = Topology.ctc(len(language.allophones) + 2)
        # The unknown word is the last unit. Its one state absorbs blanks as well as phones.
        topology.columns[-1] = len(topology.columns) - 1
        lexicon = functools.partial(_spellings, language)
        self._graph = build_graph(network, lexicon, topology, _LANGUAGE_WEIGHT, _WORD_SCORE)

    def listen(self) -> "Utterance":
        return Utterance(self, Decoder(self._graph, self._beam))

    def recognize(self, samples: Samples) -> Transcript:
        """`samples` are mono, at 16 kHz."""
        utterance = self.listen()
        for start in range(0, len(samples), _BLOCK_SAMPLES):
            utterance.feed(samples[start : start + _BLOCK_SAMPLES])
        return utterance.finish()


class Utterance:
    """One stretch of speech being recognised as it arrives. `Recognizer.listen` makes it."""

    def __init__(self, recognizer: Recognizer, decoder: Decoder) -> None:
        self._language = recognizer.language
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
        paths = list(itertools.islice(graph.best_paths(), 1 + _MAX_RUNNERS_UP))
        if not paths or phones.sum() < _MIN_EXPECTED_PHONES:
            return Transcript()
        best, *others = (self._words(graph, path.edges) for path in paths)
        unknown = (e for e in paths[0].edges if e.word == UNKNOWN)
        unknown_phones = sum(phones[e.start_frame : e.end_frame].sum() for e in unknown)
        runners_up = {tuple(word.text for word in words): words for words in reversed(others)}
        runners_up.pop(tuple(word.text for word in best), None)
        known_share = float(1 - unknown_phones / phones.sum()) if best else 0.0
        return Transcript(best, tuple(w for w in others if w in runners_up.values()), known_share)

    def word_graph(self) -> WordGraph:
        return self._decoder.word_graph()

    def _search(self, posteriors: Frames) -> None:
        self._phone_probabilities.append(1 - posteriors[:, 0])
        self._decoder.feed(frame_scores(posteriors))

    def _words(self, graph: WordGraph, edges: Sequence[Edge]) -> tuple[Word, ...]:
        edges = [edge for edge in edges if edge.word != UNKNOWN]
        starts = [edge.start_frame * SCORE_SECONDS for edge in edges]
        ends = [edge.end_frame * SCORE_SECONDS for edge in edges]
        gaps = ((end + start) / 2 for end, start in zip(ends, starts[1:], strict=False))
        limits = [0.0, *gaps, self._sample_count / SAMPLE_RATE_HZ]
        words = []
        for index, edge in enumerate(edges):
            rivals = graph.rivals(edge)
            confidence = min(rivals.pop(edge.word), 1.0) * self._fit(edge)
            words.append(
                Word(
                    edge.word,
                    round(max(starts[index] - _LEAD_SECONDS, limits[index]), 3),
                    round(min(ends[index] + _TRAIL_SECONDS, limits[index + 1]), 3),
                    round(confidence, 3),
                    tuple(word for word in rivals if word not in (PAUSE, UNKNOWN))[:5],
                )
            )
        return tuple(words)

    def _fit(self, edge: Edge) -> float:
        """A word with no rivals in a small grammar is still doubtful if it sounds wrong."""
        misfit = -edge.model_score / (len(_spellings(self._language, edge.word)[0]) + 1)
        return 1 / (1 + math.exp(min((misfit - _EVEN_ODDS_MISFIT) / _MISFIT_SPREAD, 50)))


def frame_scores(posteriors: Frames) -> Frames:
    """Log ratios to each frame's best, so that a path's score says how well it fits the sound.

    The unknown word's column is added last.
    """
    ratios = (posteriors + 1e-12) / (posteriors.max(axis=1, keepdims=True) + 1e-12)
    scores = np.maximum(np.log(ratios), _SCORE_FLOOR)
    unknown = np.maximum(
        scores[:, 0] + _UNKNOWN_BLANK_SCORE, scores[:, 1:].max(axis=1) + _UNKNOWN_PHONE_SCORE
    )
    return np.column_stack([scores, unknown]).astype(np.float32)


def check_pronounceable(network: WordNetwork, language: Language) -> None:
    """Refuse words that could never be recognised, which would otherwise be left out."""
    if mute := [word for word in network.words if not _spellings(language, word)]:
        listed = ", ".join(map(repr, mute[:5]))
        raise InputError(f"These words have no pronunciation in {language.code!r}: {listed}.")


@functools.lru_cache(maxsize=20_000)
def _spellings(language: Language, token: str) -> tuple[tuple[int, ...], ...]:
    """A token such as "21" or "Spider-Man" is several words to say, and stays one to write."""
    units = {phone: unit for unit, phone in enumerate(language.allophones, 1)}
    if token == UNKNOWN:
        return ((len(units) + 1,),)
    readings = itertools.product(*map(language.pronunciations, language.words(token)))
    spellings = (
        tuple(units[phone] for word in reading for phone in word)
        for reading in itertools.islice(readings, _MAX_VARIANTS)
    )
    return tuple(filter(None, spellings))
