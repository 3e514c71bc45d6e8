"""Keeps what a line model saw in a line, which is all that completing a correction needs."""

import json
import zlib
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

# No single frame may veto a letter: the model is sometimes sure and wrong.
_FLOOR_NATS = -12.0
_STEPS_PER_NAT = 20


@dataclass(frozen=True)
class LineScores:
    """A line's scores for each letter at each frame, at one byte each."""

    alphabet: str
    #: For each frame, minus the log probability of the blank and of each letter, in twentieths.
    costs: NDArray[np.uint8]

    @classmethod
    def of(cls, alphabet: str, log_probabilities: NDArray[np.float32]) -> Self:
        """Rounds a line model's output, and floors it."""
        steps = np.round(-np.maximum(log_probabilities, _FLOOR_NATS) * _STEPS_PER_NAT)
        return cls(alphabet, steps.astype(np.uint8))

    @classmethod
    def from_bytes(cls, packed: bytes) -> Self:
        """Reads what `to_bytes` wrote."""
        header, _, costs = zlib.decompress(packed).partition(b"\n")
        alphabet = json.loads(header)["alphabet"]
        return cls(alphabet, np.frombuffer(costs, np.uint8).reshape(-1, 1 + len(alphabet)))

    def to_bytes(self) -> bytes:
        """Packs the scores and their alphabet for storing."""
        header = json.dumps({"format": 1, "alphabet": self.alphabet}).encode()
        return zlib.compress(header + b"\n" + self.costs.tobytes())

    @cached_property
    def log_probabilities(self) -> NDArray[np.float32]:
        """Returns a row for each frame: the blank's, and then each letter's."""
        return np.asarray(self.costs / np.float32(-_STEPS_PER_NAT), np.float32)
