"""Deciding what to say and do next."""

from dialogue.management._actions_file import load_actions
from dialogue.management._asking import Clock, after
from dialogue.management._consent import Step
from dialogue.management._customisation import UNCUSTOMISED, Customisation, Respelling
from dialogue.management._form import (
    MAX_CARDS,
    MAX_SPOKEN_OPTIONS,
    Actions,
    FormPolicy,
    RefusalError,
)
from dialogue.management._message_draft import MessageStage
from dialogue.management._policy import Policy
from dialogue.management._simulator import Scenario
from dialogue.management._training import train_manager

__all__ = [
    "MAX_CARDS",
    "MAX_SPOKEN_OPTIONS",
    "UNCUSTOMISED",
    "Actions",
    "Clock",
    "Customisation",
    "FormPolicy",
    "MessageStage",
    "Policy",
    "RefusalError",
    "Respelling",
    "Scenario",
    "Step",
    "after",
    "load_actions",
    "train_manager",
]
