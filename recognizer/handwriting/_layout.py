"""Finding a page's lines: ridges of its ink, once that is smeared along the writing."""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from recognizer.handwriting._cleaning import PITCH_PX, CleanPage
from recognizer.handwriting._ink import Ink
from recognizer.handwriting._order import reading_order
from recognizer.handwriting._shape import Shape

MAX_LINES = 500
# All lengths are in line pitches.
_SMEAR_X, _SMEAR_Y = 0.9, 0.17
_WIDEST_GAP, _GUTTER_HEIGHT, _GUTTER_WIDTH = 3.0, 7.0, 0.4
_SHORTEST_LINE = 0.5
_ABOVE, _BELOW, _BASELINE = 0.62, 0.52, 0.16
_FAINTEST_RIDGE_SHARE = 0.2


@dataclass(frozen=True)
class _Ridge:
    x: NDArray[np.int_]
    y: NDArray[np.float64]

    def at(self, x: NDArray[np.int_] | int) -> NDArray[np.float64]:
        return np.asarray(np.interp(x, self.x, self.y))


def find_lines(page: CleanPage) -> list[Shape]:
    """In reading order, and in the original's pixels."""
    ink = np.pad(page.ink, PITCH_PX)
    gutters = _gutters(ink)
    ridges = _joined(_apart(list(_ridges(ink))))
    lines = [line for ridge in ridges for line in _inked_stretches(ridge, ink, gutters)]
    lines = sorted(lines, key=lambda line: -len(line.x))[:MAX_LINES]
    boxes = np.array([(each.x[0], each.x[-1], each.y.mean()) for each in lines]).reshape(-1, 3)
    return [_shape(lines[index], page) for index in reading_order(boxes, PITCH_PX)]


def _ridges(ink: Ink) -> Iterator[_Ridge]:
    density = cv2.GaussianBlur(ink, (0, 0), sigmaX=_SMEAR_X * PITCH_PX, sigmaY=_SMEAR_Y * PITCH_PX)
    is_crest = density >= cv2.dilate(density, np.ones((PITCH_PX * 3 // 4 | 1, 1), np.uint8))
    is_crest &= density > 0.01
    if not is_crest.any():
        return
    is_crest &= density > _FAINTEST_RIDGE_SHARE * np.percentile(density[is_crest], 75)
    labels, _ = ndimage.label(is_crest, np.ones((3, 3)))
    for label, (rows, columns) in enumerate(ndimage.find_objects(labels), 1):
        own = labels[rows, columns] == label
        if own.shape[1] >= _SHORTEST_LINE * PITCH_PX:
            y = rows.start + np.arange(len(own)) @ own / own.sum(axis=0)
            yield _Ridge(np.arange(columns.start, columns.stop), y)


def _apart(ridges: list[_Ridge]) -> list[_Ridge]:
    """Without those that run close beside a longer one: its ascenders, or an underline."""
    kept: list[_Ridge] = []
    for ridge in sorted(ridges, key=lambda ridge: -len(ridge.x))[: 4 * MAX_LINES]:
        is_beside = np.zeros(len(ridge.x), bool)
        for other in kept:
            if abs(other.y[0] - ridge.y[0]) < 5 * PITCH_PX:
                is_near = np.abs(other.at(ridge.x) - ridge.y) < 0.62 * PITCH_PX
                is_beside |= is_near & (ridge.x >= other.x[0]) & (ridge.x <= other.x[-1])
        if is_beside.mean() < 0.6:
            kept.append(ridge)
    return kept


def _joined(ridges: list[_Ridge]) -> list[_Ridge]:
    """Each with the next that carries on at its height."""
    lines: list[_Ridge] = []
    for ridge in sorted(ridges, key=lambda ridge: ridge.x[0]):
        start_y = np.median(ridge.y[: 2 * PITCH_PX])
        steps = {
            index: abs(np.median(line.y[-2 * PITCH_PX :]) - start_y)
            for index, line in enumerate(lines)
            if -PITCH_PX < ridge.x[0] - line.x[-1] < _WIDEST_GAP * PITCH_PX
            and ridge.x[-1] > line.x[-1]
        }
        index = min(steps, key=steps.__getitem__, default=None)
        if index is None or steps[index] > 0.5 * PITCH_PX:
            lines.append(ridge)
            continue
        line, is_new = lines[index], ridge.x > lines[index].x[-1]
        lines[index] = _Ridge(np.r_[line.x, ridge.x[is_new]], np.r_[line.y, ridge.y[is_new]])
    return lines


def _gutters(ink: Ink) -> NDArray[np.bool_]:
    """Bare strips that run down between several lines, with writing on both sides."""
    tall = round(_GUTTER_HEIGHT * PITCH_PX)
    strip = cv2.blur(ink, (round(_GUTTER_WIDTH * PITCH_PX), tall), borderType=cv2.BORDER_CONSTANT)
    reach = np.ones((1, 4 * PITCH_PX), np.uint8)
    sides = [cv2.dilate(ink, reach, anchor=(anchor, 0)) > 0.3 for anchor in (0, reach.size - 1)]
    # Gaps between words may line up for two or three lines, and seldom for more.
    flanked = ndimage.uniform_filter1d(np.minimum(*sides) * 1.0, tall, 0, mode="constant")
    is_ink = ink > 0.3 * ink.max()
    is_middle = flanked > max(0.3, 0.7 * np.median(flanked[is_ink]))
    is_middle &= strip < 0.07 * np.median(strip[is_ink])
    return np.asarray(cv2.dilate(is_middle.astype(np.uint8), np.ones((tall, 1), np.uint8)) > 0)


def _inked_stretches(ridge: _Ridge, ink: Ink, gutters: NDArray[np.bool_]) -> Iterator[_Ridge]:
    x = np.arange(max(ridge.x[0] - PITCH_PX, 0), min(ridge.x[-1] + PITCH_PX, ink.shape[1]))
    y = ndimage.gaussian_filter1d(ridge.at(x), PITCH_PX, mode="nearest")
    rows = np.round(y).astype(int) + np.arange(-PITCH_PX // 4, PITCH_PX // 4 + 1)[:, None]
    mass = ink[np.clip(rows, 0, len(ink) - 1), x].sum(axis=0)
    inked = np.flatnonzero(mass > 0.4)
    gutters_passed = np.cumsum(gutters[rows[len(rows) // 2], x])[inked]
    is_break = np.diff(inked) > _WIDEST_GAP * PITCH_PX
    is_break |= (np.diff(gutters_passed) > 0) & (np.diff(inked) > 0.7 * _GUTTER_WIDTH * PITCH_PX)
    for run in np.split(inked, np.flatnonzero(is_break) + 1):
        if len(run) >= 0.7 * _SHORTEST_LINE * PITCH_PX:
            span = slice(max(run[0] - PITCH_PX // 4, 0), run[-1] + PITCH_PX // 4)
            yield _Ridge(x[span], y[span])


def _shape(line: _Ridge, page: CleanPage) -> Shape:
    x = np.linspace(line.x[0], line.x[-1], 2 + len(line.x) // (3 * PITCH_PX))

    def traced(offset: float) -> NDArray[np.float64]:
        points = np.column_stack([x, np.interp(x, line.x, line.y) + offset * PITCH_PX]) - PITCH_PX
        return np.asarray(points @ page.to_original[:, :2].T + page.to_original[:, 2])

    return Shape(np.concatenate([traced(-_ABOVE), traced(_BELOW)[::-1]]), traced(_BASELINE))
