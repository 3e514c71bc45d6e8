"""Finds a video's shot changes in one pass, which keeps only a few bytes for each frame."""

import itertools
from array import array
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from recognizer.shots import _evidence, _model
from recognizer.shots._boundaries import DEFAULT_SENSITIVITY, Boundary, candidates, with_sound
from recognizer.shots._miniatures import HEIGHT_PX, WIDTH_PX, Floats
from recognizer.shots._sound import GrowingWindowChanges, SharpChanges
from recognizer.shots._video import Listener, Resizer, VideoTrack

DETECTION_METHODS = ("default", "abejon-mateos-and", "abejon-mateos-or")
_BLOCK_FRAMES = 256
# The standard deviation, in levels of 255, of a frame with nothing to see in it.
_BLANK_CONTRAST_LEVELS = 3.0


@dataclass(frozen=True)
class Analysis:
    """What a detector made of one video."""

    #: Each frame's presentation time.
    seconds: NDArray[np.float64]
    #: How much each frame looks like a change, from 0 to 1.
    curve: Floats
    candidates: list[Boundary]
    #: The model's version, or the baseline method's name.
    version: str

    def boundaries(self, sensitivity: float = DEFAULT_SENSITIVITY) -> list[Boundary]:
        """Returns the changes that are likely enough. A sensitivity of 1 keeps all."""
        return [each for each in self.candidates if each.confidence >= 1 - sensitivity]


def analyse(
    track: VideoTrack,
    method: str = "default",
    progress: Callable[[float], None] = lambda share: None,
    model: _model.ShotModel | None = None,
) -> Analysis:
    """Decodes the video once, and finds its shot changes by one of `DETECTION_METHODS`.

    `progress` is called with the share done. Without a `model`, the shipped one is used.
    """
    times = array("d")

    def miniatures(listener: Listener) -> Iterator[NDArray[np.uint8]]:
        resized = Resizer()
        for frame, seconds in track.frames(listener):
            times.append(seconds)
            progress((seconds - times[0]) / (track.declared_seconds or np.inf))
            yield resized(frame, WIDTH_PX, HEIGHT_PX)

    if method != "default":
        return _by_baseline(miniatures, times, method)
    model, sound = model or _model.load_shot_model(), SharpChanges()
    probabilities, is_blank = judged(miniatures(sound.hear), model)
    seconds, changes = np.array(times), sound.finish()
    found = [
        with_sound(each, changes, seconds) for each in candidates(probabilities, is_blank, seconds)
    ]
    return Analysis(seconds, 1 - probabilities[:, 0], found, model.version)


def judged(
    miniatures: Iterable[NDArray[np.uint8]], model: _model.ShotModel
) -> tuple[Floats, NDArray[np.bool_]]:
    """Runs the model, and returns each frame's probabilities and whether it is blank."""
    frames, is_blank, probabilities = iter(miniatures), [], []
    blocks = map(np.stack, iter(lambda: list(itertools.islice(frames, _BLOCK_FRAMES)), []))
    rows = map(_evidence.evidence, _with_neighbours(blocks, _evidence.REACH_FRAMES))
    for block in _with_neighbours(rows, reach := _model.REACH_FRAMES):
        probabilities.append(model.probabilities(block))
        log_contrast = block[reach:-reach, _evidence.LOG_CONTRAST_COLUMN]
        is_blank.append(log_contrast < np.log(_BLANK_CONTRAST_LEVELS))
    return np.concatenate(probabilities), np.concatenate(is_blank)


def _with_neighbours(blocks: Iterable[NDArray[Any]], reach: int) -> Iterator[NDArray[Any]]:
    """Yields blocks that overlap by `reach` rows at either end.

    The first and the last row are repeated, to stand for what is beyond them.
    """
    kept = None
    for block in blocks:
        kept = np.concatenate([block[[0] * reach] if kept is None else kept, block])
        if len(kept) > 2 * reach:
            yield kept
            kept = kept[-2 * reach :]
    if kept is not None:
        yield np.concatenate([kept, kept[[-1] * reach]])


def _by_baseline(
    miniatures: Callable[[Listener], Iterable[NDArray[np.uint8]]],
    times: "array[float]",
    method: str,
) -> Analysis:
    # OpenCV is slow to load, and the default method does without it.
    from recognizer.shots._baseline import SampledPicture, fused

    picture, sound, steps, last = SampledPicture(), GrowingWindowChanges(), array("f"), None
    for frame in miniatures(sound.hear):
        picture.see(frame, times[-1])
        steps.append(0 if last is None else float(np.abs(frame - last).mean()))
        last = frame.astype(np.int16)
    seconds, curve = np.array(times), np.array(steps, np.float32)
    found = fused(
        picture.changes(curve), sound.finish(), seconds, needs_both=method.endswith("and")
    )
    return Analysis(seconds, curve / max(curve.max(), 1), found, method)
