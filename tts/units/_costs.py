"""Learns what each mismatch of context costs, from a voice's own recordings."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import nnls

from recognizer.language import VOWELS
from tts.text import SOUNDS, Feature
from tts.units._inventory import Inventory

Costs = NDArray[np.float32]

_PAIRS_OF_A_PHONE = 800
_NEIGHBOURS = (Feature.PREVIOUS, Feature.NEXT)
# The regression cannot weigh target costs against join costs, so this one sets their scale.
NEAR_NEIGHBOUR_COST = 3.0
_MIN_NEAR_DISTANCE = 0.3
# Phones that colour their neighbours alike, and can stand in for each other when one is missing.
_FAMILIES = (
    "a æ ə|e ɛ ɪ|i j ʝ|o ɔ|u w ʊ|p b m f v|t d θ ð|k g x h ŋ|s z θ ʃ|"
    "tʃ ʃ dʒ ʒ ʝ ʎ ɲ|n m ɲ ŋ|l ɾ r ɹ n"
)
_CLOSEST = "ʎ ʝ|ʒ ʝ|dʒ ʝ|z s|v b|ŋ n"
# How unlike two sounds are, where a vowel and a consonant are 1.
_CLOSEST_UNLIKENESS = 0.35
_FAMILY_UNLIKENESS = 0.55
_SAME_CLASS_UNLIKENESS = 0.85
_SILENCE_UNLIKENESS = 1.3


def _unlikeness() -> Costs:
    is_vowel = np.isin(SOUNDS, VOWELS)
    table = np.where(is_vowel[:, None] == is_vowel, _SAME_CLASS_UNLIKENESS, 1.0).astype(np.float32)
    for family in _FAMILIES.split("|"):
        members = [SOUNDS.index(phone) for phone in family.split()]
        table[np.ix_(members, members)] = _FAMILY_UNLIKENESS
    for pair in _CLOSEST.split("|"):
        first, second = map(SOUNDS.index, pair.split())
        table[first, second] = table[second, first] = _CLOSEST_UNLIKENESS
    table[0] = table[:, 0] = _SILENCE_UNLIKENESS
    np.fill_diagonal(table, 0)
    return table


#: For each two of `SOUNDS`, how badly one stands in for the other.
UNLIKENESS = _unlikeness()


class Weights(NamedTuple):
    """What each difference between a wanted unit and a recorded one costs."""

    #: For each Feature, when it differs.
    mismatches: Costs
    #: For the logarithms of duration and of pitch.
    prosody: Costs
    #: For the neighbour beyond a phone's other half.
    far_neighbour: float


def learn_weights(inventory: Inventory, phones: list[NDArray[np.int64]]) -> Weights:
    """Fits the weights by Hunt and Black's regression.

    It predicts how unlike two halves of a phone sound from how their contexts differ. `phones` has,
    for each phone, the rows of the inventory that are recordings of it.
    """
    chance = np.random.default_rng(0)
    first, second = np.hstack([chance.choice(rows, (2, _PAIRS_OF_A_PHONE)) for rows in phones])
    one, other = inventory.contexts[first], inventory.contexts[second]
    differs = (one != other) * ~np.isin(list(Feature), _NEIGHBOURS)
    misses = np.abs(inventory.prosody[first] - inventory.prosody[second])
    before, after = (UNLIKENESS[one[:, side], other[:, side]] for side in _NEIGHBOURS)
    shared = np.column_stack([differs, misses, np.ones(len(one))])
    halves = [np.column_stack([shared, *sides]) for sides in ((before, after), (after, before))]
    edges = inventory.edges[first].astype(np.float32) - inventory.edges[second]
    start, middle, end = np.linalg.norm(edges, axis=2).T
    fitted, _ = nnls(np.vstack(halves), np.concatenate([start + middle, middle + end]))
    scaled = (fitted * NEAR_NEIGHBOUR_COST / max(fitted[-2], _MIN_NEAR_DISTANCE)).astype(np.float32)
    return Weights(scaled[: len(Feature)], scaled[len(Feature) : -3], float(scaled[-1]))
