"""The `gmm` recipe: flat start, monophones, tied triphones, LDA and MLLT, and then SAT."""

import contextlib
import logging
import shutil
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from recognizer import InputError
from recognizer.learning import error_rate, report_progress
from recognizer.speech.audio import Frames
from recognizer.speech.hmm import _front, _transforms
from recognizer.speech.hmm._alignment import Aligner
from recognizer.speech.hmm._mixtures import Labels, Mixtures
from recognizer.speech.hmm._model import HmmModel
from recognizer.speech.hmm._recognizer import with_tuning
from recognizer.speech.hmm.training import _data, _tree
from recognizer.speech.hmm.training._data import Spoken, lexicon_of

log = logging.getLogger(__name__)

# Each stage's rounds of alignment, and the frames of speech that there are for each Gaussian.
_ROUNDS = {"monophones": 12, "triphones": 5, "lda": 5, "sat": 3}
_FRAMES_PER_GAUSSIAN = {"monophones": 300, "triphones": 110, "lda": 90, "sat": 90}
_MAX_GAUSSIANS = 9000
_FINAL_ROUNDS = 2
# LDA sees one frame of silence in this many.
_SILENCE_THINNING = 10
# In a flat start, speech is what is this far from a recording's quiet frames to its loud ones.
_SPEECH_LOUDNESS_SHARE = 0.25
_CANDIDATE_ADAPTATIONS = ("none", "fmllr", "mllr-block", "vtln")


def train_gmm(corpora: Sequence[Path], checkpoints: Path, output: Path) -> None:
    """Trains an HMM with Gaussian mixtures on the corpora, and saves it in `output`.

    Each finished stage is kept in `checkpoints`, so that a stopped run carries on from there.
    """
    spoken, language = _data.read_spoken(corpora)
    learnt, validation = _data.held_back(spoken)
    trainer = _Trainer(_flat_start(spoken, learnt, language), learnt)
    for stage in _ROUNDS:
        with contextlib.suppress(InputError):
            trainer.resume(HmmModel.load(checkpoints / stage), stage)
            continue
        trainer.run(stage)
        trainer.model.save(checkpoints / stage)
    model, errors = trainer.model, {}
    if validation:
        model, _ = _data.tuned(model, validation)
        for method in _CANDIDATE_ADAPTATIONS:
            errors[method] = round(error_rate(_data.outcomes(model, validation, method)), 4)
            report_progress(0.95)
        log.info("Word error on held-back speakers, by adaptation: %s", errors)
        # Once they have chosen the settings, the held-back speakers are learnt from too.
        trainer = _Trainer(
            with_tuning(model, adaptation=min(errors, key=errors.__getitem__)), spoken
        )
        trainer.train_adaptively(rounds=_FINAL_ROUNDS)
    model = replace(trainer.model, ngram=_data.ngram_of(spoken, list(model.lexicon)))
    sizes = {"states": int(model.tying.max()) + 1, "gaussians": len(model.mixtures.means)}
    model.save(output, **sizes, utterances=len(spoken), validation_word_error=errors)
    shutil.rmtree(checkpoints)


def _flat_start(spoken: Sequence[Spoken], learnt: Sequence[Spoken], language: str) -> HmmModel:
    lexicon = lexicon_of((word for row in spoken for word in row.words), language)
    phones = [
        "",
        *sorted({phone for variants in lexicon.values() for each in variants for phone in each}),
    ]
    tying, projection = _tree.monophones(len(phones)), _front.delta_projection()
    frames = np.concatenate([_front.spliced(row.bands) @ projection for row in learnt])
    mixtures = Mixtures.flat(frames, int(tying.max()) + 1)
    return HmmModel(
        language,
        phones,
        lexicon,
        _data.ngram_of(learnt, list(lexicon)),
        tying,
        projection,
        mixtures,
    )


