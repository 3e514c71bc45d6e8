"""The `languages` recipe. Phone n-grams come from text; the rest needs a little speech in each."""

import itertools
import logging
import random
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import log_softmax
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import StratifiedGroupKFold, cross_val_predict

from recognizer import InputError
from recognizer.files import load_model, save_model
from recognizer.language import LANGUAGES, Language
from recognizer.speech.audio import FRAME_SECONDS, Frames, log_mel
from recognizer.speech.identification import _phonotactics
from recognizer.speech.identification._identifier import (
    IDENTIFIER_KIND,
    METHODS,
    Identifier,
    phone_shares,
    shipped_identifier,
)
from recognizer.speech.models import (
    NetworkStream,
    Sounds,
    general_ngram,
    load_acoustic_model,
    softmax,
)
from recognizer.speech.training import Augmenter, CorpusRecording, read_corpus

log = logging.getLogger(__name__)

_TEXT_SENTENCES = 6000
_CLIPS_PER_LANGUAGE = 130
_FOLDS = 5
_MIN_WORDS = 4
_MAX_FRAMES = 700
_MAX_SENTENCE_WORDS = 15
_WEIGHT_PENALTY = 0.005
_Folds = list[tuple[NDArray[np.int64], NDArray[np.int64]]]


def train_identifier(corpora: Sequence[Path], output: Path) -> None:
    """Trains a language identifier on the corpora, and saves it in `output`.

    Its method is whichever does best on speakers who were held back.
    """
    languages = list(LANGUAGES.load_all().values())
    rows = [row for corpus in corpora for row in read_corpus(corpus, "train")]
    chosen = [(n, row) for n, each in enumerate(languages) for row in _varied(rows, each)]
    truth = np.array([number for number, _ in chosen])
    folds = list(StratifiedGroupKFold(_FOLDS).split(truth, truth, [r.speaker for _, r in chosen]))
    augmenter = Augmenter([], np.random.default_rng(0))
    heard = [_degraded(row, augmenter) for _, row in chosen]

    arrays = _phone_models(languages)
    evidence = {
        kind: np.array([Identifier(languages, arrays).evidence(kind, sounds) for sounds in heard])
        for kind in ("pprlm", "ranking", "words")
    }
    arrays["acoustic"], evidence["acoustic"] = _acoustic(heard, truth, folds)
    arrays |= _weighings(evidence, truth)
    accuracies = {
        method: round(_held_back_accuracy(_inputs(evidence, method), truth, folds), 3)
        for method in METHODS
    }
    log.info("Right, on speakers held back: %s", accuracies)
    best = max(reversed(accuracies), key=accuracies.__getitem__)
    settings = {
        "languages": list(LANGUAGES.load_all()),
        "method": best,
        "validation_accuracy": accuracies,
    }
    save_model(output, IDENTIFIER_KIND, settings, arrays)


def calibrate_identifier(start_from: Path, corpora: Sequence[Path], output: Path) -> None:
    """Weighs an identifier's evidence anew, on speakers the acoustic model never heard.

    Weights that are fitted to speakers it knows take whatever it hears badly for the language that
    it knows least.
    """
    stored, start = load_model(start_from, IDENTIFIER_KIND), shipped_identifier(start_from)
    by_corpus = [list(read_corpus(corpus, "train")) for corpus in corpora]
    chosen: list[tuple[int, CorpusRecording]] = []
    for number, language in enumerate(start.languages):
        # No corpus may outweigh the others, or its microphones and accents stand for the language.
        if not (rows := [row for each in by_corpus for row in _varied(each, language, 0)]):
            raise InputError(f"This recipe needs sentences in {language.name}.")
        chosen += [(number, row) for row in rows]
    augmenter, model = Augmenter([], np.random.default_rng(0)), load_acoustic_model()
    heard = [
        _degraded(row, augmenter) if number % 2 else model.score(row.samples())
        for number, (_, row) in enumerate(chosen)
    ]
    evidence = {
        kind: np.array([start.evidence(kind, sounds) for sounds in heard])
        for kind in METHODS["fusion"]
    }
    arrays = dict(stored.arrays) | _weighings(evidence, np.array([n for n, _ in chosen]))
    save_model(output, IDENTIFIER_KIND, stored.settings, arrays)


def _weighings(evidence: Mapping[str, Frames], truth: NDArray[np.int64]) -> dict[str, Frames]:
    return {
        f"{method}.{name}": values
        for method in METHODS
        for name, values in zip(
            ("weights", "bias"), _fitted(_inputs(evidence, method), truth), strict=True
        )
    }


