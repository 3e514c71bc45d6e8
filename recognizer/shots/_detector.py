"""One pass over a video, which keeps a few bytes for each frame and none of the frames."""

import itertools
from array import array
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from recognizer.shots import _evidence, _model
from recognizer.shots._boundaries import DEFAULT_SENSITIVITY, Boundary, candidates, with_sound
from recognizer.shots._evidence import Floats
from recognizer.shots._sound import GrowingWindowChanges, SharpChanges
from recognizer.shots._video import Listener, Resizer, VideoTrack

DETECTION_METHODS = ("default", "abejon-mateos-and", "abejon-mateos-or")
_BLOCK_FRAMES = 256
# The standard deviation, in levels of 255, of a frame with nothing to see in it.
_BLANK_CONTRAST = 3.0


@dataclass(frozen=True)
class Analysis:
    #: Each frame's presentation time.
    seconds: NDArray[np.float64]
    #: How much each frame looks like a change, from 0 to 1.
    curve: Floats
    candidates: list[Boundary]
    version: str

    def boundaries(self, sensitivity: float = DEFAULT_SENSITIVITY) -> list[Boundary]:
        return [each for each in self.candidates if each.confidence >= 1 - sensitivity]


def analyse(
    track: VideoTrack,
    method: str = "default",
    progress: Callable[[float], None] = lambda share: None,
    model: _model.ShotModel | None = None,
) -> Analysis:
    times = array("d")

    def miniatures(listener: Listener) -> Iterator[NDArray[np.uint8]]:
        resized = Resizer()
        for frame, seconds in track.frames(listener):
            times.append(seconds)
            progress((seconds - times[0]) / (track.declared_seconds or np.inf))
            yield resized(frame, _evidence.WIDTH_PX, _evidence.HEIGHT_PX)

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
    """Each frame's probabilities, and whether it is blank."""
    frames, is_blank, probabilities = iter(miniatures), [], []
    blocks = map(np.stack, iter(lambda: list(itertools.islice(frames, _BLOCK_FRAMES)), []))
    rows = map(_evidence.evidence, _with_neighbours(blocks, _evidence.REACH_FRAMES))
    for block in _with_neighbours(rows, reach := _model.REACH_FRAMES):
        probabilities.append(model.probabilities(block))
        is_blank.append(block[reach:-reach, _evidence.CONTRAST_COLUMN] < np.log(_BLANK_CONTRAST))
    return np.concatenate(probabilities), np.concatenate(is_blank)


def _with_neighbours(blocks: Iterable[NDArray[Any]], reach: int) -> Iterator[NDArray[Any]]:
    """Blocks that overlap by `reach` rows at either end. The first and last rows are repeated."""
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
