"""From a turn's words to its intent and slots."""

from dialogue.understanding._corrections import CorrectedTurn, Corrections, Heard
from dialogue.understanding._from_calls import (
    KIND,
    check_fits,
    intent_outcomes,
    load_learnt,
    train_from_calls,
)
from dialogue.understanding._meanings import Aids
from dialogue.understanding._models import Learnt, models_for, sense_model_for, train_understanding
from dialogue.understanding._n_best import combined
from dialogue.understanding._understanding import Understanding, understanding_for

__all__ = [
    "KIND",
    "Aids",
    "CorrectedTurn",
    "Corrections",
    "Heard",
    "Learnt",
    "Understanding",
    "check_fits",
    "combined",
    "intent_outcomes",
    "load_learnt",
    "models_for",
    "sense_model_for",
    "train_from_calls",
    "train_understanding",
    "understanding_for",
]
