"""Makes the batches and the CTC losses that fit a line model to transcribed lines."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from recognizer.handwriting._ink import LINE_HEIGHT_PX, Grey, Ink, line_ink
from recognizer.handwriting._letters import composed, letters
from recognizer.handwriting._line_model import LineModel
from recognizer.handwriting._network import FRAME_WIDTH_PX
from recognizer.handwriting.training._augment import distorted, no_writing
from recognizer.handwriting.training._lines import TranscribedLine, character_error

# Few different shapes keep the convolutions' kernels cached.
_WIDTH_STEP_PX = 64
_LINES_PER_DRAW = 400
_BLANKS_PER_DRAW = 12
# A line's odds of being drawn are its writer's count of lines, or this least one, to this power.
_MIN_WRITER_LINES = 50
_WRITER_POWER = -0.3


@dataclass(frozen=True)
class Example:
    """A transcribed line, made ready for training."""

    #: Ink from 0 to 255, which takes a quarter of the memory.
    packed: Grey
    spelled: str
    writer: str

    @classmethod
    def of(cls, line: TranscribedLine) -> Self:
        """Normalises a line's picture, and spells its text in the model's letters."""
        return cls((line_ink(line.picture) * 255).astype(np.uint8), letters(line.text), line.writer)

    @property
    def ink(self) -> Ink:
        """Returns its picture as ink from 0 to 1."""
        return np.asarray(self.packed / np.float32(255), np.float32)


def error_without_language(model: LineModel, examples: Sequence[Example]) -> float:
    """Returns the model's character error rate when no n-gram helps it."""
    readings = ((e.spelled, model.likeliest_letters(e.ink)) for e in examples)
    return character_error((composed(truth), composed(read)) for truth, read in readings)


def losses(
    model: LineModel, examples: Sequence[Example], batch_width_px: int, distortion: float
) -> Iterator[Tensor]:
    """Yields the loss of one batch after another, for ever."""
    random = np.random.default_rng()
    symbols = {letter: number for number, letter in enumerate(model.alphabet, 1)}
    for batch in _batches(examples, batch_width_px, distortion, random):
        width = -(-batch[-1][0].shape[1] // _WIDTH_STEP_PX) * _WIDTH_STEP_PX
        inks = np.zeros((len(batch), LINE_HEIGHT_PX, width), np.float32)
        for row, (ink, _) in zip(inks, batch, strict=True):
            row[:, : ink.shape[1]] = ink
        labels = [[symbols[c] for c in spelled if c in symbols] for _, spelled in batch]
        scores = model.network(torch.from_numpy(inks)).float().log_softmax(dim=2)
        targets = torch.tensor([symbol for line in labels for symbol in line], dtype=torch.long)
        frames = torch.full([len(batch)], width // FRAME_WIDTH_PX)
        lengths = torch.tensor(list(map(len, labels)))
        yield functional.ctc_loss(
            scores.transpose(0, 1), targets, frames, lengths, reduction="sum", zero_infinity=True
        ) / max(1, len(targets))


def _batches(
    examples: Sequence[Example], batch_width_px: int, distortion: float, random: np.random.Generator
) -> Iterator[list[tuple[Ink, str]]]:
    """Yields batches of lines of like width, the widest last.

    The lines of a writer who has few are drawn more often.
    """
    lines_by_writer = Counter(example.writer for example in examples)
    counts = [max(lines_by_writer[example.writer], _MIN_WRITER_LINES) for example in examples]
    odds = np.array([count**_WRITER_POWER for count in counts])
    while True:
        chosen = random.choice(len(examples), _LINES_PER_DRAW, p=odds / odds.sum())
        drawn = [
            (distorted(examples[i].ink, random, distortion), examples[i].spelled) for i in chosen
        ]
        drawn += [(no_writing(random), "") for _ in range(_BLANKS_PER_DRAW)]
        batches: list[list[tuple[Ink, str]]] = [[]]
        for ink, spelled in sorted(drawn, key=lambda pair: pair[0].shape[1]):
            if batches[-1] and ink.shape[1] * (len(batches[-1]) + 1) > batch_width_px:
                batches.append([])
            batches[-1].append((ink, spelled))
        yield from (batches[index] for index in random.permutation(len(batches)))
