"""Finds evidence of a language in the order of phones: by PPRLM, and by ranking n-grams.

PPRLM hears the speech with each language's phones, and scores that under each one's trigrams.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from recognizer.language import Language
from recognizer.speech.audio import Frames
from recognizer.speech.models import Sounds, likeliest_units

Units = NDArray[np.int64]

_BLANK_WEIGHT = 0.3
# Heard phones are often wrong, so short histories keep a large share. From no history to two.
_ORDER_SHARES = (0.04, 0.16, 0.35, 0.45)
_RANKED_ORDERS = (1, 2, 3, 4)
_RANKED_NGRAMS = 3000
# An n-gram is coded as the digits of one number, so this must exceed the count of phones.
_CODE_BASE = 64


def heard_as(sounds: Sounds, ear: Language | None) -> Units:
    """Returns the phones that a speaker of `ear` would write down, or else the model's own."""
    return likeliest_units(sounds.in_language(ear) if ear else sounds.posteriors, _BLANK_WEIGHT)


def trigram_table(units: Units, unit_count: int) -> Frames:
    """Estimates the log probability of each unit after any two, by interpolating orders."""
    counts = np.full((unit_count,) * 3, 1e-3)
    np.add.at(counts, (units[:-2], units[1:-1], units[2:]), 1)
    orders = (np.ones(unit_count), counts.sum(axis=(0, 1)), counts.sum(axis=0), counts)
    chances = (each / each.sum(axis=-1, keepdims=True) for each in orders)
    return np.asarray(np.log(sum(map(np.multiply, _ORDER_SHARES, chances))), np.float32)


def trigram_scores(units: Units, tables: Frames) -> Frames:
    """Returns the units' log probability under each of `tables`."""
    return np.asarray(tables[:, units[:-2], units[1:-1], units[2:]].sum(axis=1, dtype=np.float32))


def ranked_lists(texts: Sequence[Units]) -> NDArray[np.int32]:
    """Lists, for each language and order, the n-grams that are most its own, best first."""
    lists = np.zeros((len(texts), len(_RANKED_ORDERS), _RANKED_NGRAMS), np.int32)
    for row, order in enumerate(_RANKED_ORDERS):
        said = [_ngrams(units, order) for units in texts]
        known = np.unique(np.concatenate(said))
        shares = np.array(
            [np.bincount(np.searchsorted(known, s), minlength=len(known)) / len(s) for s in said]
        )
        for language, own in enumerate(shares):
            rivals = np.delete(shares, language, axis=0).mean(axis=0)
            merit = own * (own - rivals) / (own + rivals) ** 2
            # Among those that no rival has, the commonest lead.
            best = np.lexsort((-own, -merit.round(1)))
            best = best[own[best] > 0][:_RANKED_NGRAMS]
            lists[language, row, : len(best)] = known[best]
    return lists


def ranking_scores(units: Units, lists: NDArray[np.int32]) -> Frames:
    """Returns minus the distance between the units' ranks and each language's.

    An n-gram that a language lacks costs the most.
    """
    distances = np.zeros(len(lists), np.float32)
    for row, order in enumerate(_RANKED_ORDERS):
        ngrams, counts = np.unique(_ngrams(units, order), return_counts=True)
        for language, ranked in enumerate(lists[:, row]):
            found = ranked == ngrams[np.argsort(-counts, kind="stable"), None]
            moved = np.abs(found.argmax(axis=1) - np.arange(len(ngrams)))
            length = np.count_nonzero(ranked)
            distances[language] += np.where(found.any(axis=1), moved / length, 1).sum()
    return -distances


def _ngrams(units: Units, order: int) -> Units:
    """Returns each n-gram of that order, coded as one number."""
    if len(units) < order:
        return units[:0]
    return np.correlate(units, _CODE_BASE ** np.arange(order), "valid")
