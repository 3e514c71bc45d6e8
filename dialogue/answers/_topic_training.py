"""Trains the classifier of topics, on the shipped questions and the shipped domains' examples."""

import hashlib
import json
import random
import re
from pathlib import Path

import numpy as np
import scipy.linalg
import yaml
from numpy.typing import NDArray
from scipy.sparse import csr_array

from dialogue.answers._letters import COLUMNS, columns_of, unit_rows
from dialogue.answers._reading import Doubles, Floats, TopicModel, unit, vectors_of
from dialogue.answers._topics import shipped_topics
from dialogue.definition import SHIPPED_DOMAINS, languages_of, load_domain
from recognizer.meaning import TextEncoder

# The intents that ask for no answer. Unrelated talk must come last.
_OTHER_CLASSES = (
    "book cancel change check dial film_info goodbye help identity inform list_films lookup "
    "message no operator price repeat restart showtimes transfer yes unknown"
).split()
_NEAR_MISSES = Path(__file__).with_name("near_misses.yaml")
_DOMAINS = ("cinema", "reception")
_NAMES = {
    "film": ("La casa del lago", "Marte rojo", "Un verano más", "Los invisibles", "Dragones"),
    "genre": ("comedia", "terror", "animación"),
    "venue": ("Central", "cine Rex"),
    "person": ("Lucía Prats", "Andrés", "Gómez", "Elena Soto"),
    "department": ("ventas", "recursos humanos", "administración", "informática"),
}
# Of one intent, in one domain and language.
_MAX_EXAMPLES = 130
_USUAL_CLASS_SIZE = 18
_RIDGE = 0.7
# Added to each direction's variance, as a share of the mean, so that none is blown up.
_SHRINKAGE = 1.0
_LEAST_RARITY = 0.1
_KEPT_LETTER_WEIGHTS = 300_000
_INVERSE_PENALTY = 20
# What each part's scores are multiplied by. They were chosen on the labelled sheets.
_MEANING_SCALE = 0.8
_LETTER_SCALE_BESIDE_MEANING = 8
_LETTER_SCALE_ALONE = 12
_MEAN_TEXT_SCALE = 6


def train_topic_model(encoder: TextEncoder | None) -> TopicModel:
    """Fits one classifier to letters and another to meaning. Their scores are added."""
    topics, classes = shipped_topics(), [*_topic_texts(), *_other_texts()]
    texts = [text for its in classes for text in its]
    labels = np.repeat(np.arange(len(classes)), [len(its) for its in classes])
    # How many texts a class has says little about how often callers mean it.
    importance = np.sqrt(_USUAL_CLASS_SIZE / np.bincount(labels))[labels]

    columns = [columns_of(text) for text in texts]
    rarity = _rarity(columns, labels)
    letter_weights = _letter_weights(unit_rows(columns, rarity), labels, importance, bool(encoder))

    vectors, on_topic = vectors_of(texts, encoder), labels < len(topics)
    centre, whitening = vectors.mean(axis=0), _whitening(vectors[on_topic], labels[on_topic])
    meaning_weights = _meaning_weights(unit((vectors - centre) @ whitening), labels, importance)

    names = list(topics)
    broader = np.array([names.index(t.within or name) for name, t in topics.items()], np.int32)
    model = TopicModel(broader, rarity, _pruned(letter_weights), centre, whitening, meaning_weights)
    # What is fitted next must see the model as it will be stored.
    return TopicModel.from_arrays(model.as_arrays())


def topics_digest() -> str:
    """Returns a hash of the shipped topics, by which a model shows that it was trained on them."""
    content = [(name, topic.within) for name, topic in shipped_topics().items()], _topic_texts()
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:10]


def _topic_texts() -> list[list[str]]:
    return [
        [*(text for texts in topic.questions.values() for text in texts), *topic.words]
        for topic in shipped_topics().values()
    ]


def _other_texts() -> list[list[str]]:
    draws = random.Random(0)
    near_misses = yaml.safe_load(_NEAR_MISSES.read_bytes())
    texts: dict[str, list[str]] = {name: near_misses.get(name, []) for name in _OTHER_CLASSES}
    for folder in (SHIPPED_DOMAINS / name for name in _DOMAINS):
        for domain in (load_domain(folder, code) for code in languages_of(folder)):
            for label, examples in domain.examples.items():
                if label.name in texts:
                    drawn = draws.sample(list(examples), min(len(examples), _MAX_EXAMPLES))
                    texts[label.name] += [_with_names(text, draws) for text in drawn]
    return list(texts.values())


def _with_names(example: str, draws: random.Random) -> str:
    """Puts an invented name in the place of each `$film` and the like."""
    return re.sub(r"\$(\w+)", lambda slot: draws.choice(_NAMES.get(slot[1], ("",))), example)


def _rarity(columns: list[NDArray[np.int32]], labels: NDArray[np.intp]) -> Floats:
    is_used = np.zeros((labels.max() + 1, COLUMNS), bool)
    for its_columns, label in zip(columns, labels, strict=True):
        is_used[label, its_columns] = True
    rarity = np.log((len(is_used) + 1) / (is_used.sum(axis=0) + 1)) + _LEAST_RARITY
    return np.asarray(rarity, np.float32)


def _letter_weights(
    letters: csr_array, labels: NDArray[np.intp], importance: Doubles, has_meaning: bool
) -> Floats:
    """Fits a ridge regression. Without meaning, the likeness to each class's mean text is added."""
    members = np.eye(labels.max() + 1, dtype=np.float32)[labels]
    # There are fewer texts than columns, so it is solved for a coefficient of each text.
    products = (letters @ letters.T).toarray()
    products[np.diag_indices(len(labels))] += _RIDGE / importance
    weights = letters.T @ scipy.linalg.solve(products, members, assume_a="pos", overwrite_a=True)
    if has_meaning:
        return np.asarray(_LETTER_SCALE_BESIDE_MEANING * weights)
    mean_texts = unit((letters.T @ members).T).T
    return np.asarray(_LETTER_SCALE_ALONE * weights + _MEAN_TEXT_SCALE * mean_texts)


def _meaning_weights(meanings: Floats, labels: NDArray[np.intp], importance: Doubles) -> Floats:
    """Fits a logistic regression. The last row has its biases."""
    # Imported late, since calls never need it.
    from sklearn.linear_model import LogisticRegression

    if not meanings.size:
        return np.zeros((1, labels.max() + 1), np.float32)
    fitted = LogisticRegression(C=_INVERSE_PENALTY, max_iter=300).fit(meanings, labels, importance)
    return np.asarray(_MEANING_SCALE * np.vstack([fitted.coef_.T, fitted.intercept_]), np.float32)


def _whitening(vectors: Floats, labels: NDArray[np.intp]) -> Floats:
    """Returns the matrix that evens out how the vectors of one class vary around their mean."""
    if not vectors.size:
        return np.zeros((0, 0), np.float32)
    means = np.array([vectors[labels == label].mean(axis=0) for label in range(labels.max() + 1)])
    variances, directions = np.linalg.eigh(np.cov((vectors - means[labels]).T))
    return np.asarray(directions / np.sqrt(variances + _SHRINKAGE * variances.mean()), np.float32)


def _pruned(weights: Floats) -> csr_array:
    sizes = np.abs(weights)
    least = np.partition(sizes[sizes > 0], -_KEPT_LETTER_WEIGHTS)[-_KEPT_LETTER_WEIGHTS]
    return csr_array(np.where(sizes >= least, weights, 0))
