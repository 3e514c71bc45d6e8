"""A calibrated logistic regression over a sentence's features."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Features = Sequence[str]


@dataclass(frozen=True)
class Sample:
    """A training sentence as its features, with its label."""

    features: Features
    label: str
    weight: float = 1.0


class Classifier:
    """A linear model that gives each label's probability from a sentence's features."""

    def __init__(
        self, features: Sequence[str], labels: Sequence[str], weights: NDArray[np.float32]
    ) -> None:
        """Wraps trained `weights`: a row for each feature, then one for the biases."""
        self.features, self.labels, self.weights = features, labels, weights
        self._rows = {feature: row for row, feature in enumerate(features)}

    def scores(self, features: Features) -> NDArray[np.float32]:
        """Returns each label's unnormalised log probability. Unknown features are ignored."""
        rows = [self._rows[f] for f in dict.fromkeys(features) if f in self._rows]
        return np.asarray(
            self.weights[rows].sum(axis=0) / max(len(rows), 1) ** 0.5 + self.weights[-1]
        )

    def probabilities(self, features: Features) -> dict[str, float]:
        scores = self.scores(features)
        odds = np.exp(scores - scores.max())
        return dict(zip(self.labels, (odds / odds.sum()).tolist(), strict=True))


def train_classifier(samples: Sequence[Sample], held_out: Sequence[Sample]) -> Classifier:
    """Trains a classifier whose probabilities can be believed.

    `held_out` first sets the temperature that calibrates them, and then joins the training.
    """
    from scipy.optimize import minimize_scalar
    from scipy.special import log_softmax

    trial = _fitted(samples)
    known = [sample for sample in held_out if sample.label in trial.labels]
    scores = np.array([trial.scores(sample.features) for sample in known])
    truth = np.arange(len(known)), [trial.labels.index(sample.label) for sample in known]

    def loss(sharpness: float) -> float:
        return float(-log_softmax(scores * sharpness, axis=1)[truth].mean())

    sharpness = float(minimize_scalar(loss, bounds=(0.5, 2)).x) if known else 1.0
    final = _fitted([*samples, *held_out])
    return Classifier(final.features, final.labels, final.weights * np.float32(sharpness))


def _fitted(samples: Sequence[Sample]) -> Classifier:
    # Imported late, since a trained classifier starts a second sooner without it.
    from sklearn.feature_extraction.text import TfidfVectorizer
    from sklearn.linear_model import LogisticRegression

    vectorizer = TfidfVectorizer(analyzer=list, binary=True, use_idf=False)
    matrix = vectorizer.fit_transform([sample.features for sample in samples])
    # How many sentences an intent has says more about its templates than about callers.
    counts = Counter(sample.label for sample in samples)
    balance = {label: (len(samples) / len(counts) / n) ** 0.5 for label, n in counts.items()}
    model: Any = LogisticRegression(C=60, class_weight=balance, max_iter=150, tol=2e-4)
    model.fit(matrix, [sample.label for sample in samples], [sample.weight for sample in samples])
    weights = np.vstack([model.coef_.T, model.intercept_]).astype(np.float32)
    if weights.shape[1] == 1:
        weights = np.hstack([0 * weights, weights])
    return Classifier(vectorizer.get_feature_names_out().tolist(), model.classes_.tolist(), weights)
