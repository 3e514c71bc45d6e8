"""What the intent classifier sees of a turn, and how it is trained."""

import itertools
import random
from collections.abc import Sequence

from dialogue.definition import Domain
from dialogue.understanding._classifier import Classifier, Sample, train_classifier
from dialogue.understanding._examples import LabelledSentence

INTENT = "intent"
# A sentence that someone wrote says more than one of the many that a template gives.
_WRITTEN_WEIGHT = 4.0
_HELD_OUT_EVERY = 4


def intent_features(domain: Domain, pattern: Sequence[str]) -> list[str]:
    """Returns a turn's words, pairs of words and pieces of words.

    The pieces carry over to other endings and to typos.
    """
    tokens = domain.cues["courtesy"].sub("", " ".join(pattern)).split()
    pairs = [" ".join(pair) for pair in itertools.pairwise(["^", *tokens, "."])]
    words = [token for token in tokens if len(token) > 3 and not token.startswith("$")]
    stems = [f"{word[:length]}-" for word in words for length in (4, 5, 6)]
    pieces = [word[start : start + 5] + "~" for word in words for start in range(1, len(word) - 4)]
    *corrected, final = domain.cues["corrects"].split(" ".join(tokens))
    # What follows "no, mejor" counts twice, and so outweighs what it corrects.
    late = [f"{token}!" for token in final.split()] if corrected else []
    return [*tokens, *pairs, *stems, *pieces, *late]


def train_classifiers(
    domain: Domain, sampled: Sequence[LabelledSentence], written: Sequence[LabelledSentence]
) -> dict[str, Classifier]:
    """Trains one classifier for the intent, and one for each slot that is a choice."""
    chance = random.Random(0)
    patterns = {(tuple(each.found(domain)[1]), each.label): 1.0 for each in sampled}
    patterns |= {(tuple(each.found(domain)[1]), each.label): _WRITTEN_WEIGHT for each in written}
    has_own_examples = any(each.label.name in domain.tasks for each in written)
    classifiers = {}
    for name in (INTENT, *domain.slots_of("choice")):
        choosing = {label.name for _, label in patterns if name in dict(label.choices)}
        samples: list[Sample] = []
        held_out: list[Sample] = []
        for (pattern, label), weight in patterns.items():
            if name != INTENT and label.name not in choosing:
                continue
            value = label.name if name == INTENT else dict(label.choices).get(name, "")
            is_held_out = chance.randrange(_HELD_OUT_EVERY) == 0
            if is_held_out and not has_own_examples and len(pattern) > 2:
                # With no sentences of other wording, one that lacks a word stands in for them.
                gap = chance.randrange(len(pattern))
                shorter = pattern[:gap] + pattern[gap + 1 :]
                held_out.append(Sample(intent_features(domain, shorter), value, 0.1))
            sample = Sample(intent_features(domain, pattern), value, weight)
            (held_out if is_held_out and weight > 1 else samples).append(sample)
        if len({sample.label for sample in samples}) > 1:
            classifiers[name] = train_classifier(samples, held_out)
    return classifiers
