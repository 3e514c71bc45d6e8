"""The baseline detector, by Abejón and Mateos (2008).

It compares a colour histogram each second, and fuses that with the changes in the sound.
"""

from collections.abc import Iterable, Sequence

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from recognizer.shots._boundaries import Boundary

_SAMPLE_SECONDS = 1.0
# Of two changes in the picture that are closer than this, the first is kept.
_THIN_SECONDS = 1.5
# A change in the picture and one in the sound are the same if they are this close.
_FUSION_SECONDS = 3.0
# A change must be this far up the range that each measure has in the video.
_RANGE_SHARE = 0.2
_HSV_BINS = (16, 4, 4)
_HSV_RANGES = (0, 180, 0, 256, 0, 256)
_CLOCK_SLACK_SECONDS = 1e-3
# This is our addition: without it, a video that has no change would show some in its noise.
_LEAST_HISTOGRAM_DISTANCE = 0.002


class SampledPicture:
    """Takes one frame a second, and compares its colours and greys with the last one's."""

    def __init__(self) -> None:
        self._due_seconds, self._count = -np.inf, 0
        self._last: tuple[NDArray[np.float32], float, float] | None = None
        #: For each sample after the first: its frame, the previous sample's, and two distances.
        self._rows: list[tuple[int, int, float, float]] = []

    def see(self, picture: NDArray[np.uint8], seconds: float) -> None:
        """Takes the next frame. Every frame must be given, though most are only counted."""
        self._count += 1
        if seconds < self._due_seconds:
            return
        hsv = cv2.cvtColor(picture, cv2.COLOR_RGB2HSV)
        grey = cv2.cvtColor(picture, cv2.COLOR_RGB2GRAY)
        counts = cv2.calcHist([hsv], [0, 1, 2], None, _HSV_BINS, _HSV_RANGES)
        histogram = np.asarray(counts / grey.size, np.float32)
        mean = float(grey.mean())
        variance = float(grey.var()) + 1
        if self._last:
            other, other_mean, other_variance = self._last
            spread = (variance + other_variance) / 2 + ((mean - other_mean) / 2) ** 2
            grey_distance = 1 - variance * other_variance / spread**2
            histogram_distance = float(np.sum((histogram - other) ** 2))
            previous = self._rows[-1][0] if self._rows else 0
            self._rows.append((self._count - 1, previous, histogram_distance, grey_distance))
        self._last = histogram, mean, variance
        self._due_seconds = seconds + _SAMPLE_SECONDS - _CLOCK_SLACK_SECONDS

    def changes(self, curve: NDArray[np.float32]) -> list[int]:
        """Returns the frames at which the picture changes.

        Each is the frame where `curve` is highest since the sample before.
        """
        if not self._rows:
            return []
        distances = np.array(self._rows)[:, 2:]
        medians = np.median(
            sliding_window_view(np.pad(distances, ((1, 1), (0, 0))), 3, axis=0), axis=2
        )
        measures = np.column_stack([distances, np.linalg.norm(distances - medians, axis=1)])
        is_change = np.all(
            measures > measures.min(axis=0) + _RANGE_SHARE * np.ptp(measures, axis=0), axis=1
        )
        is_change &= distances[:, 0] > _LEAST_HISTOGRAM_DISTANCE
        rows = (self._rows[index] for index in np.flatnonzero(is_change))
        return [
            before + 1 + int(curve[before + 1 : frame + 1].argmax()) for frame, before, *_ in rows
        ]


def fused(
    picture: Sequence[int],
    sound_seconds: Sequence[float],
    seconds: NDArray[np.float64],
    *,
    needs_both: bool,
) -> list[Boundary]:
    """Merges the frames at which the picture changes with the times at which the sound does.

    With `needs_both` a change must show in both, and otherwise in either.
    """

    def thinned(frames: Iterable[int], gap_seconds: float) -> list[int]:
        kept: list[int] = []
        for frame in sorted(frames):
            if not kept or seconds[frame] - seconds[kept[-1]] >= gap_seconds:
                kept.append(frame)
        return kept

    heard = (
        frame
        for frame in np.searchsorted(seconds, sound_seconds).tolist()
        if 0 < frame < len(seconds)
    )
    lists = {"picture": thinned(picture, _THIN_SECONDS), "sound": thinned(heard, _SAMPLE_SECONDS)}

    def finders(frame: int) -> tuple[str, ...]:
        near = {
            name: np.abs(seconds[own] - seconds[frame]) <= _FUSION_SECONDS
            for name, own in lists.items()
        }
        return tuple(name for name, is_near in near.items() if is_near.any())

    if needs_both:
        frames = [frame for frame in lists["picture"] if "sound" in finders(frame)]
    else:
        frames = thinned(lists["picture"] + lists["sound"], _FUSION_SECONDS)
    return [Boundary("cut", frame, frame, 1.0, finders(frame)) for frame in frames]
