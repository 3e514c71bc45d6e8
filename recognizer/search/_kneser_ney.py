"""Estimates an interpolated Kneser-Ney n-gram from weighted sentences."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from recognizer.search._ngram import END, START, NGram, Words


def estimate_ngram(
    sentences: Iterable[tuple[Sequence[str], float]],
    order: int = 3,
    discount: float = 0.75,
    extra_counts: Mapping[str, float] | None = None,
    max_ngrams: int | None = None,
) -> NGram:
    """Estimates an n-gram from sentences that each come with a count, or a fraction of one.

    A count below one stands for an n-gram that is only that likely to have been seen, so it is
    discounted, and adds to continuation counts, in proportion. `extra_counts` is added to the
    unigrams, and is the way to bring in words that no sentence has. Past `max_ngrams`, the rarest
    are left to their back-offs.
    """
    counts: list[dict[Words, float]] = [defaultdict(float) for _ in range(order + 1)]
    for words, weight in sentences:
        padded = (START, *words, END)
        for end in range(2, len(padded) + 1):
            ngram = padded[max(end - order, 0) : end]
            counts[len(ngram)][ngram] += weight
    rare = _rarest(counts, max_ngrams) if max_ngrams else set()
    for length in range(order, 1, -1):
        for ngram, count in counts[length].items():
            counts[length - 1][ngram[1:]] += min(count, 1.0)
    for word, count in (extra_counts or {}).items():
        counts[1][word,] += count

    total = sum(counts[1].values())
    probabilities = {unigram: count / total for unigram, count in counts[1].items()}
    backoffs: dict[Words, float] = {}
    for level in counts[2:]:
        totals: dict[Words, float] = defaultdict(float)
        spared: dict[Words, float] = defaultdict(float)
        for ngram, count in level.items():
            totals[ngram[:-1]] += count
            spared[ngram[:-1]] += count if ngram in rare else discount * min(count, 1.0)
        common = {ngram: count for ngram, count in level.items() if ngram not in rare}
        backoffs |= {ngram[:-1]: spared[ngram[:-1]] / totals[ngram[:-1]] for ngram in common}
        for ngram, count in common.items():
            kept = (count - discount * min(count, 1.0)) / totals[ngram[:-1]]
            probabilities[ngram] = kept + backoffs[ngram[:-1]] * probabilities[ngram[1:]]
    return NGram(
        {ngram: math.log(probability) for ngram, probability in probabilities.items()},
        {history: math.log(weight) for history, weight in backoffs.items()},
    )


def _rarest(counts: Sequence[Mapping[Words, float]], most_kept: int) -> set[Words]:
    """Returns the n-grams to drop. Among equals the longer goes, so what is kept has its parts."""
    seen: dict[Words, float] = defaultdict(float)
    for level in counts:
        for ngram, count in level.items():
            for start in range(len(ngram) - 1):
                seen[ngram[start:]] += count
    return set(sorted(seen, key=lambda ngram: (-seen[ngram], len(ngram)))[most_kept:])
