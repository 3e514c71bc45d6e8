"""A turn's intent by its sense: a linear model over the text encoder's vector.

The encoder puts a sentence near its translations, so every language's examples teach each one.
"""

import random
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from dialogue.definition import Domain, languages_of, load_domain
from dialogue.understanding._classifier import fitted_weights, softmax
from dialogue.understanding._examples import (
    LabelledSentence,
    background_examples,
    question_examples,
    sampled_examples,
    written_examples,
)
from recognizer.meaning import TextEncoder

_SAMPLED_PER_INTENT = 80
_BACKGROUND_SENTENCES = 400
_SAMPLED_WEIGHT = 0.4
_INVERSE_PENALTY = 15.0


@dataclass(frozen=True, eq=False)
class SenseModel:
    """Gives each intent's probability from the vector of a sentence."""

    labels: Sequence[str]
    #: A row for each of the vector's dimensions, then one for the biases.
    weights: NDArray[np.float32]

    def probabilities(self, encoder: TextEncoder, text: str) -> dict[str, float]:
        """Scores a text that has each record's name replaced by its slot's `stand_in`."""
        (vector,) = encoder.encode([text.lower()])
        return softmax(self.labels, vector @ self.weights[:-1] + self.weights[-1])


def stand_in(domain: Domain, slot: str) -> str:
    """Returns what the encoder reads in place of a name."""
    described = domain.slots[slot]
    return described.stand_in or next(iter(described.names), slot)


def train_sense(domain: Domain, encoder: TextEncoder) -> SenseModel:
    """Trains the model on a domain's templates, and on the written sentences of all languages."""
    translations = [load_domain(domain.folder, code) for code in languages_of(domain.folder)]
    examples = [
        (_with_stand_ins(each, example.text), example.label.name, 1.0)
        for each in translations
        for example in (*written_examples(each), *question_examples(each))
        if example.label.name in domain.intent_names
    ]
    examples += [
        (_with_stand_ins(domain, example.text), example.label.name, _SAMPLED_WEIGHT)
        for example in _some_sampled(domain)
    ]
    texts, labels, weights = zip(*examples, strict=True)
    return SenseModel(*fitted_weights(encoder.encode(texts), labels, weights, _INVERSE_PENALTY))


def _some_sampled(domain: Domain) -> Iterator[LabelledSentence]:
    by_intent = defaultdict(list)
    for example in sampled_examples(domain):
        by_intent[example.label.name].append(example)
    chance = random.Random(0)
    for examples in by_intent.values():
        yield from chance.sample(examples, min(len(examples), _SAMPLED_PER_INTENT))
    yield from list(background_examples(domain))[:_BACKGROUND_SENTENCES]


def _with_stand_ins(domain: Domain, text: str) -> str:
    def replacement(token: re.Match[str]) -> str:
        return stand_in(domain, token[1]) if token[1] in domain.slots else token[1]

    return re.sub(r"\$(\w+)", replacement, text).lower()
