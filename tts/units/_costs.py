"""What each mismatch of context costs, learnt from a voice's own recordings."""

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
NEAR_NEIGHBOUR_COST, _MIN_NEAR_DISTANCE = 3.0, 0.3
# Phones that colour their neighbours alike, and can stand in for each other when one is missing.
_FAMILIES = (
    "a æ ə|e ɛ ɪ|i j ʝ|o ɔ|u w ʊ|p b m f v|t d θ ð|k g x h ŋ|s z θ ʃ|"
    "tʃ ʃ dʒ ʒ ʝ ʎ ɲ|n m ɲ ŋ|l ɾ r ɹ n"
)
_CLOSEST = "ʎ ʝ|ʒ ʝ|dʒ ʝ|z s|v b|ŋ n"


def _unlikeness() -> Costs:
    is_vowel = np.isin(SOUNDS, VOWELS)
    table = np.where(is_vowel[:, None] == is_vowel, 0.85, 1.0).astype(np.float32)
    for family in _FAMILIES.split("|"):
        members = [SOUNDS.index(phone) for phone in family.split()]
        table[np.ix_(members, members)] = 0.55
    for pair in _CLOSEST.split("|"):
        first, second = map(SOUNDS.index, pair.split())
        table[first, second] = table[second, first] = 0.35
    table[0], table[:, 0] = 1.3, 1.3
    np.fill_diagonal(table, 0)
    return table


UNLIKENESS = _unlikeness()


class Weights(NamedTuple):
    #: For each Feature, when it differs.
    mismatches: Costs
    #: For the logarithms of duration and of pitch.
    prosody: Costs
    #: For the neighbour beyond a phone's other half.
    far_neighbour: float


def learn_weights(inventory: Inventory, phones: list[NDArray[np.int64]]) -> Weights:
    """Hunt and Black's regression: of how unlike two halves sound, on how their contexts differ."""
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
