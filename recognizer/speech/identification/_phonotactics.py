"""Evidence from the order of phones: parallel phone n-grams (PPRLM), and n-gram ranking."""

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
_RANKED_ORDERS, _RANKED = (1, 2, 3, 4), 3000
_BASE = 64


def heard_as(sounds: Sounds, ear: Language | None) -> Units:
    """The phones that a speaker of `ear` would write down; or, with none, the model's own."""
    return likeliest_units(sounds.in_language(ear) if ear else sounds.posteriors, _BLANK_WEIGHT)


def trigram_table(units: Units, unit_count: int) -> Frames:
    """Log probabilities of a third unit after two, from an interpolation of orders."""
    counts = np.full((unit_count,) * 3, 1e-3)
    np.add.at(counts, (units[:-2], units[1:-1], units[2:]), 1)
    orders = (np.ones(unit_count), counts.sum(axis=(0, 1)), counts.sum(axis=0), counts)
    chances = (each / each.sum(axis=-1, keepdims=True) for each in orders)
    return np.asarray(np.log(sum(map(np.multiply, _ORDER_SHARES, chances))), np.float32)


def trigram_scores(units: Units, tables: Frames) -> Frames:
    """Under each of `tables`."""
    return np.asarray(tables[:, units[:-2], units[1:-1], units[2:]].sum(axis=1, dtype=np.float32))


def ranked_lists(texts: Sequence[Units]) -> NDArray[np.int32]:
    """For each language and order, the n-grams that are most its own, first."""
    lists = np.zeros((len(texts), len(_RANKED_ORDERS), _RANKED), np.int32)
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
            best = best[own[best] > 0][:_RANKED]
            lists[language, row, : len(best)] = known[best]
    return lists


def ranking_scores(units: Units, lists: NDArray[np.int32]) -> Frames:
    """Minus each language's distance between ranks. An n-gram that it lacks costs the most."""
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
    """Each as one number."""
    if len(units) < order:
        return units[:0]
    return np.correlate(units, _BASE ** np.arange(order), "valid")
