"""Managers: what to do about something that the caller may or may not have said."""

import bisect
import enum
import functools
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from dialogue.definition import Domain, Thresholds
from recognizer import InputError
from recognizer.files import read_text

MANAGER_FILE = "manager.json"
FORMAT_VERSION = 1
#: The concept of a request that would throw away what the caller has said so far.
ENDING = "ending"
_LEVELS = (0.2, 0.35, 0.5, 0.65, 0.8)


class Act(enum.StrEnum):
    """What a manager can do about a value that may have been misheard."""

    ASK_AGAIN = enum.auto()
    #: Explicit confirmation: "¿Ha dicho el sábado?"
    CHECK = enum.auto()
    #: Implicit confirmation: "El sábado. ¿A qué hora?"
    ECHO = enum.auto()
    ACCEPT = enum.auto()


@dataclass(frozen=True)
class Situation:
    """All that a manager knows when it decides about one concept."""

    #: A slot, or `ENDING`.
    concept: str
    confidence: float
    #: The register, with each slot absent (0), settled (1) or in doubt (2).
    register: Mapping[str, int]
    last_reply_act: str
    is_answer: bool
    #: Nothing is missing, so the task's own confirmation comes next.
    is_ready: bool

    def features(self) -> list[str]:
        """Describes the situation as the features that the statistical manager weighs."""
        level = f"level {bisect.bisect(_LEVELS, self.confidence)}"
        context = (
            f"concept {self.concept}",
            f"after {self.last_reply_act}",
            f"answer {self.is_answer}",
            f"ready {self.is_ready}",
        )
        register = (f"{slot} {code}" for slot, code in self.register.items() if code)
        return [level, *context, *(f"{level}, {fact}" for fact in context), *register]


class Manager(Protocol):
    """Chooses one of the allowed acts for a situation."""

    def choose(self, situation: Situation, allowed: Sequence[Act]) -> Act: ...


@dataclass(frozen=True)
class RuleManager:
    """Chooses by the domain's confidence thresholds."""

    thresholds: Thresholds

    def choose(self, situation: Situation, allowed: Sequence[Act]) -> Act:
        is_doubtful = situation.confidence < self.thresholds.check_below and not situation.is_ready
        wanted = {
            Act.ASK_AGAIN: situation.confidence < self.thresholds.ask_again_below,
            Act.CHECK: is_doubtful or situation.concept == ENDING,
            Act.ECHO: True,
            Act.ACCEPT: True,
        }
        return next(act for act in allowed if wanted[act])


@dataclass(frozen=True)
class StatisticalManager:
    """Takes the allowed act after which simulated calls went best, by a linear estimate."""

    weights: Mapping[str, Mapping[str, float]]

    def choose(self, situation: Situation, allowed: Sequence[Act]) -> Act:
        features = situation.features()
        return max(allowed, key=lambda act: sum(self.weights[act].get(f, 0.0) for f in features))

    def save(self, folder: Path) -> None:
        """Writes the weights into a domain's folder."""
        folder.mkdir(parents=True, exist_ok=True)
        content = {"format": FORMAT_VERSION, "weights": self.weights}
        (folder / MANAGER_FILE).write_text(json.dumps(content) + "\n", "utf-8")


@functools.cache
def load_manager(domain: Domain, name: str) -> Manager:
    """Returns the domain's manager called `rules` or `statistical`."""
    if name == "rules":
        return RuleManager(domain.thresholds)
    content = json.loads(read_text(file := domain.folder / MANAGER_FILE))
    if content["format"] != FORMAT_VERSION:
        raise InputError(f"{file}: has format {content['format']}, which needs a newer Locutorio")
    return StatisticalManager(content["weights"])
