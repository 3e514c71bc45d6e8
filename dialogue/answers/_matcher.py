"""The fitted model that turns evidence into probabilities, and its files."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from dialogue.answers._evidence import Evidence
from dialogue.answers._reading import Floats, Reader, TopicModel
from recognizer.files import load_model, save_model
from recognizer.meaning import TextEncoder

SHIPPED = Path(__file__).with_name("shipped")

_KIND = "answers"


@dataclass(frozen=True, eq=False)
class Matcher:
    """A reader of texts, and the weight of each measure of them."""

    reader: Reader
    #: For the measures that favour an answer, and for those that favour none.
    answer_weights: Mapping[str, float]
    #: For the measures of whether two callers ask the same, with a bias under "always".
    pair_weights: Mapping[str, float]

    @classmethod
    def load(cls, models: Path, encoder: TextEncoder | None) -> "Matcher":
        """Loads the one of a folder's two models that suits having this encoder, or none."""
        stored = load_model(models / model_name(encoder), _KIND)
        reader = Reader(TopicModel.from_arrays(stored.arrays), encoder)
        return cls(reader, stored.settings["answer_weights"], stored.settings["pair_weights"])

    def save(self, folder: Path, notes: Mapping[str, object]) -> None:
        """Writes the model's folder, with some notes on how it was made."""
        weights = {"answer_weights": self.answer_weights, "pair_weights": self.pair_weights}
        save_model(folder, _KIND, {**notes, **weights}, self.reader.model.as_arrays())


def model_name(encoder: TextEncoder | None) -> str:
    """Returns the name of the model for use with the encoder, or of the one for use without."""
    return "meaning" if encoder else "letters"


@functools.cache
def shipped_matcher(encoder: TextEncoder | None) -> Matcher:
    """Returns the process's one matcher for an encoder, so that all books share its memory."""
    return Matcher.load(SHIPPED, encoder)


def weighed(evidence: Evidence, weights: Mapping[str, float]) -> Floats:
    """Returns the weighted sum of some measures, which is a log odds."""
    return np.asarray(sum(weights[name] * measure for name, measure in evidence.items()))
