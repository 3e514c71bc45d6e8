"""Describes where a line is on its page, and cuts its picture out."""

from dataclasses import dataclass
from typing import Any, Self

import cv2
import numpy as np
from numpy.typing import NDArray

from recognizer.handwriting._ink import Grey

#: Rows of x and y, in the page's pixels.
Points = NDArray[np.float64]

MAX_POINTS = 2000
_MAX_COORDINATE_PX = 100_000
_CUT_HEIGHT_PX = 96
_MAX_CUT_WIDTH_PX = 8000
# Of a line's height, from its top.
_BASELINE_SHARE = 0.7
# The outline that a line gets when only its baseline is known.
_DEFAULT_ASCENT_PX = 30
_DEFAULT_DESCENT_PX = 12
_MAX_ENLARGEMENT = 2
# Most of a line's area is bare paper.
_PAPER_PERCENTILE = 70
_SMOOTHED_BELOW_SCALE = 0.7
_MAX_SMOOTHING_PX = 50


@dataclass(frozen=True)
class Shape:
    """The outline and the baseline of one line of writing, in its page's pixels."""

    polygon: Points
    #: In the direction of writing.
    baseline: Points

    @classmethod
    def of(cls, polygon: Any, baseline: Any) -> Self:
        """Makes a shape from two lists of points. If one is empty, it comes from the other.

        Raises `ValueError` if the points are unusable.
        """
        outline, base = (np.array(each, float).reshape(-1, 2) for each in (polygon, baseline))
        everything = np.concatenate([outline, base])
        if len(everything) > MAX_POINTS or not np.all(np.abs(everything) < _MAX_COORDINATE_PX):
            raise ValueError("too many points, or too far away")
        if len(base) < 2 or np.linalg.norm(base[-1] - base[0]) < 1:
            (left, top), (right, bottom) = outline.min(axis=0), outline.max(axis=0)
            y = top + _BASELINE_SHARE * (bottom - top)
            base = np.array([[left, y], [max(right, left + 1), y]])
        if len(outline) < 3:
            top_edge = base - [0, _DEFAULT_ASCENT_PX]
            bottom_edge = base[::-1] + np.array([0, _DEFAULT_DESCENT_PX])
            outline = np.concatenate([top_edge, bottom_edge])
        return cls(outline, base)

    def scaled(self, x_scale: float, y_scale: float) -> "Shape":
        """Returns the same shape on a resized page."""
        return Shape(self.polygon * [x_scale, y_scale], self.baseline * [x_scale, y_scale])

    def as_json(self) -> dict[str, list[list[int]]]:
        """Returns the polygon and the baseline in whole pixels."""
        points = {"polygon": self.polygon, "baseline": self.baseline}
        return {name: np.round(each).astype(int).tolist() for name, each in points.items()}

    def cut_from(self, page: Grey) -> Grey:
        """Cuts out the line, levelled along its baseline, with bare paper outside its polygon."""
        origin, along = self.baseline[0], self.baseline[-1] - self.baseline[0]
        along = along / np.linalg.norm(along)
        axes = np.array([along, [-along[1], along[0]]])
        base, outline = ((points - origin) @ axes.T for points in (self.baseline, self.polygon))
        base = base[np.argsort(base[:, 0])]
        outline[:, 1] -= np.interp(outline[:, 0], *base.T)
        corner, size = outline.min(axis=0), np.maximum(np.ptp(outline, axis=0), 2)
        scale = min(_CUT_HEIGHT_PX / size[1], _MAX_CUT_WIDTH_PX / size[0], _MAX_ENLARGEMENT)
        x, y = np.meshgrid(
            *(corner[i] + np.arange(max(size[i] * scale, 1)) / scale for i in (0, 1))
        )
        source = np.dstack([x, y + np.interp(x[0], *base.T)]) @ axes + origin
        cut = _sampled(page, source, scale)
        inside = np.zeros(cut.shape, np.uint8)
        cv2.fillPoly(inside, [np.round((outline - corner) * scale).astype(np.int32)], (1,))
        paper = np.percentile(cut[inside > 0], _PAPER_PERCENTILE) if inside.any() else 255
        return np.where(inside > 0, cut, np.uint8(paper))


def _sampled(page: Grey, source: NDArray[np.float64], scale: float) -> Grey:
    """Samples the page at `source`, smoothing first so that fine strokes survive a reduction."""
    limits = np.array(page.shape[::-1])
    left, top = np.clip(source.min(axis=(0, 1)) - 4, 0, limits - 1).astype(int)
    right, bottom = np.clip(source.max(axis=(0, 1)) + 5, 1, limits).astype(int)
    part = page[top : max(bottom, top + 1), left : max(right, left + 1)]
    if scale < _SMOOTHED_BELOW_SCALE:
        part = np.asarray(cv2.blur(part, (min(round(1 / scale), _MAX_SMOOTHING_PX),) * 2), np.uint8)
    x, y = (source - [left, top]).astype(np.float32).transpose(2, 0, 1)
    return np.asarray(
        cv2.remap(part, x, y, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE), np.uint8
    )
