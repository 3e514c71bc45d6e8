"""Abejón and Mateos's detector (2008): a colour histogram each second, and the sound's BIC."""

from collections.abc import Iterable, Sequence

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from recognizer.shots._boundaries import Boundary

_SAMPLE_SECONDS, _THIN_SECONDS, _FUSION_SECONDS = 1.0, 1.5, 3.0
_RANGE_SHARE = 0.2
# Ours: without it, a video that has no change would show some in its noise.
_LEAST_HISTOGRAM_DISTANCE = 0.002


class SampledPicture:
    def __init__(self) -> None:
        self._due_seconds, self._count = -np.inf, 0
        self._last: tuple[NDArray[np.float32], float, float] | None = None
        #: For each sample after the first: its frame, the previous sample's, and two distances.
        self._rows: list[tuple[int, int, float, float]] = []

    def see(self, picture: NDArray[np.uint8], seconds: float) -> None:
        self._count += 1
        if seconds < self._due_seconds:
            return
        hsv, grey = (
            cv2.cvtColor(picture, code) for code in (cv2.COLOR_RGB2HSV, cv2.COLOR_RGB2GRAY)
        )
        counts = cv2.calcHist([hsv], [0, 1, 2], None, [16, 4, 4], [0, 180, 0, 256, 0, 256])
        histogram, mean, variance = (
            np.asarray(counts / grey.size, np.float32),
            float(grey.mean()),
            float(grey.var()) + 1,
        )
        if self._last:
            other, other_mean, other_variance = self._last
            spread = (variance + other_variance) / 2 + ((mean - other_mean) / 2) ** 2
            likeness = variance * other_variance / spread**2
            previous = self._rows[-1][0] if self._rows else 0
            self._rows.append(
                (self._count - 1, previous, float(np.sum((histogram - other) ** 2)), 1 - likeness)
            )
        self._last, self._due_seconds = (
            (histogram, mean, variance),
            seconds + _SAMPLE_SECONDS - 1e-3,
        )

    def changes(self, curve: NDArray[np.float32]) -> list[int]:
        """Each is put on the frame that changes most since the sample before."""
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
