"""What teacher and student training share: batches, the CTC loss and the phone error."""

import itertools
from collections.abc import Callable, Iterator, Sequence

import numpy as np
import torch
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from torch import Tensor
from torch.nn import functional

from recognizer.language import get_language
from recognizer.speech.training._clips import PreparedClip
from recognizer.speech.training._labels import SYMBOLS

_POOL_CLIPS = 1500
_LONGEST_SECONDS = 16
# About what a clip gains when it is placed in a scene.
_PADDING_SECONDS = 0.4
# How many times more often a clip is drawn than one in a language that the site doesn't speak.
# Of English, only the synthetic answers are marked en-us.
_SPANISH_WEIGHT = 4.0
_LANGUAGE_WEIGHTS = {"ca": 3.0, "en": 1.0, "en-us": 3.0} | dict.fromkeys(
    ("it", "eu", "el", "eo", "ia"), 2.0
)


def batches(
    clips: Sequence[PreparedClip], batch_seconds: float, chance: np.random.Generator
) -> Iterator[list[PreparedClip]]:
    """Yields batches of clips of like length for ever, and favours the Spanish ones."""
    clips = [clip for clip in clips if clip.seconds < _LONGEST_SECONDS]
    weights = np.array(
        [_SPANISH_WEIGHT if c.is_spanish else _LANGUAGE_WEIGHTS.get(c.language, 1) for c in clips]
    )
    while True:
        drawn = chance.choice(len(clips), _POOL_CLIPS, p=weights / weights.sum())
        pool: list[list[PreparedClip]] = [[]]
        for clip in sorted((clips[index] for index in drawn), key=lambda clip: clip.seconds):
            if len(pool[-1]) * (clip.seconds + _PADDING_SECONDS) > batch_seconds:
                pool.append([])
            pool[-1].append(clip)
        for index in chance.permutation(len(pool)):
            yield pool[index]


def ctc_loss(logits: Tensor, labels: Sequence[NDArray[np.int64]], lengths: Sequence[int]) -> Tensor:
    """Returns a batch's mean CTC loss for a frame."""
    total = functional.ctc_loss(
        logits.float().log_softmax(-1).transpose(0, 1),
        torch.from_numpy(np.concatenate(labels)),
        torch.tensor(lengths),
        torch.tensor([len(row) for row in labels]),
        reduction="sum",
        zero_infinity=True,
    )
    return total / sum(lengths)


def best_labels(logits: Tensor) -> NDArray[np.int64]:
    """Returns the likeliest symbol at each frame, without repeats or blanks."""
    path = logits.argmax(-1).tolist()
    return np.array([label for label, _ in itertools.groupby(path) if label], np.int64)


@torch.no_grad()
def spanish_phone_error(
    clips: Sequence[PreparedClip], logits_of: Callable[[PreparedClip], Tensor]
) -> float:
    """Returns the phone error rate, ignoring distinctions that many speakers don't make."""
    allophones = get_language("es").allophones
    merged = {"θ": "s", "ʎ": "ʝ", "j": "i", "w": "u"}
    foreign = {other: phone for phone in reversed(list(allophones)) for other in allophones[phone]}

    def plain(labels: NDArray[np.int64]) -> list[str]:
        phones = (SYMBOLS[label] for label in labels)
        return [merged.get(p, p) if p in allophones else foreign.get(p, p) for p in phones]

    errors = sum(
        Levenshtein.distance(plain(clip.labels), plain(best_labels(logits_of(clip))))
        for clip in clips
    )
    return errors / max(sum(len(clip.labels) for clip in clips), 1)
