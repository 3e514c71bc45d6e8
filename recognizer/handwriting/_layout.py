"""Finds the lines of writing on a cleaned page.

1. `_ridges` smears the ink along the writing, and follows the ridge that each row leaves.
2. `_gutters` finds the bare strips between columns.
3. Each ridge is trimmed to its ink, and cut at gutters and at wide gaps. The pieces are the lines.
4. `_order` sorts them for reading, and each gets an outline on the original picture.

Lengths are in pitches, a pitch being the distance from one line to the next. Ink runs from 0 to 1.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from recognizer.handwriting._cleaning import PITCH_PX, CleanPage
from recognizer.handwriting._gutters import GUTTER_WIDTH_PITCHES, find_gutters
from recognizer.handwriting._ink import Ink
from recognizer.handwriting._order import reading_order
from recognizer.handwriting._ridges import (
    SHORTEST_RIDGE_PITCHES,
    WIDEST_GAP_PITCHES,
    Ridge,
    find_ridges,
)
from recognizer.handwriting._shape import Points, Shape

#: On a page with more, the longest are kept.
MAX_LINES = 500

# Bare paper that is put around the page, so that no step has to mind its edges.
_PADDING_PX = PITCH_PX
# A ridge fades before its ink ends, so ink is looked for this far past its ends.
_OVERRUN_PX = PITCH_PX
_SMOOTHING_PX = PITCH_PX
# A column is inked if the band this far above and below the ridge has this much ink in all.
_BAND_REACH_PX = PITCH_PX // 4
_MIN_COLUMN_INK = 0.4
# A line is cut at a gutter only if it has a gap there itself: a heading may run across.
_MIN_GAP_AT_GUTTER_PITCHES = 0.7 * GUTTER_WIDTH_PITCHES
_MIN_INKED_PITCHES = 0.7 * SHORTEST_RIDGE_PITCHES
_END_MARGIN_PX = PITCH_PX // 4

# Where a line's outline and its baseline are, from its ridge.
_TOP_PITCHES = -0.62
_BOTTOM_PITCHES = 0.52
_BASELINE_PITCHES = 0.16
_POINT_SPACING_PITCHES = 3


def find_lines(page: CleanPage) -> list[Shape]:
    """Returns the shape of each line, in reading order and in the original picture's pixels."""
    ink = np.pad(page.ink, _PADDING_PX)
    is_gutter = find_gutters(ink)
    lines = [line for ridge in find_ridges(ink) for line in _lines_along(ridge, ink, is_gutter)]
    lines = sorted(lines, key=lambda line: -len(line.x))[:MAX_LINES]
    places = np.array([(line.x[0], line.x[-1], line.y.mean()) for line in lines]).reshape(-1, 3)
    return [_shape(lines[index], page) for index in reading_order(places, PITCH_PX)]


def _lines_along(ridge: Ridge, ink: Ink, is_gutter: NDArray[np.bool_]) -> Iterator[Ridge]:
    """Yields each stretch of the ridge that has ink, from one gutter or wide gap to the next."""
    height_px, width_px = ink.shape
    x = np.arange(max(ridge.x[0] - _OVERRUN_PX, 0), min(ridge.x[-1] + _OVERRUN_PX, width_px))
    y = ndimage.gaussian_filter1d(ridge.y_at(x), _SMOOTHING_PX, mode="nearest")
    middle_rows = np.round(y).astype(int)
    band_rows = middle_rows + np.arange(-_BAND_REACH_PX, _BAND_REACH_PX + 1)[:, None]
    column_ink = ink[np.clip(band_rows, 0, height_px - 1), x].sum(axis=0)
    inked = np.flatnonzero(column_ink > _MIN_COLUMN_INK)

    # These have an entry for each step from one inked column to the next.
    gaps_px = np.diff(inked)
    crosses_gutter = np.diff(np.cumsum(is_gutter[middle_rows, x])[inked]) > 0
    is_break = gaps_px > WIDEST_GAP_PITCHES * PITCH_PX
    is_break |= crosses_gutter & (gaps_px > _MIN_GAP_AT_GUTTER_PITCHES * PITCH_PX)

    for run in np.split(inked, np.flatnonzero(is_break) + 1):
        if len(run) >= _MIN_INKED_PITCHES * PITCH_PX:
            stretch = slice(max(run[0] - _END_MARGIN_PX, 0), run[-1] + _END_MARGIN_PX)
            yield Ridge(x[stretch], y[stretch])


def _shape(line: Ridge, page: CleanPage) -> Shape:
    """Draws a band around the line's ridge, and maps it back to the original picture."""
    point_count = 2 + len(line.x) // (_POINT_SPACING_PITCHES * PITCH_PX)
    x = np.linspace(line.x[0], line.x[-1], point_count)

    def parallel(offset_pitches: float) -> Points:
        points = np.column_stack([x, line.y_at(x) + offset_pitches * PITCH_PX]) - _PADDING_PX
        return np.asarray(points @ page.to_original[:, :2].T + page.to_original[:, 2])

    outline = np.concatenate([parallel(_TOP_PITCHES), parallel(_BOTTOM_PITCHES)[::-1]])
    return Shape(outline, parallel(_BASELINE_PITCHES))
