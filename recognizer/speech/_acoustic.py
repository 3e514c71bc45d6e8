"""Acoustic models: audio in, a score for each phone of a language out, every 30 ms."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from recognizer._model_files import load_model
from recognizer.language import Language
from recognizer.speech._audio import Samples
from recognizer.speech._features import FRAME_SECONDS, FeatureStream, Frames
from recognizer.speech._network import SUBSAMPLING, NetworkStream, Weights

KIND = "speech-ctc"
SHIPPED_MODEL = Path(__file__).with_name("shipped") / "acoustic"
SCORE_SECONDS = FRAME_SECONDS * SUBSAMPLING


@dataclass(frozen=True, eq=False)
class AcousticModel:
    version: str
    #: The network's outputs; the first is the CTC blank.
    symbols: Sequence[str]
    weights: Weights


@functools.lru_cache(maxsize=4)
def load_acoustic_model(folder: Path = SHIPPED_MODEL) -> AcousticModel:
    stored = load_model(folder, KIND)
    weights = {name: array.astype(np.float32) for name, array in stored.arrays.items()}
    return AcousticModel(stored.version, stored.settings["symbols"], weights)


class PosteriorStream:
    """Probabilities of the blank and of each of `language`'s phones, in that order."""

    def __init__(self, model: AcousticModel, language: Language) -> None:
        self._features = FeatureStream()
        self._network = NetworkStream(model.weights)
        self._folding = _folding(model, language)

    def feed(self, samples: Samples, *, final: bool = False) -> Frames:
        logits = self._network.feed(self._features.feed(samples), final=final)
        odds = np.exp(logits - logits.max(axis=1, keepdims=True))
        return np.asarray(odds / odds.sum(axis=1, keepdims=True) @ self._folding)


@functools.lru_cache(maxsize=16)
def _folding(model: AcousticModel, language: Language) -> Frames:
    """The network serves several languages; each hears some foreign phones as its own."""
    heard = [("",), *language.allophones.values()]
    return np.array([[symbol in group for group in heard] for symbol in model.symbols], np.float32)
