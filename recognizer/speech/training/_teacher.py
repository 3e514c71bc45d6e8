"""Trains the teacher's head on Whisper's encoder, and has it annotate clips for the student."""

import dataclasses
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence

from recognizer.learning import optimise
from recognizer.speech.training._clips import PreparedClip
from recognizer.speech.training._ctc import batches, best_labels, ctc_loss, spanish_phone_error
from recognizer.speech.training._torch_network import TeacherHead

_BATCH_SECONDS = 60
_DROPPED_SHARE = 0.1


def train_teacher(
    clips: Sequence[PreparedClip],
    validation: Sequence[PreparedClip],
    minutes: float,
    checkpoint: Path,
) -> TeacherHead:
    """Trains a head that gives phones from Whisper's encoding, on the labelled clips."""
    head = TeacherHead(clips[0].encoding.shape[1])
    labelled = [clip for clip in clips if len(clip.labels)]

    def losses() -> Iterator[Tensor]:
        for batch in batches(labelled, _BATCH_SECONDS, np.random.default_rng()):
            encodings = pad_sequence([_encoding(clip) for clip in batch], batch_first=True)
            # Whole channels, since a speaker or a microphone shows in some of them throughout.
            logits, _ = head(encodings * (torch.rand_like(encodings[:, :1]) > _DROPPED_SHARE))
            yield ctc_loss(logits, [c.labels for c in batch], [len(c.encoding) for c in batch])

    def validate() -> str:
        error = spanish_phone_error(validation, lambda clip: head(_encoding(clip)[None])[0][0])
        return f"teacher's phone error {error:.1%}"

    optimise(head, losses(), minutes, checkpoint, validate)
    return head


@torch.no_grad()
def annotated(clip: PreparedClip, head: TeacherHead) -> PreparedClip:
    """Returns the clip with the head's hidden state, and its phones if the text gave none."""
    logits, hidden = head(_encoding(clip)[None])
    labels = clip.labels if len(clip.labels) else best_labels(logits[0])
    return dataclasses.replace(clip, encoding=hidden[0].half().numpy(), labels=labels)


def _encoding(clip: PreparedClip) -> Tensor:
    return torch.from_numpy(clip.encoding).float()
