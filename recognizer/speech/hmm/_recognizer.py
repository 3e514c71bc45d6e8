"""Recognition with an HMM on the one decoder, and adapting it to whoever is speaking."""

import functools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from recognizer.search import PAUSE, UNKNOWN, Beam, Decoder, Topology, WordNetwork, build_graph
from recognizer.speech._transcript import Transcript, Word
from recognizer.speech.audio import FRAME_SECONDS, Frames, Samples
from recognizer.speech.hmm import _front, _mllr, _transforms
from recognizer.speech.hmm._alignment import Aligner
from recognizer.speech.hmm._mixtures import Labels
from recognizer.speech.hmm._model import HmmModel

ADAPTATIONS = ("none", "vtln", "fmllr", *(f"mllr-{matrix}" for matrix in _mllr.MATRICES))
_BEAM = Beam(width=18.0, word_end_width=14.0, graph_width=6.0, max_tokens=3000)
_UNKNOWN_FRAME_SCORE = -0.45
_CONFIDENT_FROM = 0.8
_WARPS = np.linspace(0.85, 1.15, 30)


class HmmRecognizer:
    """Finds the likeliest sentence of a word network in an HMM's scores for its states."""

    def __init__(self, model: HmmModel, network: WordNetwork | None = None) -> None:
        """The default `network` is the model's own n-gram."""
        self.model, state_count = model, int(model.tying.max()) + 1

        def spell(word: str) -> list[list[int]]:
            return (
                [[state_count]]
                if word == UNKNOWN
                else [model.states_of(c).tolist() for c in model.contexts(word)]
            )

        topology = Topology.left_to_right(state_count + 1, 1)
        self._graph = build_graph(
            network or model.ngram.network(), spell, topology, 1.0, model.tuning.word_score
        )

    def recognize(self, samples: Samples) -> Transcript:
        """Recognise one utterance, which is mono, at 16 kHz."""
        return self.recognize_speaker([_front.bands_of(samples)])[0]

    def recognize_speaker(
        self,
        utterances: Sequence[Frames],
        adaptation: str = "",
        texts: Sequence[Sequence[str] | None] = (),
    ) -> list[Transcript]:
        """Recognise one speaker's utterances, given as log-mel bands, and adapt to that speaker.

        It adapts to the `texts` that are known, or else to its own confident words.
        """
        model, method = self.model, adaptation or self.model.tuning.adaptation
        first = [self.search(model.scores(bands)) for bands in utterances]
        if method == "none" or not utterances:
            return first
        if method == "vtln":
            warps = map(functools.partial(best_warp, model), utterances, first)
            return [
                self.search(model.scores(_front.warped(*pair)))
                for pair in zip(utterances, warps, strict=True)
            ]
        features = list(map(model.features, utterances))
        if texts:
            labels = np.concatenate(list(map(functools.partial(labelled, model), features, texts)))
        else:
            labels = np.concatenate(
                list(map(functools.partial(confidently_labelled, model), features, first))
            )
        if np.sum(labels >= 0) < _mllr.MIN_FRAMES:
            return first
        if method == "fmllr":
            mixtures = model.adaptive or model.mixtures
            transform = _transforms.fmllr(mixtures, np.concatenate(features), labels)
            features = [_transforms.transformed(each, transform) for each in features]
        else:
            mixtures = _mllr.adapted(
                model.mixtures, np.concatenate(features), labels, method.removeprefix("mllr-")
            )
        return [self.search(mixtures.scores(each)) for each in features]

    def search(self, scores: Frames) -> Transcript:
        """Find the words in the states' log-likelihoods, which have a row for each frame."""
        scaled = (scores - scores.max(axis=1, keepdims=True)) * self.model.tuning.scale
        decoder = Decoder(self._graph, _BEAM)
        decoder.feed(np.pad(scaled, ((0, 0), (0, 1)), constant_values=_UNKNOWN_FRAME_SCORE))
        graph, words = decoder.word_graph(), []
        for edge in (edge for edge in decoder.best_words() or () if edge.word != UNKNOWN):
            rivals = graph.rivals(edge)
            confidence = round(min(rivals.pop(edge.word, 0.0), 1.0), 3)
            others = tuple(rival for rival in rivals if rival not in (PAUSE, UNKNOWN))[:5]
            start, end = (
                round(frame * FRAME_SECONDS, 3) for frame in (edge.start_frame, edge.end_frame)
            )
            words.append(Word(edge.word, start, end, confidence, others))
        return Transcript(tuple(words), known_share=float(bool(words)))


def labelled(model: HmmModel, features: Frames, words: Sequence[str] | None) -> Labels:
    """Return each frame's state, or -1 throughout if the words are unknown or do not fit."""
    found = None if words is None else Aligner(model, words).align(model, features)
    return model.states_of(found[0]) if found else np.full(len(features), -1)


def confidently_labelled(model: HmmModel, features: Frames, heard: Transcript) -> Labels:
    """Return each frame's state along what was heard, or -1 within a doubtful word."""
    labels = labelled(model, features, heard.text.split())
    for word in heard.words:
        if word.confidence < _CONFIDENT_FROM:
            labels[
                round(word.start_seconds / FRAME_SECONDS) : round(word.end_seconds / FRAME_SECONDS)
            ] = -1
    return labels


def best_warp(model: HmmModel, bands: Frames, heard: Transcript) -> float:
    """Find the VTLN factor under which one utterance is likeliest along its first reading."""
    labels = labelled(model, model.features(bands), heard.text.split())
    if not len(spoken := np.flatnonzero(labels > 0)):
        return 1.0
    states, columns = np.unique(labels[spoken], return_inverse=True)

    def likelihood(factor: float) -> float:
        scores = model.mixtures.scores(model.features(_front.warped(bands, factor))[spoken], states)
        return float(scores[np.arange(len(spoken)), columns].sum())

    return float(max(_WARPS, key=likelihood))


def with_tuning(model: HmmModel, **settings: float | str) -> HmmModel:
    """Return a copy of the model with those fields of its `Tuning` changed."""
    return replace(model, tuning=replace(model.tuning, **settings))  # type: ignore[arg-type]
