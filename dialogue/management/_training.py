"""Training the statistical manager on simulated calls, by Monte Carlo policy iteration."""

import logging
import random
from collections.abc import Sequence
from dataclasses import dataclass, field

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import Ridge

from dialogue.management._managers import Act, Manager, Situation, StatisticalManager
from dialogue.management._simulator import CallVerdict, Scenarios, simulate

log = logging.getLogger(__name__)

# In turns, each of which costs one.
_REWARDS = {CallVerdict.SUCCESS: 0, CallVerdict.GAVE_UP: -20, CallVerdict.UNCONFIRMED: -40}
_EXPLORED_SHARES = (1.0, 0.5, 0.3, 0.3)
_CORRUPTED_SHARES = (0.05, 0.35)


@dataclass
class _Explorer:
    """Follows a manager, strays from it now and then, and notes each decision."""

    manager: Manager
    explored_share: float
    chance: random.Random
    turn: int = 0
    decisions: list[tuple[Situation, Act, int]] = field(default_factory=list)

    def choose(self, situation: Situation, allowed: Sequence[Act]) -> Act:
        strays = self.chance.random() < self.explored_share
        act = self.chance.choice(allowed) if strays else self.manager.choose(situation, allowed)
        self.decisions.append((situation, act, self.turn))
        return act

    def count_turn(self) -> None:
        self.turn += 1


def train_manager(scenarios: Scenarios, calls_per_round: int = 8000) -> StatisticalManager:
    """Trains a manager on simulated calls, in rounds that stray less and less from it."""
    chance = random.Random("training")
    manager = StatisticalManager({act: {} for act in Act})
    rows: list[dict[str, float]] = []
    returns: list[float] = []
    for number, explored_share in enumerate(_EXPLORED_SHARES):
        successes = 0
        for _ in range(calls_per_round):
            scenario = scenarios(chance)
            scenario.policy.manager = explorer = _Explorer(manager, explored_share, chance)
            share = chance.uniform(*_CORRUPTED_SHARES)
            call = simulate(scenario, share, chance, explorer.count_turn)
            successes += call.verdict is CallVerdict.SUCCESS
            for situation, act, turn in explorer.decisions:
                # What holds whatever the act is explained apart, and leaves less noise in the rest.
                names = [f"{of}|{f}" for of in (act, "") for f in situation.features()]
                rows.append(
                    dict.fromkeys(names, 1.0) | {f"|round {number}": 1.0, "|noise": 10 * share}
                )
                returns.append(_REWARDS[call.verdict] - (call.turns - turn))
        manager = _fitted(rows, returns)
        log.info(
            "Round %d: %.1f%% of calls succeeded", number + 1, 100 * successes / calls_per_round
        )
    return manager


def _fitted(rows: Sequence[dict[str, float]], returns: Sequence[float]) -> StatisticalManager:
    """Fits a manager to the return that followed each decision."""
    vectorizer = DictVectorizer()
    model = Ridge(alpha=300).fit(vectorizer.fit_transform(rows), returns)
    weights: dict[str, dict[str, float]] = {act: {} for act in Act}
    for name, weight in zip(vectorizer.feature_names_, model.coef_.tolist(), strict=True):
        act, _, feature = name.partition("|")
        if act:
            weights[act][feature] = round(weight, 3)
    return StatisticalManager(weights)