class _Trainer:
    """Does Viterbi training: it aligns and estimates, in turn."""

    def __init__(self, model: HmmModel, spoken: Sequence[Spoken]) -> None:
        self.model, self._spoken = model, spoken
        self._aligners = [Aligner(model, row.words) for row in spoken]
        self._edges = np.cumsum([0, *(len(row.bands) for row in spoken)])
        self._frames, self._rounds_done = self._features(), 0
        #: Each frame's index into the tying. Those of an utterance that did not fit are -1.
        self._contexts: Labels | None = None

    def resume(self, model: HmmModel, stage: str) -> None:
        self.model, self._contexts = model, None
        self._frames, self._rounds_done = self._features(), self._rounds_done + _ROUNDS[stage]

    def run(self, stage: str) -> None:
        log.info("Training %s", stage)
        if stage == "sat":
            self.train_adaptively(_ROUNDS[stage])
            return
        if stage == "monophones":
            self._contexts = np.concatenate([self._spread_evenly(row) for row in self._spoken])
        else:
            self._retie(uses_lda=stage == "lda")
        most = min(len(self._frames) / _FRAMES_PER_GAUSSIAN[stage], _MAX_GAUSSIANS)
        sizes = np.geomspace(len(self.model.mixtures.means), max(most, 1), _ROUNDS[stage])
        for size in sizes:
            mixtures, labels = self.model.mixtures, self._labels()
            for count in (round(size), 0, 0):
                mixtures = mixtures.reestimated(self._frames, labels, count)
            self.model = replace(self.model, mixtures=mixtures)
            if stage == "lda":
                self._decorrelate(labels)
            self._align(self.model, self._frames)

    def train_adaptively(self, rounds: int) -> None:
        """Trains mixtures on features that fMLLR has mapped for each speaker.

        The plain mixtures learn from the same alignments, for speech that is too short to adapt to.
        """
        speakers = np.repeat([row.speaker for row in self._spoken], np.diff(self._edges))
        own_frames = [np.flatnonzero(speakers == speaker) for speaker in np.unique(speakers)]
        adaptive, plain = self.model.adaptive or self.model.mixtures, self.model.mixtures
        for _ in range(rounds):
            labels, frames = self._labels(), self._frames.copy()
            for rows in own_frames:
                frames[rows] = _transforms.transformed(
                    frames[rows], _transforms.fmllr(adaptive, frames[rows], labels[rows])
                )
            adaptive = adaptive.reestimated(frames, labels).reestimated(frames, labels)
            self._align(replace(self.model, mixtures=adaptive), frames)
            plain = plain.reestimated(self._frames, self._labels())
        self.model = replace(self.model, mixtures=plain, adaptive=adaptive)

    def _retie(self, *, uses_lda: bool) -> None:
        labels = self._labels()
        assert self._contexts is not None
        if uses_lda:
            # Silence is much of any recording, and needs no telling apart.
            is_used = (labels > 0) | (
                (labels == 0) & (np.arange(len(labels)) % _SILENCE_THINNING == 0)
            )
            spliced = np.concatenate([_front.spliced(row.bands) for row in self._spoken])
            self.model = replace(
                self.model,
                projection=_transforms.lda(spliced[is_used], labels[is_used], _front.FEATURE_COUNT),
            )
            self._frames = self._features()
        tying = _tree.triphones(
            self._frames[labels >= 0], self._contexts[labels >= 0], len(self.model.phones)
        )
        self.model = replace(
            self.model, tying=tying, mixtures=Mixtures.flat(self._frames, int(tying.max()) + 1)
        )

    def _decorrelate(self, labels: Labels) -> None:
        mixtures = self.model.mixtures
        turn = _transforms.mllt(mixtures, self._frames[labels > 0], labels[labels > 0])
        self._frames = self._frames @ turn
        mixtures = replace(mixtures, means=mixtures.means @ turn).reestimated(self._frames, labels)
        self.model = replace(self.model, projection=self.model.projection @ turn, mixtures=mixtures)

    def _labels(self) -> Labels:
        if self._contexts is None:
            self._align(self.model, self._frames)
        assert self._contexts is not None
        return np.where(self._contexts[:, 0] < 0, -1, self.model.states_of(self._contexts))

    def _align(self, model: HmmModel, frames: Frames) -> None:
        contexts, total = np.full((len(frames), 4), -1), 0.0
        share = min(0.9 * self._rounds_done / sum(_ROUNDS.values()), 0.9)
        for aligner, start, end in zip(self._aligners, self._edges, self._edges[1:], strict=False):
            if found := aligner.align(model, frames[start:end]):
                contexts[start:end], total = found[0], total + found[1]
            report_progress(share)
        if not (aligned := int(np.sum(contexts[:, 0] >= 0))):
            raise InputError.worded("No recording fits its text.")
        self._contexts, self._rounds_done = contexts, self._rounds_done + 1
        report_progress(share, log_likelihood=total / aligned)

    def _spread_evenly(self, row: Spoken) -> Labels:
        loudness = np.logaddexp.reduce(row.bands, axis=1)
        quiet, loud = np.quantile(loudness, [0.05, 0.9])
        speech = np.flatnonzero(loudness > quiet + _SPEECH_LOUDNESS_SHARE * (loud - quiet))
        contexts = np.zeros((len(row.bands), 4), int)
        if row.words:
            states = np.concatenate([self.model.contexts(word)[0] for word in row.words])
            contexts[speech] = states[np.arange(len(speech)) * len(states) // max(len(speech), 1)]
        return contexts

    def _features(self) -> Frames:
        return np.concatenate([self.model.features(row.bands) for row in self._spoken])
