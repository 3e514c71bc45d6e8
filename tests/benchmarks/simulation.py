"""Simulated callers, with a fifth of their concepts corrupted, under each manager."""

import random

import numpy as np

from dialogue.domains.cinema._scenarios import scenario as cinema_scenario
from dialogue.domains.reception._scenarios import scenario as reception_scenario
from dialogue.management._managers import load_manager
from dialogue.management._simulator import CallVerdict, simulate
from tests.benchmarks.common import Figure

CALLS = 1000


def measure():
    for domain, scenarios in (("cinema", cinema_scenario), ("reception", reception_scenario)):
        for manager in ("rules", "statistical"):
            calls = [call(scenarios, manager, seed) for seed in range(CALLS)]
            verdicts, name = [each.verdict for each in calls], f"{domain}, {manager} manager"
            yield Figure(
                f"Task success in {CALLS} simulated calls, {name}",
                verdicts.count(CallVerdict.SUCCESS) / CALLS,
                at_least=0.95,
            )
            yield Figure(
                "Actions not confirmed", verdicts.count(CallVerdict.UNCONFIRMED), "{}", at_most=0
            )
            yield Figure("Turns, mean", np.mean([each.turns for each in calls]), "{:.2f}")


def call(scenarios, manager, seed):
    chance = random.Random(seed)
    scenario = scenarios(chance)
    scenario.policy.manager = load_manager(scenario.policy.domain, manager)
    return simulate(scenario, 0.2, chance)
