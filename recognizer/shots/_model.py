"""The shot model: dilated convolutions over the frames' evidence, run in NumPy."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from recognizer.files import load_model
from recognizer.learning import dilated_probabilities
from recognizer.shots._miniatures import Floats

MODEL_KIND = "shot-changes"
SHIPPED_SHOT_MODEL = Path(__file__).with_name("shipped") / "changes"
#: The outputs after the first, which is for a frame inside a shot.
CHANGE_KINDS = ("cut", "dissolve", "fade", "wipe")
DILATIONS = (1, 2, 4, 8, 16, 1, 3, 9, 1)
REACH_FRAMES = sum(DILATIONS)


@dataclass(frozen=True)
class ShotModel:
    """A trained network that says, of each frame, which kind of change it is part of."""

    version: str
    _weights: Mapping[str, Floats]

    def probabilities(self, evidence: Floats) -> Floats:
        """Returns the probability of no change, and then of each of `CHANGE_KINDS`.

        There is a row for each frame but the `REACH_FRAMES` at either end.
        """
        return dilated_probabilities(self._weights, DILATIONS, evidence)


@functools.lru_cache(maxsize=2)
def load_shot_model(folder: Path = SHIPPED_SHOT_MODEL) -> ShotModel:
    """Loads the shot model in `folder`. The last two that were loaded stay in memory."""
    stored = load_model(folder, MODEL_KIND)
    return ShotModel(stored.version, {n: a.astype(np.float32) for n, a in stored.arrays.items()})
