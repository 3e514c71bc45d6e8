"""Counts errors against references, and tells whether two systems' errors really differ."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Levenshtein

_RESAMPLES = 1000
_INTERVAL_QUANTILES = (0.025, 0.975)
# With fewer speakers than this, drawing speakers gives too few different samples.
_MIN_SPEAKERS_TO_DRAW = 8


class Outcome(NamedTuple):
    """A test row's reference, and what a model made of the row.

    The tokens are words, letters or a single label.
    """

    path: str
    speaker: str
    reference: Sequence[str]
    result: Sequence[str]

    @property
    def errors(self) -> int:
        """Counts the tokens that were replaced, left out or put in."""
        return Levenshtein.distance(self.reference, self.result)


@dataclass(frozen=True)
class Estimate:
    """A measured value, with its 95% bootstrap interval."""

    value: float
    low: float
    high: float


def error_rate(outcomes: Sequence[Outcome]) -> float:
    """Returns the errors in all the rows, as a share of their references' tokens."""
    token_count = sum(len(each.reference) for each in outcomes)
    return sum(each.errors for each in outcomes) / max(token_count, 1)


def estimate_error_rate(outcomes: Sequence[Outcome], against: Sequence[Outcome] = ()) -> Estimate:
    """Estimates the error rate, or how far it exceeds that of `against` on the same rows.

    One speaker's errors go together, so whole speakers are drawn where there are enough.
    """
    errors = np.array([each.errors for each in outcomes]) - ([each.errors for each in against] or 0)
    speakers, groups = np.unique([each.speaker for each in outcomes], return_inverse=True)
    if len(speakers) < _MIN_SPEAKERS_TO_DRAW:
        groups = np.arange(len(outcomes))
    sums = np.stack(
        [np.bincount(groups, each) for each in (errors, [len(o.reference) for o in outcomes])]
    )
    random, count = np.random.default_rng(0), sums.shape[1]
    drawn = np.array(
        [sums[:, random.integers(count, size=count)].sum(axis=1) for _ in range(_RESAMPLES)]
    )
    drawn_rates = drawn[:, 0] / np.maximum(drawn[:, 1], 1)
    low, high = np.quantile(drawn_rates, _INTERVAL_QUANTILES).tolist()
    return Estimate(float(sums[0].sum() / max(sums[1].sum(), 1)), low, high)


def error_rate_by_speaker(outcomes: Iterable[Outcome]) -> dict[str, float]:
    """Returns each speaker's own error rate, in order of name."""
    own = defaultdict(list)
    for outcome in outcomes:
        own[outcome.speaker].append(outcome)
    return {speaker: error_rate(rows) for speaker, rows in sorted(own.items())}


def confusions(outcomes: Iterable[Outcome]) -> Counter[tuple[str, str]]:
    """Counts each pair of a token and what it was taken for.

    A token that was left out or put in is paired with "".
    """
    return Counter(
        (
            "" if edit.tag == "insert" else each.reference[edit.src_pos],
            "" if edit.tag == "delete" else each.result[edit.dest_pos],
        )
        for each in outcomes
        for edit in Levenshtein.editops(each.reference, each.result)
    )
