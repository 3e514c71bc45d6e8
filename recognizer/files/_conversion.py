"""What the scripts that convert a model to CTranslate2's format, in 8 bits, have in common.

CTranslate2's own converter needs `transformers`, and holds the whole model in 32 bits. These read
one tensor at a time.
"""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from safetensors import safe_open

_INT8_MAX = 127


class Checkpoint:
    """Fills the parts of a CTranslate2 specification from the tensors of the same meaning."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with safe_open(path, "numpy") as file:
            self.names = set(file.keys())

    def tensor(self, name: str) -> NDArray[np.float32]:
        # Opened each time, so that the pages that were read do not stay mapped.
        with safe_open(self._path, "numpy") as file:
            return np.asarray(file.get_tensor(name), np.float32)

    def fill_matrix(self, spec: Any, *names: str) -> None:
        """Stack the named weights, and scale each row to fill 8 bits."""
        weight = np.concatenate([self.tensor(f"{name}.weight") for name in names])
        peaks = np.maximum(weight.max(axis=1), -weight.min(axis=1))
        spec.weight_scale = _INT8_MAX / np.where(peaks > 0, peaks, np.float32(_INT8_MAX))
        weight *= spec.weight_scale[:, None]
        spec.weight = np.rint(weight, out=weight).astype(np.int8)

    def fill_linear(self, spec: Any, *names: str) -> None:
        self.fill_matrix(spec, *names)
        # In Whisper, the keys' projection has no bias.
        no_bias = np.zeros(len(spec.weight) // len(names), np.float32)
        biases = [f"{name}.bias" for name in names]
        spec.bias = np.concatenate([self.tensor(b) if b in self.names else no_bias for b in biases])

    def fill_norm(self, spec: Any, name: str) -> None:
        spec.gamma, spec.beta = self.tensor(f"{name}.weight"), self.tensor(f"{name}.bias")


def read_json(path: Path) -> Any:
    """Return the content of a JSON file."""
    return json.loads(path.read_bytes())


def run_script(convert: Callable[[Path, Path], None]) -> None:
    """Convert the folder that is the script's first argument into the one that is its second."""
    # CTranslate2 would import it, for 200 MB and nothing that is needed here.
    sys.modules["torch"] = None  # type: ignore[assignment]
    convert(Path(sys.argv[1]), Path(sys.argv[2]))
