"""Acoustic models: audio in, a probability for each phone out, every 30 ms."""

import functools
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from recognizer.files import load_model
from recognizer.language import Language
from recognizer.speech.audio import FRAME_SECONDS, SAMPLE_RATE_HZ, FeatureStream, Frames, Samples
from recognizer.speech.models._network import SUBSAMPLING, NetworkStream, Weights

KIND = "speech-ctc"
# The head on Whisper's encoder is stored under the name of its part in distillation.
WHISPER_HEAD_KIND = "speech-teacher"
WHISPER_HEAD_FOLDER = "teacher"
SHIPPED_MODEL = Path(__file__).parents[1] / "shipped" / "acoustic"
SCORE_SECONDS = FRAME_SECONDS * SUBSAMPLING
_BLOCK_SAMPLES = 10 * SAMPLE_RATE_HZ
_NEAR_PHONE_SHARE = 0.35


@dataclass(frozen=True, eq=False)
class AcousticModel:
    version: str
    #: The network's outputs; the first is the CTC blank.
    symbols: tuple[str, ...]
    weights: Weights


@functools.lru_cache(maxsize=4)
def load_acoustic_model(folder: Path = SHIPPED_MODEL) -> AcousticModel:
    stored = load_model(folder, KIND)
    weights = {name: array.astype(np.float32) for name, array in stored.arrays.items()}
    return AcousticModel(stored.version, tuple(stored.settings["symbols"]), weights)


@dataclass(frozen=True, eq=False)
class Sounds:
    """What a model heard. It assumes no language, so one hearing serves them all."""

    #: A row for each frame, and a column for each of `symbols`.
    posteriors: Frames
    symbols: tuple[str, ...]
    seconds: float
    frame_seconds: float = SCORE_SECONDS

    @property
    def phone_count(self) -> float:
        """As expected: a phone takes about one frame, and the rest are blanks."""
        return float((1 - self.posteriors[:, 0]).sum())

    def in_language(self, language: Language) -> Frames:
        """Probabilities of the blank and of each of the language's phones, in that order."""
        return np.asarray(self.posteriors @ _folding(self.symbols, language))

    @staticmethod
    def joined(parts: "list[Sounds]") -> "Sounds":
        posteriors = np.concatenate([part.posteriors for part in parts])
        return replace(parts[0], posteriors=posteriors, seconds=sum(p.seconds for p in parts))


class SoundStream:
    def __init__(self, model: AcousticModel) -> None:
        self._features, self._network = FeatureStream(), NetworkStream(model.weights)
        self._symbols = model.symbols

    def feed(self, samples: Samples, *, final: bool = False) -> Sounds:
        logits = self._network.feed(self._features.feed(samples), final=final)
        return Sounds(softmax(logits), self._symbols, len(samples) / SAMPLE_RATE_HZ)


def sounds_of(samples: Samples, model: AcousticModel) -> Sounds:
    stream, starts = SoundStream(model), range(0, max(len(samples), 1), _BLOCK_SAMPLES)
    return Sounds.joined(
        [stream.feed(samples[at : at + _BLOCK_SAMPLES], final=at == starts[-1]) for at in starts]
    )


def softmax(logits: Frames) -> Frames:
    odds = np.exp(logits - logits.max(axis=-1, keepdims=True))
    return np.asarray(odds / odds.sum(axis=-1, keepdims=True))


def likeliest_units(posteriors: Frames, blank_weight: float = 1.0) -> NDArray[np.int64]:
    """The best column of each frame, without repeats or blanks."""
    path = np.column_stack([posteriors[:, 0] * blank_weight, posteriors[:, 1:]]).argmax(axis=1)
    return np.asarray(path[(np.diff(path, prepend=0) != 0) & (path > 0)])


@functools.lru_cache(maxsize=16)
def _folding(symbols: tuple[str, ...], language: Language) -> Frames:
    """Each language hears some foreign phones as its own."""
    own = [("",), *language.allophones.values()]
    near = [(), *(language.near_phones.get(phone, ()) for phone in language.allophones)]
    is_own, is_near = (
        np.array([[s in group for group in each] for s in symbols]) for each in (own, near)
    )
    return np.asarray(np.maximum(is_own, _NEAR_PHONE_SHARE * is_near), np.float32)
