"""Trains the classifier of topics, on the shipped questions and the shipped domains' examples."""

import hashlib
import json
import random
import re

import numpy as np
import scipy.linalg
from numpy.typing import NDArray
from scipy.sparse import csr_array

from dialogue.answers._letters import COLUMNS, columns_of, unit_rows
from dialogue.answers._reading import Floats, TopicModel, unit, vectors_of
from dialogue.answers._topics import shipped_topics
from dialogue.definition import SHIPPED_DOMAINS, languages_of, load_domain
from recognizer.meaning import TextEncoder

# The intents that ask for no answer. Unrelated talk must come last.
_OTHER_CLASSES = (
    "book cancel check dial film_info goodbye help inform list_films lookup message no operator "
    "price repeat restart showtimes transfer yes unknown"
).split()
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
# A class's score is so many times the regression's, plus so many times the likeness to its mean.
_SCALES_WITH_ENCODER = (10, 7)
_SCALES_WITHOUT_ENCODER = (12, 6)


def train_topic_model(encoder: TextEncoder | None) -> TopicModel:
    """Fits a ridge regression for each class, and adds the likeness to the class's mean text."""
    topics, classes = shipped_topics(), [*_topic_texts(), *_other_texts()]
    texts = [text for its in classes for text in its]
    labels = np.repeat(np.arange(len(classes)), [len(its) for its in classes])
    members = np.eye(len(classes), dtype=np.float32)[labels]

    columns = [columns_of(text) for text in texts]
    rarity = _rarity(columns, labels)
    letters = unit_rows(columns, rarity)
    vectors = vectors_of(texts, encoder)
    on_topic = labels < len(topics)
    centre, whitening = vectors.mean(axis=0), _whitening(vectors[on_topic], labels[on_topic])
    meanings = unit((vectors - centre) @ whitening)

    # There are fewer texts than columns, so it is solved for a coefficient of each text.
    products = (letters @ letters.T).toarray() + meanings @ meanings.T
    sizes = np.bincount(labels)[labels]
    products[np.diag_indices(len(texts))] += _RIDGE * np.sqrt(sizes / _USUAL_CLASS_SIZE)
    regression = scipy.linalg.solve(products, members, assume_a="pos", overwrite_a=True)

    scale, mean_scale = _SCALES_WITH_ENCODER if encoder else _SCALES_WITHOUT_ENCODER
    letter_weights = scale * (letters.T @ regression)
    meaning_weights = scale * (meanings.T @ regression)
    if encoder:
        meaning_weights += mean_scale * unit(members.T @ meanings).T
    else:
        letter_weights += mean_scale * unit((letters.T @ members).T).T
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
    texts: dict[str, list[str]] = {name: [] for name in _OTHER_CLASSES}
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
