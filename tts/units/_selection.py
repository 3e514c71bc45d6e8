"""Chooses half-phones by a Viterbi search over target costs and join costs."""

import numpy as np
from numpy.typing import NDArray

from recognizer.language import VOWELS
from tts.text import SOUNDS, Contexts, Feature
from tts.units._costs import NEAR_NEIGHBOUR_COST, UNLIKENESS, Costs, learn_weights
from tts.units._inventory import Inventory
from tts.units._prosody import predict_prosody

_Units = NDArray[np.int64]

_CANDIDATES = 60
_CONTINUATIONS = 30
_STRESS_COST_OF_VOWELS = 0.7
_ODDNESS_COST = 0.6
_JOIN_COST_INSIDE_PHONE = 0.3
_JOIN_COST_BETWEEN_PHONES = 0.9
_JOIN_DISTANCE_COST = 1.0


class UnitSelector:
    """Finds the recorded units that best say a phrase and best join each other."""

    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self._edges = inventory.edges.astype(np.float32)
        usable = np.isfinite(inventory.oddness).all(axis=1)
        recorded = np.where(usable, inventory.contexts[:, Feature.PHONE], 0)
        present = np.unique(recorded[usable])
        # A phone that the voice never recorded is said as the most alike that it did.
        nearest = present[UNLIKENESS[:, present].argmin(axis=1)]
        self._phones = [np.flatnonzero(recorded == phone) for phone in nearest]
        self._contexts = [np.asfortranarray(inventory.contexts[rows]) for rows in self._phones]
        self._weights = learn_weights(inventory, [np.flatnonzero(recorded == p) for p in present])

    def select(self, targets: Contexts) -> list[int]:
        """Returns two units for each target phone: its first half and its second."""
        prosody = predict_prosody(self._inventory.prosody_weights, targets)
        trellis: list[tuple[_Units, _Units]] = []
        units, totals = np.zeros(0, np.int64), np.zeros(0, np.float32)
        for target, wanted in zip(targets, prosody, strict=True):
            phones = self._phones[target[Feature.PHONE]]
            for half, costs in enumerate(self._target_costs(target, wanted)):
                # Whatever follows a good unit in its recording is always worth a look.
                followers = units[np.argsort(totals)[:_CONTINUATIONS]] + 1
                shortlist = np.union1d(
                    np.argpartition(costs, min(_CANDIDATES, len(costs) - 1))[: _CANDIDATES + 1],
                    np.minimum(np.searchsorted(phones, followers // 2), len(phones) - 1),
                )
                candidates = 2 * phones[shortlist] + half
                arriving = np.zeros((1, len(candidates)), np.float32)
                if trellis:
                    arriving = totals[:, None] + self._join_costs(units, candidates, half)
                units, totals = candidates, arriving.min(axis=0) + costs[shortlist]
                trellis.append((units, arriving.argmin(axis=0)))
        chosen, index = [], totals.argmin()
        for candidates, came_from in reversed(trellis):
            chosen.append(int(candidates[index]))
            index = came_from[index]
        return chosen[::-1]

    def _target_costs(self, target: Contexts, wanted: Costs) -> tuple[Costs, Costs]:
        """Costs every recording of the target's phone, as each of its halves."""
        phone = target[Feature.PHONE]
        rows, contexts = self._phones[phone], self._contexts[phone]
        weights = self._weights.mismatches.copy()
        weights[Feature.STRESS] += _STRESS_COST_OF_VOWELS * (SOUNDS[phone] in VOWELS)
        misses = np.abs(self._inventory.prosody[rows] - wanted)
        shared = (contexts != target) @ weights + misses @ self._weights.prosody
        before, after = (
            UNLIKENESS[target[side]][contexts[:, side]] for side in (Feature.PREVIOUS, Feature.NEXT)
        )
        first, second = _ODDNESS_COST * self._inventory.oddness[rows].T
        return (
            shared + first + NEAR_NEIGHBOUR_COST * before + self._weights.far_neighbour * after,
            shared + second + NEAR_NEIGHBOUR_COST * after + self._weights.far_neighbour * before,
        )

    def _join_costs(self, earlier: _Units, later: _Units, half: int) -> Costs:
        ends, starts = self._edges[earlier // 2, 2 - half], self._edges[later // 2, half]
        squares = (ends**2).sum(axis=1)[:, None] + (starts**2).sum(axis=1) - 2 * ends @ starts.T
        costs = _JOIN_DISTANCE_COST * np.sqrt(np.maximum(squares, 0))
        costs += _JOIN_COST_INSIDE_PHONE if half else _JOIN_COST_BETWEEN_PHONES
        cuts = self._inventory.cuts
        is_continuous = cuts[earlier // 2, 2 - half][:, None] == cuts[later // 2, half]
        return np.where(is_continuous, np.float32(0), costs)
