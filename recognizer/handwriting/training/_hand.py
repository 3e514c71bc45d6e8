"""Adapts a line model to one person's hand, from their corrected lines."""

import random
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from recognizer import InputError
from recognizer.handwriting._line_model import LineModel
from recognizer.handwriting._reader import Reader
from recognizer.handwriting.training._fit import Example, losses
from recognizer.handwriting.training._lines import TranscribedLine, character_error
from recognizer.learning import optimise

MIN_LINES = 10
_HELD_BACK_SHARE = 0.15
_MIN_HELD_BACK_LINES = 3
_TRAINING_SECONDS_PER_LINE = 1.9
_MAX_TRAINING_SECONDS = 250
_BATCH_WIDTH_PX = 4000
_DISTORTION = 0.8
_PEAK_LEARNING_RATE = 8e-4


@dataclass(frozen=True)
class LearnedHand:
    """A model that was adapted to one hand, and how much that helped."""

    model: LineModel
    #: The character errors of the old model and of this one, on lines that neither trained on.
    error_before: float
    error_after: float
    lines_learned: int
    lines_held_back: int


def learn_hand(
    base: LineModel,
    lines: Sequence[TranscribedLine],
    language: str,
) -> LearnedHand:
    """Trains a copy of `base` on most of the lines, and tests both models on the rest.

    Raises `InputError` with fewer than `MIN_LINES` lines.
    """
    if len(lines) < MIN_LINES:
        raise InputError(f"Learning a hand needs at least {MIN_LINES} lines.")
    shuffled = random.Random(0).sample(list(lines), len(lines))
    count = max(_MIN_HELD_BACK_LINES, round(_HELD_BACK_SHARE * len(lines)))
    held_back, examples = shuffled[:count], list(map(Example.of, shuffled[count:]))
    model = base.with_letters("".join(example.spelled for example in examples))
    minutes = min(_TRAINING_SECONDS_PER_LINE * len(examples), _MAX_TRAINING_SECONDS) / 60
    with tempfile.TemporaryDirectory() as folder:
        batches = losses(model, examples, _BATCH_WIDTH_PX, _DISTORTION)
        # By the processor's time, so that a busy machine takes longer and does not learn less.
        checkpoint, clock = Path(folder, "hand"), time.thread_time
        optimise(model.network, batches, minutes, checkpoint, str, _PEAK_LEARNING_RATE, clock)
    before, after = (reading_error(Reader(each, language), held_back) for each in (base, model))
    return LearnedHand(model, before, after, len(examples), count)


def reading_error(reader: Reader, lines: Sequence[TranscribedLine]) -> float:
    """Returns the reader's character error rate on the lines."""
    return character_error((line.text, reader.read_line(line.picture).text) for line in lines)
