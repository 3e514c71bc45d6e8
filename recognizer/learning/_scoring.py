"""Errors against references, and whether two systems' errors really differ."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Levenshtein

_RESAMPLES = 1000
# With fewer speakers than this, drawing speakers gives too few different samples.
_MIN_SPEAKERS_TO_DRAW = 8


class Outcome(NamedTuple):
    """What was made of one test row. Its tokens are words, letters or a single label."""

    path: str
    speaker: str
    reference: Sequence[str]
    result: Sequence[str]

    @property
    def errors(self) -> int:
        return Levenshtein.distance(self.reference, self.result)


@dataclass(frozen=True)
class Estimate:
    value: float
    #: Its 95% bootstrap interval.
    low: float
    high: float


def error_rate(outcomes: Sequence[Outcome]) -> float:
    return sum(each.errors for each in outcomes) / max(
        sum(len(each.reference) for each in outcomes), 1
    )


def estimate_error_rate(outcomes: Sequence[Outcome], against: Sequence[Outcome] = ()) -> Estimate:
    """The error rate; or by how much it exceeds that of `against`, on the same rows.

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
    low, high = np.quantile(drawn[:, 0] / np.maximum(drawn[:, 1], 1), [0.025, 0.975]).tolist()
    return Estimate(float(sums[0].sum() / max(sums[1].sum(), 1)), low, high)


def error_rate_by_speaker(outcomes: Iterable[Outcome]) -> dict[str, float]:
    own = defaultdict(list)
    for outcome in outcomes:
        own[outcome.speaker].append(outcome)
    return {speaker: error_rate(rows) for speaker, rows in sorted(own.items())}


def confusions(outcomes: Iterable[Outcome]) -> Counter[tuple[str, str]]:
    """A token and what it was taken for. One that was left out or put in is paired with ""."""
    return Counter(
        (
            "" if edit.tag == "insert" else each.reference[edit.src_pos],
            "" if edit.tag == "delete" else each.result[edit.dest_pos],
        )
        for each in outcomes
        for edit in Levenshtein.editops(each.reference, each.result)
    )
