"""The recipe of the shipped shot model."""

import hashlib
import logging
from collections.abc import Iterator, Sequence
from pathlib import Path

import av
import cv2
import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn import functional

from recognizer import InputError
from recognizer.files import save_model
from recognizer.learning import UNLABELLED, DilatedNetwork, optimise
from recognizer.shots import _evidence
from recognizer.shots._model import CHANGE_KINDS, DILATIONS, MODEL_KIND, REACH_FRAMES
from recognizer.shots.training._edits import assembled
from recognizer.shots.training._takes import CLIP_SIZE_PX, Clip

log = logging.getLogger(__name__)

_WIDTH = 64
_SHOTS_IN_AN_EDIT, _EDITS_FOR_A_MINUTE, _VALIDATION_EDITS = 10, 500, 30
_BATCH_SIZE, _WINDOW_FRAMES = 24, 300
_MAX_CLIP_FRAMES = 600


def train_shot_model(files: Sequence[Path], minutes: float, cache: Path, output: Path) -> None:
    """`files` have no cuts. Assembling edits takes about twice the `minutes` of training."""
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    clips = list(map(_clip, files))
    folder = (
        cache
        / "edits"
        / hashlib.sha256(b"".join(clip[0].tobytes() for clip in clips)).hexdigest()[:12]
    )
    folder.mkdir(parents=True, exist_ok=True)
    count = _VALIDATION_EDITS + 1 + round(minutes * _EDITS_FOR_A_MINUTE)
    edits = [_edit(clips, seed, folder) for seed in range(count)]
    held_back, learnt = (
        [torch.from_numpy(np.concatenate(each)) for each in zip(*part, strict=True)]
        for part in (edits[:_VALIDATION_EDITS], edits[_VALIDATION_EDITS:])
    )
    network = DilatedNetwork(learnt[0][:100_000].float(), _WIDTH, DILATIONS, 1 + len(CHANGE_KINDS))

    def loss(evidence: Tensor, labels: Tensor) -> Tensor:
        scores = network(evidence.float()).float().flatten(0, 1)
        # A cut is one frame, and matters as much as a whole dissolve.
        weights = torch.tensor([1.0, *(3.0 if kind == "cut" else 1.0 for kind in CHANGE_KINDS)])
        return functional.cross_entropy(
            scores, labels[:, REACH_FRAMES:-REACH_FRAMES].flatten(), weights
        )

    def losses() -> Iterator[Tensor]:
        while True:
            starts = torch.randint(len(learnt[1]) - _WINDOW_FRAMES, (_BATCH_SIZE, 1))
            yield loss(*(each[starts + torch.arange(_WINDOW_FRAMES)] for each in learnt))

    def validate() -> str:
        return f"validation loss {loss(*(each[None] for each in held_back)).item():.4f}"

    optimise(network, losses(), minutes, checkpoint := folder / "checkpoint", validate)
    save_model(output, MODEL_KIND, {"frames": len(learnt[1])}, network.arrays())
    checkpoint.unlink(missing_ok=True)


def _clip(file: Path) -> Clip:
    width, height = CLIP_SIZE_PX
    try:
        with av.open(file) as container:
            frames = zip(container.decode(video=0), range(_MAX_CLIP_FRAMES), strict=False)
            return np.stack(
                [f.to_ndarray(width=width, height=height, format="rgb24") for f, _ in frames]
            ).astype(np.uint8)
    except (av.FFmpegError, IndexError, ValueError) as error:
        raise InputError(f"{file}: has no picture that can be read ({error})") from error


def _edit(
    clips: Sequence[Clip], seed: int, folder: Path
) -> tuple[NDArray[np.float16], NDArray[np.int_]]:
    """Its ends are padded as a video's are."""
    if not (path := folder / f"{seed}.npz").exists():
        frames, labels = assembled(clips, _SHOTS_IN_AN_EDIT, np.random.default_rng(seed))
        padded = frames[
            np.arange(-_evidence.REACH_FRAMES, len(frames) + _evidence.REACH_FRAMES).clip(
                0, len(frames) - 1
            )
        ]
        np.savez(
            partial := folder / "partial.npz", _evidence.evidence(padded).astype(np.float16), labels
        )
        partial.rename(path)
        if seed % 200 == 0:
            log.info("Assembled %d edits", seed + 1)
    with np.load(path) as stored:
        evidence, labels = stored.values()
    return np.pad(evidence, ((REACH_FRAMES, REACH_FRAMES), (0, 0)), mode="edge"), np.pad(
        labels, REACH_FRAMES, constant_values=UNLABELLED
    )
