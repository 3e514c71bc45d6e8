"""The recipe of the shipped acoustic model: prepare clips, train the teacher, distil."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray

from recognizer import InputError
from recognizer.files import save_model
from recognizer.speech.audio import log_mel
from recognizer.speech.models import (
    KIND,
    WHISPER_HEAD_FOLDER,
    WHISPER_HEAD_KIND,
    WhisperEncoder,
    load_acoustic_model,
)
from recognizer.speech.training._clips import prepare_clips
from recognizer.speech.training._corpus import read_corpus
from recognizer.speech.training._labels import SYMBOLS
from recognizer.speech.training._student import student_phone_error, train_student
from recognizer.speech.training._teacher import annotated, train_teacher
from recognizer.speech.training._torch_network import Student

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class SpeechRecipe:
    """The data and the settings for training an acoustic model."""

    #: Rows without a language are noises, and are mixed into the speech.
    corpora: Sequence[Path]
    whisper: Path
    #: Holds prepared clips and checkpoints. Running again carries on from them.
    cache: Path
    minutes: float
    teacher_minutes: float
    validation_speakers: Sequence[str] = ()
    start_from: Path | None = None
    threads: int = 1
    #: How far back towards `start_from` the weights end. An average forgets less.
    kept_share: float = 0.0

    def train(self, output: Path) -> None:
        """Trains the teacher and then the student, and saves both in `output`."""
        torch.set_num_threads(self.threads)
        recordings = [row for corpus in self.corpora for row in read_corpus(corpus, "train")]
        noises = [log_mel(row.samples()) for row in recordings if not row.language]
        speech = [row for row in recordings if row.language]
        encoder = WhisperEncoder(self.whisper, self.threads)
        clips = prepare_clips(speech, encoder, self.cache / "clips")
        validation = [clip for clip in clips if clip.speaker in self.validation_speakers]
        clips = [clip for clip in clips if clip.speaker not in self.validation_speakers]
        if not any(len(clip.labels) for clip in clips):
            raise InputError("The corpora have no transcribed speech with the split `train`.")
        hours = sum(clip.seconds for clip in clips) / 3600
        log.info("Training on %.1f hours, validating on %d clips", hours, len(validation))

        checkpoints = self.cache / "checkpoints"
        checkpoints.mkdir(exist_ok=True)
        head = train_teacher(clips, validation, self.teacher_minutes, checkpoints / "teacher")
        save_model(
            output / WHISPER_HEAD_FOLDER, WHISPER_HEAD_KIND, {"symbols": SYMBOLS}, _arrays(head)
        )
        clips = [annotated(clip, head) for clip in clips]
        student = Student()
        weights = load_acoustic_model(self.start_from).weights if self.start_from else {}
        start = {name: torch.tensor(array) for name, array in weights.items()}
        student.load_state_dict(start, strict=bool(start))
        checkpoint = checkpoints / f"student-{output.name}"
        train_student(student, clips, validation, noises, self.minutes, checkpoint)
        for name, tensor in start.items():
            student.state_dict()[name].lerp_(tensor, self.kept_share)

        error = student_phone_error(student, validation) if validation else None
        settings = {"symbols": SYMBOLS, "hours": round(hours, 1), "validation_phone_error": error}
        save_model(output, KIND, settings, _arrays(student))
        checkpoint.unlink(missing_ok=True)


def _arrays(network: torch.nn.Module) -> dict[str, NDArray[np.float16]]:
    return {name: tensor.half().numpy() for name, tensor in network.state_dict().items()}
