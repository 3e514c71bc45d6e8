"""Finds where each phone is, with hidden Markov models that are trained on the speaker alone.

Forced alignment with hidden Markov models trained on the speaker alone.

CTC marks that a phone was said, not where it starts and ends, so it cannot cut units.
"""

import logging
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from recognizer.learning import report_progress
from recognizer.search import Beam, Decoder, Topology, WordNetwork, build_graph
from recognizer.speech.audio import Frames
from tts.text import SOUNDS, Contexts, Feature

log = logging.getLogger(__name__)

STATES_PER_PHONE = 3
_STATE_COUNT = len(SOUNDS) * STATES_PER_PHONE
# State 0 is the decoder's own pause, which could fall inside a word. It is never allowed.
_SILENT_STATE = 1
_SILENCE = -1
# The closure of a stop is silent too, so a pause has to be longer, and has to earn its place.
_MIN_PAUSE_FRAMES = 6
_PAUSE_SCORE = -12.0
_ROUNDS = 8
_VARIANCE_FLOOR = 0.03
_MIN_STATE_FRAMES = 10
# In a flat start, speech is what is this far from a recording's quiet frames to its loud ones.
_SPEECH_LOUDNESS_SHARE = 0.3
_BEAM = Beam(width=500.0, word_end_width=500.0, graph_width=1e-6, max_tokens=60)


@dataclass(frozen=True)
class Alignment:
    """Where each phone of one recording is, and how well it fits there."""

    #: For each phone, the frame at which each of its states starts, and the frame after its last.
    frames: NDArray[np.int64]
    #: For each phone, the mean log-likelihood of its frames below the best state's.
    fit: Frames


def align(features: Sequence[Frames], contexts: Sequence[Contexts]) -> list[Alignment | None]:
    """Aligns each recording with its phones, by Viterbi training from a flat start.

    A recording that cannot fit its text gets None.
    """
    everything = np.concatenate(features)
    features = [(frames - everything.mean(axis=0)) / everything.std(axis=0) for frames in features]
    states = [_spread_evenly(*pair) for pair in zip(features, contexts, strict=True)]
    for round_number in range(1, _ROUNDS + 1):
        log.info("Aligning, round %d of %d", round_number, _ROUNDS)
        model = _Gaussians(np.concatenate(features), np.concatenate(states))
        alignments = []
        for frames, phones, labels in zip(features, contexts, states, strict=True):
            alignments.append(_align_one(model.scores(frames), phones, labels))
            report_progress(round_number / _ROUNDS)
    return alignments


class _Gaussians:
    def __init__(self, frames: Frames, states: NDArray[np.int64]) -> None:
        self._means = np.zeros((_STATE_COUNT, frames.shape[1]))
        self._variances = np.ones_like(self._means)
        for state in np.flatnonzero(np.bincount(states) >= _MIN_STATE_FRAMES):
            own = frames[states == state]
            self._means[state] = own.mean(axis=0)
            self._variances[state] = own.var(axis=0) + _VARIANCE_FLOOR

    def scores(self, frames: Frames) -> Frames:
        precisions = 1 / self._variances
        constants = (self._means**2 * precisions + np.log(self._variances)).sum(axis=1)
        scores = frames @ (self._means * precisions).T - (frames**2 @ precisions.T + constants) / 2
        scores[:, 0] = -np.inf
        return np.asarray(scores - scores.max(axis=1, keepdims=True), np.float32)


def _states_of(phones: Contexts) -> NDArray[np.int64]:
    firsts = phones[:, Feature.PHONE, None].astype(np.int64) * STATES_PER_PHONE
    return (firsts + np.arange(STATES_PER_PHONE)).ravel()


def _spread_evenly(frames: Frames, phones: Contexts) -> NDArray[np.int64]:
    quiet, loud = np.quantile(frames[:, 0], [0.02, 0.9])
    speech = np.flatnonzero(frames[:, 0] > quiet + _SPEECH_LOUDNESS_SHARE * (loud - quiet))
    states, labels = _states_of(phones), np.full(len(frames), _SILENT_STATE)
    labels[speech] = states[np.arange(len(speech)) * len(states) // max(len(speech), 1)]
    return labels


def _align_one(scores: Frames, phones: Contexts, labels: NDArray[np.int64]) -> Alignment | None:
    """Aligns one recording, and updates its `labels` in place.

    Each state is given to the decoder as a word, to get its times.
    """
    states = _states_of(phones)
    network = WordNetwork()
    after = 0
    for index in range(len(states) + 1):
        phone, state = divmod(index, STATES_PER_PHONE)
        if index == len(states) or (state == 0 and phones[phone, Feature.STARTS_WORD]):
            before, after = after, network.add_state()
            network.add_arc(before, after, None)
            network.add_arc(before, after, str(_SILENCE), _PAUSE_SCORE * (0 < index < len(states)))
        if index < len(states):
            before, after = after, network.add_state()
            network.add_arc(before, after, str(index))
    network.finals[after] = 0.0

    def lexicon(word: str) -> list[list[int]]:
        return [
            [_SILENT_STATE] * _MIN_PAUSE_FRAMES if int(word) == _SILENCE else [states[int(word)]]
        ]

    graph = build_graph(network, lexicon, Topology.left_to_right(_STATE_COUNT, 1))
    decoder = Decoder(graph, _BEAM)
    decoder.feed(scores)
    if (path := next(decoder.word_graph().best_paths(), None)) is None:
        labels[:] = 0
        return None
    edges = [edge for edge in path.edges if int(edge.word) != _SILENCE]
    table = np.array([(edge.start_frame, edge.end_frame, edge.model_score) for edge in edges])
    starts, ends, fits = table.T.reshape(3, -1, STATES_PER_PHONE)
    labels[:] = _SILENT_STATE
    for edge, state in zip(edges, states, strict=True):
        labels[edge.start_frame : edge.end_frame] = state
    frames = np.column_stack([starts, ends[:, -1]]).astype(np.int64)
    return Alignment(frames, (fits.sum(axis=1) / (ends[:, -1] - starts[:, 0])).astype(np.float32))
