"""Trains the student by distillation.

It hears a degraded clip, and must give both its phones and the hidden state that the teacher had on
the clean one.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from recognizer.learning import optimise
from recognizer.speech.audio import Frames
from recognizer.speech.models import SPLICED_FRAMES, SUBSAMPLING
from recognizer.speech.training._augment import Augmenter, interpolate_rows
from recognizer.speech.training._clips import PreparedClip
from recognizer.speech.training._ctc import batches, ctc_loss, spanish_phone_error
from recognizer.speech.training._torch_network import WIDTH, Student

_BATCH_SECONDS = 80
_IMITATION_WEIGHT = 1.5
_NOISE_SCENE_CHANCE = 0.4
# Few distinct shapes keep the convolution library's kernel cache warm.
_LENGTH_STEP_FRAMES = 24


def train_student(
    student: Student,
    clips: Sequence[PreparedClip],
    validation: Sequence[PreparedClip],
    noises: Sequence[Frames],
    minutes: float,
    checkpoint: Path,
) -> None:
    """Trains the student in place, on `clips` that the teacher has annotated."""
    chance = np.random.default_rng()
    augmenter = Augmenter(noises, chance)

    def losses() -> Iterator[Tensor]:
        for batch in batches(clips, _BATCH_SECONDS, chance):
            yield _loss(student, batch, augmenter, chance)

    def validate() -> str:
        return f"phone error {student_phone_error(student, validation):.1%}"

    optimise(student, losses(), minutes, checkpoint, validate)


def student_phone_error(student: Student, clips: Sequence[PreparedClip]) -> float:
    """Returns the student's phone error rate on Spanish clips."""
    return spanish_phone_error(
        clips, lambda clip: student(torch.from_numpy(clip.features).float()[None])[0][0]
    )


def _loss(
    student: Student,
    batch: Sequence[PreparedClip],
    augmenter: Augmenter,
    chance: np.random.Generator,
) -> Tensor:
    # One pace for the batch keeps its clips alike in length.
    paces = np.exp(chance.uniform(-0.13, 0.13) + chance.uniform(-0.04, 0.04, len(batch)))
    speeches = [
        interpolate_rows(clip.features, np.arange(0, len(clip.features), pace))
        for clip, pace in zip(batch, paces, strict=True)
    ]
    longest = max(map(len, speeches)) + int(chance.exponential(20))
    frame_count = (longest // _LENGTH_STEP_FRAMES + 1) * _LENGTH_STEP_FRAMES
    centres = np.arange(0, frame_count - SPLICED_FRAMES + 1, SUBSAMPLING) + SPLICED_FRAMES // 2
    scenes, labels = [], [clip.labels for clip in batch]
    targets = np.zeros((len(batch), len(centres), WIDTH), np.float32)
    has_target = np.zeros(targets.shape[:2], bool)
    for row, (clip, speech, pace) in enumerate(zip(batch, speeches, paces, strict=True)):
        start = int(chance.integers(frame_count - len(speech)))
        scenes.append(augmenter.scene(speech, start, frame_count))
        # Our frames start on their sample, and Whisper's are centred on theirs.
        targets[row] = interpolate_rows(clip.encoding, ((centres - start) * pace + 1.25) / 2)
        has_target[row] = (centres >= start) & (centres < start + len(speech))
    if chance.random() < _NOISE_SCENE_CHANCE:
        scenes.append(augmenter.noise_scene(frame_count))
        labels.append(np.zeros(0, np.int64))
    logits, imitation = student(torch.from_numpy(np.stack(scenes)))
    errors = (imitation[: len(batch)] - torch.from_numpy(targets)).square().mean(-1)
    imitation_loss: Tensor = errors[torch.from_numpy(has_target)].mean()
    phone_loss = ctc_loss(logits, labels, [len(centres)] * len(scenes))
    return phone_loss + _IMITATION_WEIGHT * imitation_loss
