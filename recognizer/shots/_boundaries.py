"""Turns each frame's probabilities into the shot changes that they show."""

import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from recognizer.shots._miniatures import Floats
from recognizer.shots._model import CHANGE_KINDS

DEFAULT_SENSITIVITY = 0.5
#: Less likely changes are not kept, even for the highest sensitivity.
MIN_CONFIDENCE = 0.05
_MIN_GRADUAL_FRAMES = 2
# A gradual change's confidence is the mean of this many of its likeliest frames.
_SURE_FRAMES = 4
# Two gradual changes are one if they are this close, with only this many frames of picture between.
_MAX_BLANK_SECONDS = 3.0
_MAX_GAP_FRAMES = 6
_SOUND_WITHIN_SECONDS = 0.12
# A change of sound at a cut multiplies its odds by this.
_SOUND_ODDS = 2.0
_SMOOTHING = (0.25, 0.5, 0.25)


@dataclass(frozen=True)
class Boundary:
    """A change from one shot to the next: a cut, a dissolve, a fade or a wipe."""

    kind: str
    #: A cut starts and ends on the new shot's first frame.
    start_frame: int
    end_frame: int
    confidence: float
    found_by: tuple[str, ...] = ("picture",)

    def overlaps(self, other: "Boundary", margin_frames: int = 0) -> bool:
        """Tells whether the two share a frame, or come within `margin_frames` of it."""
        return (
            max(self.start_frame, other.start_frame)
            <= min(self.end_frame, other.end_frame) + margin_frames
        )


def candidates(
    probabilities: Floats, is_blank: NDArray[np.bool_], seconds: NDArray[np.float64]
) -> list[Boundary]:
    """Returns every change that any sensitivity might keep, in order.

    Where two would touch, only the likelier is kept.
    """
    cut, gradual = probabilities[:, 1], probabilities[:, 2:]
    taken, kept = np.zeros(len(cut) + 1, bool), []
    for boundary in sorted([*_cuts(cut), *_graduals(gradual)], key=lambda each: -each.confidence):
        if not taken[max(boundary.start_frame - 1, 0) : boundary.end_frame + 2].any():
            taken[boundary.start_frame : boundary.end_frame + 1] = True
            kept.append(boundary)
    return list(_joined(sorted(kept, key=lambda each: each.start_frame), is_blank, seconds))


def with_sound(
    boundary: Boundary, changes: Sequence[float], seconds: NDArray[np.float64]
) -> Boundary:
    """Returns the boundary, made surer if the sound changes there too.

    `changes` are in seconds, and in order. Sound also changes within shots, so it only strengthens
    what the picture shows.
    """
    after = bisect.bisect(changes, seconds[boundary.start_frame] - _SOUND_WITHIN_SECONDS)
    if (
        after == len(changes)
        or changes[after] > seconds[boundary.end_frame] + _SOUND_WITHIN_SECONDS
    ):
        return boundary
    # In the seconds that a gradual change may last, any sound is likely to change by chance.
    odds, chance = _SOUND_ODDS if boundary.kind == "cut" else 1, boundary.confidence
    confidence = round(odds * chance / (odds * chance + 1 - chance), 3)
    return replace(boundary, confidence=confidence, found_by=("picture", "sound"))


def _cuts(cut: Floats) -> Iterator[Boundary]:
    for frame in np.flatnonzero(cut[1:] > MIN_CONFIDENCE) + 1:
        near = cut[frame - 1 : frame + 2]
        if near.argmax() == 1:
            # A neighbour's share is doubt about which frame, and not about whether.
            yield Boundary("cut", int(frame), int(frame), round(min(float(near.sum()), 1), 3))


def _graduals(by_kind: Floats) -> Iterator[Boundary]:
    """Finds the peaks of gradual change.

    Each reaches to where it has fallen by half, unless it meets a higher one first.
    """
    level = np.convolve(np.pad(by_kind.sum(axis=1), 1), _SMOOTHING, "valid")
    taken = np.zeros(len(level), bool)
    likely = np.flatnonzero(level > MIN_CONFIDENCE)
    for peak in likely[np.argsort(-level[likely])].tolist():
        if taken[peak]:
            continue
        start = end = peak
        while start > 0 and level[start - 1] > level[peak] / 2 and not taken[start - 1]:
            start -= 1
        while end + 1 < len(level) and level[end + 1] > level[peak] / 2 and not taken[end + 1]:
            end += 1
        is_shoulder = taken[max(start - 1, 0) : end + 2].any()
        taken[start : end + 1] = True
        if not is_shoulder and end - start + 1 >= _MIN_GRADUAL_FRAMES:
            kind = CHANGE_KINDS[1 + int(by_kind[start : end + 1].sum(axis=0).argmax())]
            confidence = float(np.sort(level[start : end + 1])[-_SURE_FRAMES:].mean())
            yield Boundary(kind, start, end, round(min(confidence, 1), 3))


def _joined(
    boundaries: Sequence[Boundary], is_blank: NDArray[np.bool_], seconds: NDArray[np.float64]
) -> Iterator[Boundary]:
    """Joins the pieces of a slow change, and a fade out and in with nothing to see between."""
    last = None
    for boundary in boundaries:
        if last and last.kind == boundary.kind != "cut":
            pause = seconds[boundary.start_frame] - seconds[last.end_frame]
            between = is_blank[last.end_frame + 1 : boundary.start_frame]
            # Two fades with a glimpse of picture between them are two.
            is_parted = boundary.kind == "fade" and not between.any()
            if (
                pause <= _MAX_BLANK_SECONDS
                and np.sum(~between) <= _MAX_GAP_FRAMES
                and not is_parted
            ):
                confidence = max(last.confidence, boundary.confidence)
                last = replace(last, end_frame=boundary.end_frame, confidence=confidence)
                continue
        if last:
            yield last
        last = boundary
    if last:
        yield last
