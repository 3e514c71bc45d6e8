"""A domain's trained understanding: from its folder, or else trained once and kept in a cache."""

import contextlib
import functools
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import platformdirs
from numpy.typing import NDArray

from dialogue.definition import Domain
from dialogue.understanding._classifier import Classifier
from dialogue.understanding._corrections import CorrectedTurn
from dialogue.understanding._examples import (
    intent_examples,
    question_examples,
    sampled_examples,
    written_examples,
)
from dialogue.understanding._intents import train_classifiers
from dialogue.understanding._sense import SenseModel, train_sense
from dialogue.understanding._tagger import SlotTagger, train_tagger
from recognizer import InputError
from recognizer.files import StoredModel, load_model, save_model
from recognizer.language import Language, without_accents
from recognizer.meaning import TextEncoder, installed_encoder
from recognizer.speech.models import general_ngram

_KIND = "understanding"
_SENSE = "sense"
# Raise it when a change in the code gives the same sentence other features.
_FEATURES_VERSION = 2
_training = threading.Lock()
# Apart, so that no call waits for a model that only the encoder needs.
_training_sense = threading.Lock()

_Trained = tuple[dict[str, Classifier], bytes]
_Model = TypeVar("_Model")


@dataclass(frozen=True)
class Models:
    """The trained parts of a domain's understanding, and the words that they know."""

    classifiers: Mapping[str, Classifier]
    tagger: SlotTagger
    #: Words that the domain's usual sentences have, and that therefore name nothing alone.
    ordinary_words: frozenset[str]
    #: Those words and the words of the rarer sentences, which are too many to rule out as names.
    known_words: frozenset[str]


@dataclass(frozen=True, eq=False)
class Learnt:
    """What a site has trained on its own calls."""

    version: str
    classifiers: Mapping[str, Classifier]
    turns: Sequence[CorrectedTurn]
    #: The words of the turns that meant something, which are no longer typos or strange talk.
    words: frozenset[str]


def models_for(domain: Domain) -> Models:
    """Returns a domain's models, training them first if no stored copy fits its sentences."""
    with _training:
        return _models_for(domain)


@functools.cache
def _models_for(domain: Domain) -> Models:
    ordinary = _tokens(domain, domain.words_in(domain.intents, domain.answers))
    sampled = ordinary | _tokens(domain, domain.words_in(domain.paraphrases))
    related = (each for each in written_examples(domain) if each.label.name != "unknown")
    known = sampled.union(*(example.tokens for example in (*related, *question_examples(domain))))
    classifiers, tagger = _stored_or_trained(
        domain, "", load_understanding, lambda: _train(domain), _save
    )
    return Models(classifiers, SlotTagger(domain, sampled, tagger), ordinary, known)


def sense_model_for(domain: Domain, encoder: TextEncoder) -> SenseModel:
    """Returns the model that reads a domain's intents from the encoder, likewise."""
    with _training_sense:
        return _sense_model_for(domain, encoder)


@functools.cache
def _sense_model_for(domain: Domain, encoder: TextEncoder) -> SenseModel:
    return _stored_or_trained(
        domain, _SENSE, load_sense, lambda: train_sense(domain, encoder), _save_sense
    )


@functools.cache
def everyday_words(language: Language) -> frozenset[str]:
    """Returns the words of a language's general n-gram, without their accents."""
    ngrams = general_ngram(language).log_probabilities
    return frozenset(without_accents(ngram[0]) for ngram in ngrams if len(ngram) == 1)


def _stored_or_trained(
    domain: Domain,
    subfolder: str,
    load: Callable[[Domain, Path], _Model],
    train: Callable[[], _Model],
    save: Callable[[Domain, _Model, Path], None],
) -> _Model:
    cached = platformdirs.user_cache_path("locutorio") / _KIND / _fingerprint(domain)
    for folder in (model_folder(domain), cached):
        with contextlib.suppress(InputError):
            return load(domain, folder / subfolder)
    trained = train()
    with contextlib.suppress(OSError):
        # Another process that reads it half written finds it damaged, and trains its own.
        save(domain, trained, cached / subfolder)
    return trained


def model_folder(domain: Domain) -> Path:
    """Returns where a domain's own folder keeps its trained understanding."""
    return domain.folder / f"{_KIND}-{domain.language.code}"


def train_understanding(domain: Domain, output: Path) -> None:
    """Trains a domain's classifiers and tagger on its sentences, and saves them in `output`.

    Where the text encoder is installed, the model that goes with it is trained too.
    """
    _save(domain, _train(domain), output)
    if encoder := installed_encoder():
        _save_sense(domain, train_sense(domain, encoder), output / _SENSE)


def _train(domain: Domain) -> _Trained:
    classifiers = train_classifiers(domain, intent_examples(domain), list(written_examples(domain)))
    return classifiers, train_tagger(domain, list(sampled_examples(domain)))


def _tokens(domain: Domain, words: Iterable[str]) -> frozenset[str]:
    phrases = (phrase for word in words for phrase in domain.classes.get(word, [(word,)]))
    text = " ".join(word for phrase in phrases for word in phrase if not word.startswith("$"))
    return frozenset(domain.language.expressions.tokens(text))


def _fingerprint(domain: Domain) -> str:
    return f"{domain.digest}-{_FEATURES_VERSION}"


def load_understanding(domain: Domain, folder: Path) -> _Trained:
    """Loads stored models, or raises `InputError` if they were trained on other sentences."""
    stored = _current_model(domain, folder, _KIND)
    return stored_classifiers(stored), stored.arrays["tagger"].tobytes()


def load_sense(domain: Domain, folder: Path) -> SenseModel:
    """Loads a stored sense model, or raises `InputError` if it was trained on other sentences."""
    stored = _current_model(domain, folder, _SENSE)
    return SenseModel(stored.settings["labels"], stored.arrays["weights"])


def _current_model(domain: Domain, folder: Path, kind: str) -> StoredModel:
    stored = load_model(folder, kind)
    if stored.settings["trained_on"] != _fingerprint(domain):
        raise InputError(f"{folder}: was trained on other sentences")
    return stored


def stored_classifiers(stored: StoredModel) -> dict[str, Classifier]:
    """Rebuilds the classifiers that `classifier_files` described."""
    return {
        name: Classifier(
            features.split("|"), labels, stored.arrays[f"classifier.{name}"].astype(np.float32)
        )
        for name, (features, labels) in stored.settings["classifiers"].items()
    }


def classifier_files(
    classifiers: Mapping[str, Classifier],
) -> tuple[dict[str, object], dict[str, NDArray[Any]]]:
    """Returns classifiers as a stored model has them: its settings' part, and its arrays."""
    return (
        {name: ["|".join(each.features), each.labels] for name, each in classifiers.items()},
        {f"classifier.{n}": each.weights.astype(np.float16) for n, each in classifiers.items()},
    )


def _save(domain: Domain, trained: _Trained, folder: Path) -> None:
    names, arrays = classifier_files(trained[0])
    settings = {"trained_on": _fingerprint(domain), "classifiers": names}
    save_model(folder, _KIND, settings, {**arrays, "tagger": np.frombuffer(trained[1], np.uint8)})


def _save_sense(domain: Domain, model: SenseModel, folder: Path) -> None:
    settings = {"trained_on": _fingerprint(domain), "labels": model.labels}
    save_model(folder, _SENSE, settings, {"weights": model.weights})
