"""A calibrated logistic regression over a sentence's features."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Features = Sequence[str]
_INVERSE_PENALTY = 60.0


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
        return softmax(self.labels, self.scores(features))


def softmax(labels: Sequence[str], scores: NDArray[np.float32]) -> dict[str, float]:
    """Turns each label's unnormalised log probability into its probability."""
    odds = np.exp(scores - scores.max())
    return dict(zip(labels, (odds / odds.sum()).tolist(), strict=True))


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


def fitted_weights(
    matrix: Any, labels: Sequence[str], weights: Sequence[float], inverse_penalty: float
) -> tuple[list[str], NDArray[np.float32]]:
    """Fits a logistic regression to a row of `matrix` for each sample.

    It returns the labels, and a column of weights for each, whose last row is the biases.
    """
    # Imported late, since a trained classifier starts a second sooner without it.
    from sklearn.linear_model import LogisticRegression

    # How many sentences an intent has says more about its templates than about callers.
    counts = Counter(labels)
    balance = {label: (len(labels) / len(counts) / n) ** 0.5 for label, n in counts.items()}
    model: Any = LogisticRegression(C=inverse_penalty, class_weight=balance, max_iter=150, tol=2e-4)
    model.fit(matrix, labels, weights)
    columns = np.vstack([model.coef_.T, model.intercept_]).astype(np.float32)
    if columns.shape[1] == 1:
        columns = np.hstack([0 * columns, columns])
    return model.classes_.tolist(), columns


def _fitted(samples: Sequence[Sample]) -> Classifier:
    from sklearn.feature_extraction.text import TfidfVectorizer

    vectorizer = TfidfVectorizer(analyzer=list, binary=True, use_idf=False)
    matrix = vectorizer.fit_transform([sample.features for sample in samples])
    labels, weights = [each.label for each in samples], [each.weight for each in samples]
    fitted = fitted_weights(matrix, labels, weights, _INVERSE_PENALTY)
    return Classifier(vectorizer.get_feature_names_out().tolist(), *fitted)
