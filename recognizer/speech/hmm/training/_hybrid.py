"""The `hybrid` recipe: a network learns the states that a `gmm` model aligns."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from recognizer import InputError
from recognizer.learning import UNLABELLED, DilatedNetwork, Steps, optimise, report_progress
from recognizer.speech.audio import MEL_BANDS, Frames
from recognizer.speech.hmm import _front
from recognizer.speech.hmm._mixtures import Labels
from recognizer.speech.hmm._model import DILATIONS, HmmModel, Tuning, network_input
from recognizer.speech.hmm._recognizer import labelled
from recognizer.speech.hmm.training import _data
from recognizer.speech.hmm.training._data import lexicon_of
from recognizer.speech.hmm.training._losses import guarded_losses
from recognizer.speech.training import interpolate_rows

log = logging.getLogger(__name__)

_NETWORK_WIDTH = 160
_REACH_FRAMES = sum(DILATIONS)
_WINDOW_FRAMES = 256
_WINDOWS_PER_BATCH = 12
_MIN_STEPS = 100
_SCORE_SCALE = 0.18
# Added to each state's count, so that a state which was never seen has a prior too.
_PRIOR_FRAMES = 5
_STANDARDISING_EXAMPLES = 200
_EXAMPLES_PER_DRAW = 200

_Example = tuple[Frames, Labels]


def train_hybrid(
    corpora: Sequence[Path],
    gmm: HmmModel,
    loss: str,
    epochs: int,
    seed: int,
    checkpoint: Path,
    output: Path,
) -> None:
    """Trains a hybrid on the states that `gmm` aligns in the corpora, and saves it."""
    spoken, _ = _data.read_spoken(corpora, language=gmm.language)
    model, error = hybrid_of(spoken, gmm, loss, epochs, seed, checkpoint)
    model.save(output, loss=loss, epochs=epochs, seed=seed, validation_word_error=error)


def hybrid_of(
    spoken: Sequence[_data.Spoken],
    gmm: HmmModel,
    loss: str,
    epochs: int,
    seed: int,
    checkpoint: Path,
) -> tuple[HmmModel, float | None]:
    """Trains a hybrid, and returns it with its word error on held-back speakers.

    The error is None if there are too few speakers to hold any back.
    """
    torch.set_num_threads(1)
    torch.manual_seed(seed)
    lexicon = {
        **lexicon_of((word for row in spoken for word in row.words), gmm.language),
        **gmm.lexicon,
    }
    learnt, validation = _data.held_back(spoken)
    if not (examples := list(_aligned(gmm, learnt))):
        raise InputError.worded("No recording fits its text.")
    labels = np.concatenate([each for _, each in examples])
    counts = np.bincount(labels, minlength=int(gmm.tying.max()) + 1) + _PRIOR_FRAMES
    first_inputs = [network_input(bands) for bands, _ in examples[:_STANDARDISING_EXAMPLES]]
    sample = torch.from_numpy(np.concatenate(first_inputs))
    network = DilatedNetwork(sample, _NETWORK_WIDTH, DILATIONS, len(counts))

    def losses() -> Iterator[Tensor]:
        for inputs, targets in _batches(examples, np.random.default_rng(seed)):
            logits = network(inputs).flatten(0, 1)
            yield guarded_losses(logits[targets >= 0].float(), targets[targets >= 0], loss).mean()

    steps = max(epochs * len(labels) // (_WINDOWS_PER_BATCH * _WINDOW_FRAMES), _MIN_STEPS)
    optimise(network, losses(), Steps(steps), checkpoint, str)
    weights = {name: array.astype(np.float32) for name, array in network.arrays().items()}
    weights["log_priors"] = np.log(counts / counts.sum(), dtype=np.float32)
    tuning = Tuning(_SCORE_SCALE)
    model = replace(gmm, lexicon=lexicon, network=weights, adaptive=None, tuning=tuning)
    error = None
    if validation:
        model, error = _data.tuned(
            replace(model, ngram=_data.ngram_of(learnt, list(lexicon))), validation
        )
    checkpoint.unlink(missing_ok=True)
    return replace(model, ngram=_data.ngram_of(spoken, list(lexicon))), error


def _aligned(gmm: HmmModel, spoken: Sequence[_data.Spoken]) -> Iterator[_Example]:
    for row in spoken:
        report_progress(0)
        if (labels := labelled(gmm, gmm.features(row.bands), row.words))[0] >= 0:
            yield row.bands, labels


def _batches(
    examples: Sequence[_Example], random: np.random.Generator
) -> Iterator[tuple[Tensor, Tensor]]:
    """Yields windows out of many utterances laid end to end, so that a batch has many voices."""
    while True:
        drawn = [
            _varied(examples[n], random)
            for n in random.integers(len(examples), size=_EXAMPLES_PER_DRAW)
        ]
        inputs, labels = (
            torch.from_numpy(np.concatenate(each)) for each in zip(*drawn, strict=True)
        )
        span = torch.arange(_WINDOW_FRAMES + 2 * _REACH_FRAMES)
        starts = torch.from_numpy(
            random.permutation(np.arange(0, len(labels) - len(span), _WINDOW_FRAMES))
        )
        for batch in starts[: len(starts) // _WINDOWS_PER_BATCH * _WINDOWS_PER_BATCH].view(
            -1, _WINDOWS_PER_BATCH, 1
        ):
            yield inputs[batch + span], labels[batch + span[_REACH_FRAMES:-_REACH_FRAMES]].flatten()


def _varied(example: _Example, random: np.random.Generator) -> _Example:
    """Changes the pace and the vocal tract's length, may add a hiss, and masks some parts."""
    bands, labels = example
    places = np.arange(0, len(bands) - 0.5, np.exp(random.uniform(-0.15, 0.15)))
    bands = _front.warped(interpolate_rows(bands, places), random.uniform(0.88, 1.12))
    if random.random() < 0.3:
        hiss = random.normal(bands.max() - random.uniform(8, 15), 0.6, bands.shape)
        bands = np.logaddexp(
            bands, hiss + np.linspace(0, random.normal(-1, 1.5), MEL_BANDS), dtype=np.float32
        )
    mean, first = bands.mean(axis=0), random.integers(MEL_BANDS)
    masked = slice(first, first + random.integers(9))
    bands[:, masked] = mean[masked]
    for first in random.integers(len(bands), size=len(bands) // 60):
        bands[first : first + random.integers(7)] = mean
    return network_input(bands), np.pad(
        labels[places.round().astype(int)], _REACH_FRAMES, constant_values=UNLABELLED
    )
