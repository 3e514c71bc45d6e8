"""The recipe of the shipped line model."""

import logging
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import cv2
import torch

from recognizer import InputError
from recognizer.handwriting._line_model import LineModel
from recognizer.handwriting._network import LineNetwork
from recognizer.handwriting.training._fit import Example, error_without_language, losses
from recognizer.handwriting.training._lines import read_transcribed_lines
from recognizer.learning import PEAK_LEARNING_RATE, optimise

log = logging.getLogger(__name__)

MIN_LINES = 10
_BATCH_WIDTH_PX = 8000
# At full strength, a network this small cannot fit even its own lines.
_DISTORTION = 0.65
# A short run on top of a trained model would otherwise undo more than it teaches.
_GENTLE_BELOW_MINUTES = 30
_GENTLE_LEARNING_RATE = 8e-4
# A rarer sign cannot be learnt, and is left out of the labels.
_MIN_OCCURRENCES = 12


@dataclass(frozen=True)
class HandwritingRecipe:
    """The data and the settings for training a line model."""

    corpora: Sequence[Path]
    #: Holds the checkpoint. Running again carries on from it.
    cache: Path
    minutes: float
    #: Writers whose names start with one of these are held back.
    validation_writers: Sequence[str] = ()
    start_from: Path | None = None
    threads: int = 1

    def train(self, output: Path) -> None:
        """Trains on the corpora's training rows, and saves the model in `output`."""
        torch.set_num_threads(self.threads)
        cv2.setNumThreads(self.threads)
        lines = (
            line for corpus in self.corpora for line in read_transcribed_lines(corpus, "train")
        )
        examples = [Example.of(line) for line in lines if line.text.strip()]
        held_back = tuple(self.validation_writers)
        validation = [example for example in examples if example.writer.startswith(held_back)]
        examples = [example for example in examples if not example.writer.startswith(held_back)]
        counts = Counter(letter for example in examples for letter in example.spelled)
        alphabet = "".join(sorted(c for c, count in counts.items() if count >= _MIN_OCCURRENCES))
        if len(examples) < MIN_LINES or not alphabet:
            raise InputError.worded(
                "Too little to train on: %(count)s lines, of the %(least)s needed.",
                count=len(examples),
                least=MIN_LINES,
            )
        log.info("Training on %d lines, validating on %d", len(examples), len(validation))
        if self.start_from:
            model = LineModel.load(self.start_from).with_letters(alphabet)
        else:
            model = LineModel(alphabet, LineNetwork(1 + len(alphabet)))

        def validate() -> str:
            return f"character error {error_without_language(model, validation):.1%}"

        checkpoint = self.cache / "checkpoints" / f"lines-{output.name}"
        batches = losses(model, examples, _BATCH_WIDTH_PX, _DISTORTION)
        is_gentle = self.start_from and self.minutes < _GENTLE_BELOW_MINUTES
        optimise(
            model.network,
            batches,
            self.minutes,
            checkpoint,
            validate,
            _GENTLE_LEARNING_RATE if is_gentle else PEAK_LEARNING_RATE,
        )
        error = error_without_language(model, validation) if validation else None
        model.save(output, lines=len(examples), validation_character_error=error)
        checkpoint.unlink(missing_ok=True)
