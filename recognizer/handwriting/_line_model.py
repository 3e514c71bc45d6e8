"""A line model turns a picture of a line into a probability for each letter at each step."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
import torch
from numpy.typing import NDArray

from recognizer.files import load_model, save_model
from recognizer.handwriting._ink import Ink, zoomed
from recognizer.handwriting._network import DEPTH, LineNetwork

LINE_MODEL_KIND = "handwriting-ctc"
_CLOSER_ZOOM = 1.3
# A line with less doubt than this needs no second look.
_CLEAR_DOUBT_NATS_PER_LETTER = 0.25
# This floor keeps a reading of nothing at all from being the surest.
_LEAST_DOUBT_NATS = 2.0


@dataclass(frozen=True)
class LineModel:
    """A trained network, and the alphabet that its outputs stand for."""

    #: The network's outputs after the blank.
    alphabet: str
    network: LineNetwork
    version: str = ""

    @classmethod
    def load(cls, folder: Path) -> Self:
        """Loads the model in `folder`. Raises `InputError` if it holds no line model."""
        stored = load_model(folder, LINE_MODEL_KIND)
        depth = sum(name.endswith(".mix.weight") for name in stored.arrays)
        network = LineNetwork(1 + len(stored.settings["alphabet"]), depth)
        network.load_state_dict({name: torch.tensor(a) for name, a in stored.arrays.items()})
        return cls(stored.settings["alphabet"], network.eval(), stored.version)

    def save(self, folder: Path, **figures: float | None) -> None:
        """Saves the model in `folder`, with `figures` in its `model.json`."""
        arrays = {
            name: (tensor.half() if tensor.dim() > 1 else tensor).numpy()
            for name, tensor in self.network.state_dict().items()
        }
        save_model(folder, LINE_MODEL_KIND, {"alphabet": self.alphabet} | figures, arrays)

    def with_letters(self, wanted: str) -> "LineModel":
        """Returns a copy that also has outputs, as yet unlikely, for the letters it lacks.

        If this model is shallower than a new network, the copy gains blocks that change nothing as
        yet.
        """
        alphabet = self.alphabet + "".join(sorted(set(wanted) - set(self.alphabet)))
        added = len(alphabet) - len(self.alphabet)
        state = self.network.state_dict()
        weight, bias = state["output.weight"], state["output.bias"]
        state["output.weight"] = torch.cat([weight, weight[1:].mean(dim=0).expand(added, -1)])
        state["output.bias"] = torch.cat([bias, bias.min().expand(added)])
        network = LineNetwork(1 + len(alphabet), max(len(self.network.blocks), DEPTH))
        idle = {n: t * (".contract." not in n) for n, t in network.state_dict().items()}
        network.load_state_dict(idle | state)
        return LineModel(alphabet, network.eval())

    def log_probabilities(self, ink: Ink) -> NDArray[np.float32]:
        """Returns a row for each frame: the blank's, and then each letter's."""
        with torch.inference_mode():
            scores = self.network(torch.from_numpy(ink)[None])[0]
        return np.asarray(scores.log_softmax(dim=1).numpy())

    def looked_at_closer(self, ink: Ink, first: NDArray[np.float32]) -> NDArray[np.float32]:
        """Returns the `first` scores, or those of the line enlarged if they are surer.

        Flourishes and stains shrink the letters, so a doubtful line is worth a second try.
        """
        if _doubt_per_letter(first) < _CLEAR_DOUBT_NATS_PER_LETTER:
            return first
        return min(first, self.log_probabilities(zoomed(ink, _CLOSER_ZOOM)), key=_doubt_per_letter)

    def likeliest_letters(self, ink: Ink) -> str:
        """Reads the line without any language model."""
        symbols = _likeliest_symbols(self.log_probabilities(ink))
        return "".join(self.alphabet[symbol - 1] for symbol in symbols).strip()


def _likeliest_symbols(log_probabilities: NDArray[np.float32]) -> NDArray[np.int64]:
    path = log_probabilities.argmax(axis=1)
    return np.asarray(path[(np.diff(path, prepend=0) != 0) & (path > 0)])


def _doubt_per_letter(log_probabilities: NDArray[np.float32]) -> float:
    doubt = _LEAST_DOUBT_NATS - float(log_probabilities.max(axis=1).sum())
    return doubt / (len(_likeliest_symbols(log_probabilities)) + 1)
