"""A mixture of diagonal Gaussians for each state."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import Frames

#: Indexes of states or of Gaussians. A frame that has no label has -1.
Labels = NDArray[np.int_]

_FRAMES_PER_GAUSSIAN = 40
_MIN_OCCUPANCY_FRAMES = 6
# How many frames' worth of its state's variance each Gaussian starts with.
_PRIOR_FRAMES = 8
_VARIANCE_FLOOR_SHARE = 0.01
# A state's share of the Gaussians goes with its count of frames to this power.
_ALLOTMENT_POWER = 0.4
# The two halves of a split Gaussian move apart by this much each.
_SPLIT_DEVIATIONS = 0.1
# Against the best Gaussian. Lower odds would only underflow, which is slow.
_LEAST_LOG_ODDS = -30


@dataclass(frozen=True)
class Mixtures:
    """The Gaussians of all the states, with a row for each Gaussian in every array."""

    #: Each Gaussian's state, in order.
    states: Labels
    weights: Frames
    means: Frames
    variances: Frames

    @classmethod
    def flat(cls, frames: Frames, state_count: int) -> Self:
        """Gives every state one Gaussian, with the mean and the variance of all the frames."""
        means, variances = (
            np.tile(each, (state_count, 1)) for each in (frames.mean(axis=0), frames.var(axis=0))
        )
        return cls(
            np.arange(state_count), np.ones(state_count, np.float32), means, variances + 1e-6
        )

    @cached_property
    def firsts(self) -> Labels:
        """Returns where each state's Gaussians begin, and where the last one's end."""
        return np.flatnonzero(np.diff(self.states, prepend=-1, append=-1))

    def scores(self, frames: Frames, states: Labels | None = None) -> Frames:
        """Returns each frame's log-likelihood in every state, or only in `states`, sorted."""
        chosen = slice(None) if states is None else np.flatnonzero(np.isin(self.states, states))
        scores, owners = self._of_gaussians(frames, chosen).T, self.states[chosen]
        is_first = np.diff(owners, prepend=-1) > 0
        best = np.maximum.reduceat(scores, np.flatnonzero(is_first))
        odds = np.exp(np.maximum(scores - best[is_first.cumsum() - 1], _LEAST_LOG_ODDS))
        return np.asarray(best + np.log(np.add.reduceat(odds, np.flatnonzero(is_first)))).T

    def posteriors(self, frames: Frames, labels: Labels) -> Iterator[tuple[Labels, slice, Frames]]:
        """Yields each state's frames, its Gaussians, and their shares in each frame."""
        order = np.argsort(labels, kind="stable")
        edges = np.searchsorted(labels[order], np.arange(len(self.firsts)))
        for state, (first, last) in enumerate(itertools.pairwise(self.firsts)):
            rows = order[edges[state] : edges[state + 1]]
            scores = self._of_gaussians(frames[rows], slice(first, last))
            odds = np.exp(np.maximum(scores - scores.max(axis=1, keepdims=True), _LEAST_LOG_ODDS))
            yield rows, slice(first, last), odds / odds.sum(axis=1, keepdims=True)

    def best_gaussians(self, frames: Frames, labels: Labels) -> Labels:
        """Returns, for each frame, the Gaussian of its state that fits it best."""
        best = np.zeros(len(frames), int)
        for rows, own, shares in self.posteriors(frames, labels):
            best[rows] = own.start + shares.argmax(axis=1)
        return best

    def reestimated(self, frames: Frames, labels: Labels, gaussian_count: int = 0) -> "Mixtures":
        """Takes one step of EM, and splits the heaviest Gaussians towards that count."""
        counts = np.bincount(labels[labels >= 0], minlength=len(self.firsts) - 1)
        claims = counts**_ALLOTMENT_POWER
        wanted = np.minimum(gaussian_count * claims / np.sum(claims), counts / _FRAMES_PER_GAUSSIAN)
        floor, parts = _VARIANCE_FLOOR_SHARE * frames.var(axis=0) + 1e-6, []
        for state, (rows, own, shares) in enumerate(self.posteriors(frames, labels)):
            weights, means, variances = self.weights[own], self.means[own], self.variances[own]
            if (is_kept := shares.sum(axis=0) >= _MIN_OCCUPANCY_FRAMES).any():
                seen, shares = frames[rows], shares[:, is_kept]
                occupancy = shares.sum(axis=0)[:, None]
                weights, means = occupancy[:, 0] / occupancy.sum(), shares.T @ seen / occupancy
                scatter = shares.T @ seen**2 - occupancy * means**2
                variances = np.maximum(
                    (scatter + _PRIOR_FRAMES * seen.var(axis=0)) / (occupancy + _PRIOR_FRAMES),
                    floor,
                )
            heaviest = np.argsort(-weights)[: max(round(wanted[state]) - len(weights), 0)]
            parts.append(_split(state, weights, means, variances, heaviest))
        states, *rest = map(np.concatenate, zip(*parts, strict=True))
        return Mixtures(states, *(each.astype(np.float32) for each in rest))

    def _of_gaussians(self, frames: Frames, chosen: slice | Labels) -> Frames:
        terms, constants = self._terms
        return np.asarray(
            terms[chosen] @ np.hstack([frames, frames**2]).T + constants[chosen, None]
        ).T

    @cached_property
    def _terms(self) -> tuple[Frames, Frames]:
        precisions = 1 / self.variances
        spreads = (self.means**2 * precisions + np.log(2 * np.pi * self.variances)).sum(axis=1)
        terms = np.hstack([self.means * precisions, -precisions / 2], dtype=np.float32)
        return terms, np.log(self.weights) - spreads / 2


def _split(
    state: int, weights: Frames, means: Frames, variances: Frames, chosen: Labels
) -> tuple[Labels, Frames, Frames, Frames]:
    signs = np.random.default_rng([state, len(weights)]).choice([-1, 1], means[chosen].shape)
    step = _SPLIT_DEVIATIONS * signs * np.sqrt(variances[chosen])
    copies = np.r_[: len(weights), chosen]
    weights = np.divide(weights[copies], np.bincount(copies)[copies], dtype=np.float32)
    means = means[copies]
    means[chosen] -= step
    means[len(variances) :] += step
    return np.full(len(copies), state), weights, means, variances[copies]
