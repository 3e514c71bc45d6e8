"""Our own phone scorer: a streaming network that gives each phone a probability every 30 ms."""

import functools
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from recognizer.files import load_model
from recognizer.speech.audio import SAMPLE_RATE_HZ, FeatureStream, Samples
from recognizer.speech.models._network import NetworkStream, Weights
from recognizer.speech.models._scorer import PhoneScorer, in_blocks
from recognizer.speech.models._sounds import Sounds, softmax

KIND = "speech-ctc"
SHIPPED_MODEL = Path(__file__).parents[1] / "shipped" / "acoustic"
_BLOCK_SAMPLES = 10 * SAMPLE_RATE_HZ


@dataclass(frozen=True, eq=False)
class AcousticModel(PhoneScorer):
    """The weights of our streaming network. One model serves every language."""

    version: str
    #: The network's outputs; the first is the CTC blank.
    symbols: tuple[str, ...]
    weights: Weights

    def score(self, samples: Samples) -> Sounds:
        """Score a whole stretch of audio, a block at a time so that memory stays small."""
        stream = self.stream()
        *earlier, last = in_blocks(samples, _BLOCK_SAMPLES)
        return Sounds.joined([*map(stream.feed, earlier), stream.feed(last, final=True)])

    def stream(self) -> "_SoundStream":
        """Start scoring audio as it arrives."""
        return _SoundStream(self)


@functools.lru_cache(maxsize=4)
def load_acoustic_model(folder: Path = SHIPPED_MODEL) -> AcousticModel:
    """Read an acoustic model's folder. The default is the shipped one."""
    stored = load_model(folder, KIND)
    weights = {name: array.astype(np.float32) for name, array in stored.arrays.items()}
    return AcousticModel(stored.version, tuple(stored.settings["symbols"]), weights)


def shipped_scorer(language: str) -> AcousticModel:
    """Return the phone scorer that is registered as `builtin`. It is the same for any language."""
    return load_acoustic_model()


class _SoundStream:
    def __init__(self, model: AcousticModel) -> None:
        self._features = FeatureStream()
        self._network = NetworkStream(model.weights)
        self._symbols = model.symbols

    def feed(self, samples: Samples, *, final: bool = False) -> Sounds:
        logits = self._network.feed(self._features.feed(samples), final=final)
        return Sounds(softmax(logits), self._symbols, len(samples) / SAMPLE_RATE_HZ)
