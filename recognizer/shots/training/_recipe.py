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
from recognizer.shots.training._films import assemble_film
from recognizer.shots.training._takes import FOOTAGE_SIZE_PX, Footage

log = logging.getLogger(__name__)

_NETWORK_WIDTH = 64
_SHOTS_PER_FILM = 10
_FILMS_PER_MINUTE = 500
_VALIDATION_FILMS = 30
_BATCH_SIZE = 24
_WINDOW_FRAMES = 300
_MAX_CLIP_FRAMES = 600
# The frames from which each feature's mean and spread are taken.
_STANDARDISING_FRAMES = 100_000
# A cut is one frame, and matters as much as a whole dissolve.
_CUT_WEIGHT = 3.0
_FILMS_BETWEEN_LOGS = 200


def train_shot_model(files: Sequence[Path], minutes: float, cache: Path, output: Path) -> None:
    """Trains a shot model on `files`, which must have no cuts, and saves it in `output`.

    Assembling the films takes about twice the `minutes` of training. They are kept in `cache`.
    """
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    clips = list(map(_read_footage, files))
    fingerprint = hashlib.sha256(b"".join(clip[0].tobytes() for clip in clips)).hexdigest()[:12]
    folder = cache / "films" / fingerprint
    folder.mkdir(parents=True, exist_ok=True)
    count = _VALIDATION_FILMS + 1 + round(minutes * _FILMS_PER_MINUTE)
    films = [_film_evidence(clips, seed, folder) for seed in range(count)]
    held_back, learnt = (
        [torch.from_numpy(np.concatenate(each)) for each in zip(*part, strict=True)]
        for part in (films[:_VALIDATION_FILMS], films[_VALIDATION_FILMS:])
    )
    sample = learnt[0][:_STANDARDISING_FRAMES].float()
    network = DilatedNetwork(sample, _NETWORK_WIDTH, DILATIONS, 1 + len(CHANGE_KINDS))

    def loss(evidence: Tensor, labels: Tensor) -> Tensor:
        scores = network(evidence.float()).float().flatten(0, 1)
        weights = torch.tensor(
            [1.0, *(_CUT_WEIGHT if kind == "cut" else 1.0 for kind in CHANGE_KINDS)]
        )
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


def _read_footage(file: Path) -> Footage:
    width, height = FOOTAGE_SIZE_PX
    try:
        with av.open(file) as container:
            frames = zip(container.decode(video=0), range(_MAX_CLIP_FRAMES), strict=False)
            return np.stack(
                [f.to_ndarray(width=width, height=height, format="rgb24") for f, _ in frames]
            ).astype(np.uint8)
    except (av.FFmpegError, IndexError, ValueError) as error:
        raise InputError(f"{file}: has no picture that can be read ({error})") from error


def _film_evidence(
    clips: Sequence[Footage], seed: int, folder: Path
) -> tuple[NDArray[np.float16], NDArray[np.int_]]:
    """Returns one film's evidence and labels, with their ends padded as a video's are."""
    path = folder / f"{seed}.npz"
    if not path.exists():
        frames, labels = assemble_film(clips, _SHOTS_PER_FILM, np.random.default_rng(seed))
        places = np.arange(-_evidence.REACH_FRAMES, len(frames) + _evidence.REACH_FRAMES)
        padded = frames[places.clip(0, len(frames) - 1)]
        partial = folder / "partial.npz"
        np.savez(partial, _evidence.evidence(padded).astype(np.float16), labels)
        partial.rename(path)
        if seed % _FILMS_BETWEEN_LOGS == 0:
            log.info("Assembled %d films", seed + 1)
    with np.load(path) as stored:
        evidence, labels = stored.values()
    return (
        np.pad(evidence, ((REACH_FRAMES, REACH_FRAMES), (0, 0)), mode="edge"),
        np.pad(labels, REACH_FRAMES, constant_values=UNLABELLED),
    )
