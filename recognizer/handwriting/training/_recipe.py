"""The recipe of the shipped line model."""

import logging
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import cv2
import torch

from recognizer._errors import InputError
from recognizer._optimise import optimise
from recognizer.handwriting._line_model import LineModel
from recognizer.handwriting._network import LineNetwork
from recognizer.handwriting.training._fit import Example, error_without_language, losses
from recognizer.handwriting.training._lines import read_lines

log = logging.getLogger(__name__)

_BATCH_WIDTH_PX = 8000
# A rarer sign cannot be learnt, and is left out of the labels.
_MIN_OCCURRENCES = 12


@dataclass(frozen=True)
class HandwritingRecipe:
    corpora: Sequence[Path]
    #: Holds the checkpoint. Running again carries on from it.
    cache: Path
    minutes: float
    #: Writers whose names start with one of these are held back.
    validation_writers: Sequence[str] = ()
    start_from: Path | None = None
    threads: int = 1

    def train(self, output: Path) -> None:
        torch.set_num_threads(self.threads)
        cv2.setNumThreads(self.threads)
        lines = (line for corpus in self.corpora for line in read_lines(corpus, "train"))
        examples = [Example.of(line) for line in lines if line.text.strip()]
        held_back = tuple(self.validation_writers)
        validation = [example for example in examples if example.writer.startswith(held_back)]
        examples = [example for example in examples if not example.writer.startswith(held_back)]
        counts = Counter(letter for example in examples for letter in example.spelled)
        alphabet = "".join(sorted(c for c, count in counts.items() if count >= _MIN_OCCURRENCES))
        if not alphabet:
            raise InputError("The corpora have too few transcribed lines with the split `train`.")
        log.info("Training on %d lines, validating on %d", len(examples), len(validation))
        if self.start_from:
            model = LineModel.load(self.start_from).with_letters(alphabet)
        else:
            model = LineModel(alphabet, LineNetwork(1 + len(alphabet)))

        def validate() -> str:
            return f"character error {error_without_language(model, validation):.1%}"

        checkpoint = self.cache / "checkpoints" / f"lines-{output.name}"
        checkpoint.parent.mkdir(parents=True, exist_ok=True)
        batches = losses(model, examples, _BATCH_WIDTH_PX, distortion=1)
        optimise(model.network, batches, self.minutes, checkpoint, validate)
        error = error_without_language(model, validation) if validation else None
        model.save(output, lines=len(examples), validation_character_error=error)
        checkpoint.unlink(missing_ok=True)
