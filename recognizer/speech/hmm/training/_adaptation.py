"""The `mllr` recipe: a `gmm` model, moved for good towards a corpus's speaker or channel."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from recognizer import InputError
from recognizer.learning import report_progress
from recognizer.speech.hmm import _mllr
from recognizer.speech.hmm._model import HmmModel
from recognizer.speech.hmm._recognizer import (
    HmmRecognizer,
    confidently_labelled,
    labelled,
    with_tuning,
)
from recognizer.speech.hmm.training._data import read_spoken


def adapt_gmm(
    corpora: Sequence[Path], model: HmmModel, matrix: str, output: Path, *, is_supervised: bool
) -> None:
    """Adapts a model's Gaussians to the corpora by MLLR, and saves the result in `output`.

    If it `is_supervised` it trusts the corpora's texts, and otherwise the words that it is sure of.
    """
    if model.network:
        raise InputError.worded("MLLR adapts a gmm model, and not a hybrid.")
    spoken, _ = read_spoken(corpora, language=model.language)
    recognizer = HmmRecognizer(model)
    features = [model.features(row.bands) for row in spoken]
    labels = []
    for row, frames in zip(spoken, features, strict=True):
        if is_supervised:
            labels.append(labelled(model, frames, row.words))
        else:
            labels.append(
                confidently_labelled(model, frames, recognizer.search(model.scores(row.bands)))
            )
        report_progress(len(labels) / len(spoken))
    if (count := sum(int(np.sum(each >= 0)) for each in labels)) < _mllr.MIN_FRAMES:
        raise InputError.worded("Too little of the speech fits the model to adapt it.")
    mixtures = _mllr.adapted(
        model.mixtures, np.concatenate(features), np.concatenate(labels), matrix
    )
    adapted = with_tuning(replace(model, mixtures=mixtures, adaptive=None), adaptation="none")
    adapted.save(
        output, matrix=matrix, supervised=is_supervised, frames=count, adapted_from=model.version
    )
