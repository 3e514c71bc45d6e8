"""Learning one hand from its corrected lines."""

import random
import tempfile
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
_HELD_BACK_SHARE, _MIN_HELD_BACK = 0.15, 3
_SECONDS_PER_LINE, _MAX_SECONDS = 1.9, 250
_BATCH_WIDTH_PX, _DISTORTION, _PEAK_RATE = 4000, 0.8, 8e-4


@dataclass(frozen=True)
class LearnedHand:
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
    if len(lines) < MIN_LINES:
        raise InputError(f"Learning a hand needs at least {MIN_LINES} lines.")
    shuffled = random.Random(0).sample(list(lines), len(lines))
    count = max(_MIN_HELD_BACK, round(_HELD_BACK_SHARE * len(lines)))
    held_back, examples = shuffled[:count], list(map(Example.of, shuffled[count:]))
    model = base.with_letters("".join(example.spelled for example in examples))
    minutes = min(_SECONDS_PER_LINE * len(examples), _MAX_SECONDS) / 60
    with tempfile.TemporaryDirectory() as folder:
        batches = losses(model, examples, _BATCH_WIDTH_PX, _DISTORTION)
        optimise(model.network, batches, minutes, Path(folder, "hand"), str, _PEAK_RATE)
    before, after = (reading_error(Reader(each, language), held_back) for each in (base, model))
    return LearnedHand(model, before, after, len(examples), count)


def reading_error(reader: Reader, lines: Sequence[TranscribedLine]) -> float:
    return character_error((line.text, reader.read_line(line.picture).text) for line in lines)
