"""Dilated convolutions over frames, run in NumPy. `_dilated_training` has them in torch."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

_Floats = NDArray[np.float32]


def dilated_probabilities(
    weights: Mapping[str, _Floats], dilations: Sequence[int], frames: _Floats
) -> _Floats:
    """Runs a `DilatedNetwork`'s weights over the frames, and returns probabilities.

    There is a row for each frame but the `sum(dilations)` at either end.
    """

    def layer(name: str, rows: _Floats) -> _Floats:
        return rows @ weights[f"{name}.weight"].T + weights[f"{name}.bias"]

    standard = (frames - weights["mean"]) / weights["spread"]
    hidden = layer("narrow", np.maximum(layer("widen", standard), 0))
    for number, step in enumerate(dilations):
        around = np.hstack([hidden[: -2 * step], hidden[step:-step], hidden[2 * step :]])
        seen = np.maximum(layer(f"blocks.{number}.expand", around), 0)
        hidden = hidden[step:-step] + layer(f"blocks.{number}.contract", seen)
    scores = layer("output", hidden)
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    return np.asarray(odds / odds.sum(axis=1, keepdims=True), np.float32)