def _inputs(evidence: Mapping[str, Frames], method: str) -> Frames:
    return np.stack([evidence[kind] for kind in METHODS[method]], axis=1)


def _varied(
    rows: Sequence[CorpusRecording], language: Language, min_speakers: int = _FOLDS
) -> list[CorpusRecording]:
    """Chooses sentences in the language, from as many speakers as there are."""
    by_speaker = defaultdict(list)
    for row in rows:
        if row.base_language == language.code and len(row.text.split()) >= _MIN_WORDS:
            by_speaker[row.speaker].append(row)
    if len(by_speaker) < min_speakers:
        raise InputError(f"This recipe needs speakers of {language.name}: {min_speakers} or more.")
    in_turn = itertools.chain(*itertools.zip_longest(*by_speaker.values()))
    return list(itertools.islice(filter(None, in_turn), _CLIPS_PER_LANGUAGE))


def _degraded(row: CorpusRecording, augmenter: Augmenter) -> Sounds:
    """Hears a clip in a simulated room, since the acoustic model may know it too well."""
    speech, model = log_mel(row.samples())[:_MAX_FRAMES], load_acoustic_model()
    logits = NetworkStream(model.weights).feed(augmenter.scene(speech, 0, len(speech)), final=True)
    return Sounds(softmax(logits), model.symbols, len(speech) * FRAME_SECONDS)


def _phone_models(languages: Sequence[Language]) -> dict[str, NDArray[Any]]:
    texts = list(map(_perfectly_heard, languages))
    arrays: dict[str, NDArray[Any]] = {
        "ranked": _phonotactics.ranked_lists([_phonotactics.heard_as(t, None) for t in texts])
    }
    for ear in languages:
        strings = (_phonotactics.heard_as(text, ear) for text in texts)
        tables = [_phonotactics.trigram_table(s, len(ear.allophones) + 1) for s in strings]
        arrays[f"trigrams.{ear.code}"] = np.array(tables, np.float16)
    return arrays


def _perfectly_heard(language: Language) -> Sounds:
    chance, symbols = random.Random(0), load_acoustic_model().symbols
    sentences = itertools.islice(
        general_ngram(language).sentences(chance, _MAX_SENTENCE_WORDS), _TEXT_SENTENCES
    )
    readings = filter(None, map(language.pronunciations, itertools.chain(*sentences)))
    units = [symbols.index(phone) for variants in readings for phone in chance.choice(variants)]
    return Sounds(np.eye(len(symbols), dtype=np.float32)[units], symbols, 0)


def _acoustic(
    heard: Sequence[Sounds], truth: NDArray[np.int64], folds: _Folds
) -> tuple[Frames, Frames]:
    """Fits the classifier, and also scores each clip with one that never heard its speaker."""
    shares = np.array(list(map(phone_shares, heard)))
    classifier = LogisticRegression(C=10, class_weight="balanced", fit_intercept=False)
    unseen = cross_val_predict(classifier, shares, truth, cv=folds, method="decision_function")
    return classifier.fit(shares, truth).coef_.astype(np.float32), unseen


def _fitted(inputs: Frames, truth: NDArray[np.int64]) -> tuple[Frames, Frames]:
    """Fits a weight for each kind of evidence, never negative, and a bias for each language."""
    kinds, balance = inputs.shape[1], 1 / np.bincount(truth)[truth]

    def loss(values: NDArray[np.float64]) -> float:
        chances = log_softmax(values[:kinds] @ inputs + values[kinds:], axis=1)
        misfit = -balance @ chances[np.arange(len(truth)), truth]
        return float(misfit + _WEIGHT_PENALTY * values @ values)

    bounds = [(0, None)] * kinds + [(None, None)] * inputs.shape[2]
    best = minimize(loss, np.zeros(len(bounds)), bounds=bounds).x.astype(np.float32)
    return best[:kinds], best[kinds:]


def _held_back_accuracy(inputs: Frames, truth: NDArray[np.int64], folds: _Folds) -> float:
    is_right = np.zeros(len(truth), bool)
    for learnt, held in folds:
        weights, bias = _fitted(inputs[learnt], truth[learnt])
        is_right[held] = (weights @ inputs[held] + bias).argmax(axis=1) == truth[held]
    return float(np.mean([is_right[truth == each].mean() for each in set(truth)]))
