"""What a phone scorer returns: a probability for each phone, in each frame of some audio."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from recognizer.language import Language
from recognizer.speech.audio import FRAME_SECONDS, Frames
from recognizer.speech.models._network import SUBSAMPLING

#: The length of a frame of our own acoustic models.
SCORE_SECONDS = FRAME_SECONDS * SUBSAMPLING
_NEAR_PHONE_SHARE = 0.35


@dataclass(frozen=True, eq=False)
class Sounds:
    """The phones that a model heard, frame by frame.

    They assume no language, so one hearing serves them all. As under CTC, a phone takes about one
    frame, and the frames between phones are blanks.
    """

    #: Probabilities, with a row for each frame and a column for each of `symbols`.
    posteriors: Frames
    #: The blank, written "", and then any of `recognizer.language.PHONES`.
    symbols: tuple[str, ...]
    #: The length of the audio.
    seconds: float
    frame_seconds: float = SCORE_SECONDS

    @property
    def phone_count(self) -> float:
        """The expected number of phones, which is that of the frames that are not blank."""
        return float((1 - self.posteriors[:, 0]).sum())

    def in_language(self, language: Language) -> Frames:
        """Return the probabilities of the blank and of each of the language's phones, in order."""
        return np.asarray(self.posteriors @ _folding(self.symbols, language))

    def with_symbols(self, symbols: tuple[str, ...]) -> "Sounds":
        """Rearrange the columns as another model has them. A phone that it lacks is never heard."""
        if symbols == self.symbols:
            return self
        is_same = np.array([[own == new for new in symbols] for own in self.symbols], np.float32)
        return replace(self, posteriors=self.posteriors @ is_same, symbols=symbols)

    @staticmethod
    def joined(parts: "Sequence[Sounds]") -> "Sounds":
        """Join what one model heard in successive stretches of audio."""
        posteriors = np.concatenate([part.posteriors for part in parts])
        return replace(parts[0], posteriors=posteriors, seconds=sum(p.seconds for p in parts))


def softmax(logits: Frames) -> Frames:
    """Turn each row of log odds into probabilities."""
    odds = np.exp(logits - logits.max(axis=-1, keepdims=True))
    return np.asarray(odds / odds.sum(axis=-1, keepdims=True))


def likeliest_units(posteriors: Frames, blank_weight: float = 1.0) -> NDArray[np.int64]:
    """Return the best column of each frame, without repeats or blanks."""
    path = np.column_stack([posteriors[:, 0] * blank_weight, posteriors[:, 1:]]).argmax(axis=1)
    return np.asarray(path[(np.diff(path, prepend=0) != 0) & (path > 0)])


@functools.lru_cache(maxsize=16)
def _folding(symbols: tuple[str, ...], language: Language) -> Frames:
    """The matrix from symbols to a language's phones, which take in the foreign ones near them."""
    own = [("",), *language.allophones.values()]
    near = [(), *(language.near_phones.get(phone, ()) for phone in language.allophones)]
    is_own, is_near = (
        np.array([[s in group for group in each] for s in symbols]) for each in (own, near)
    )
    return np.asarray(np.maximum(is_own, _NEAR_PHONE_SHARE * is_near), np.float32)
