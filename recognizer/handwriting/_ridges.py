"""Finds the ridges of a page's ink: once it is smeared along the writing, each line leaves one.

Lengths are in pitches, a pitch being the distance from one line to the next. Ink runs from 0 to 1.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from recognizer.handwriting._cleaning import PITCH_PX
from recognizer.handwriting._ink import Ink

#: A line does not carry on across a wider gap than this.
WIDEST_GAP_PITCHES = 3.0
SHORTEST_RIDGE_PITCHES = 0.5

# Enough along the line to join its words, and too little across it to join two lines.
_SMEAR_ALONG_PITCHES = 0.9
_SMEAR_ACROSS_PITCHES = 0.17
# A crest is the densest point in a column of this height.
_CREST_WINDOW_PITCHES = 0.75
_FAINTEST_CREST_INK = 0.01
# A crest must also have this share of the ink of the page's strong crests.
_FAINTEST_CREST_SHARE = 0.2
_STRONG_CREST_PERCENTILE = 75

# This bounds the time that a page of noise can take.
_MAX_RIDGES = 2000
# A ridge is dropped if it is this near to longer ones for this share of its length.
_BESIDE_PITCHES = 0.62
_BESIDE_SHARE = 0.6
# Two ridges that start further apart in height are not compared.
_COMPARED_WITHIN_PITCHES = 5

# The height of a ridge's end is taken over this length, since the very tip may curl.
_END_PITCHES = 2
_MAX_OVERLAP_PITCHES = 1
_MAX_STEP_PITCHES = 0.5


@dataclass(frozen=True)
class Ridge:
    """A path along the middle of a line, or of a piece of one, from left to right."""

    x: NDArray[np.int_]
    y: NDArray[np.float64]

    def y_at(self, x: NDArray[np.int_] | NDArray[np.float64]) -> NDArray[np.float64]:
        """Returns its height at each `x`. Beyond either end it runs level."""
        return np.asarray(np.interp(x, self.x, self.y))


def find_ridges(ink: Ink) -> list[Ridge]:
    """Returns a ridge for each row of writing. One may still run across two columns."""
    pieces = list(_traced(_crests(ink)))
    return _joined_end_to_end(_without_side_ridges(pieces))


def _crests(ink: Ink) -> NDArray[np.bool_]:
    """Marks the pixels where the smeared ink is denser than above and below them."""
    density = cv2.GaussianBlur(
        ink, (0, 0), sigmaX=_SMEAR_ALONG_PITCHES * PITCH_PX, sigmaY=_SMEAR_ACROSS_PITCHES * PITCH_PX
    )
    odd_height_px = int(_CREST_WINDOW_PITCHES * PITCH_PX) | 1
    densest_nearby = cv2.dilate(density, np.ones((odd_height_px, 1), np.uint8))
    is_crest = (density >= densest_nearby) & (density > _FAINTEST_CREST_INK)
    if is_crest.any():
        strong = np.percentile(density[is_crest], _STRONG_CREST_PERCENTILE)
        is_crest &= density > _FAINTEST_CREST_SHARE * strong
    return np.asarray(is_crest)


def _traced(is_crest: NDArray[np.bool_]) -> Iterator[Ridge]:
    """Yields a ridge for each connected run of crests that is long enough."""
    labels, _ = ndimage.label(is_crest, np.ones((3, 3)))
    for label, (rows, columns) in enumerate(ndimage.find_objects(labels), 1):
        is_own = labels[rows, columns] == label
        height_px, width_px = is_own.shape
        if width_px >= SHORTEST_RIDGE_PITCHES * PITCH_PX:
            mean_rows = np.arange(height_px) @ is_own / is_own.sum(axis=0)
            yield Ridge(np.arange(columns.start, columns.stop), rows.start + mean_rows)


def _without_side_ridges(ridges: list[Ridge]) -> list[Ridge]:
    """Drops the ridges that run close beside a longer one: its ascenders, or an underline."""
    kept: list[Ridge] = []
    for ridge in sorted(ridges, key=lambda ridge: -len(ridge.x))[:_MAX_RIDGES]:
        is_beside = np.zeros(len(ridge.x), bool)
        for longer in kept:
            if abs(longer.y[0] - ridge.y[0]) < _COMPARED_WITHIN_PITCHES * PITCH_PX:
                is_near = np.abs(longer.y_at(ridge.x) - ridge.y) < _BESIDE_PITCHES * PITCH_PX
                is_beside |= is_near & (ridge.x >= longer.x[0]) & (ridge.x <= longer.x[-1])
        if is_beside.mean() < _BESIDE_SHARE:
            kept.append(ridge)
    return kept


def _joined_end_to_end(pieces: list[Ridge]) -> list[Ridge]:
    """Goes from left to right, and adds each piece to the ridge that it carries on, if any."""
    ridges: list[Ridge] = []
    for piece in sorted(pieces, key=lambda piece: piece.x[0]):
        index = _ridge_carried_on_by(piece, ridges)
        if index is None:
            ridges.append(piece)
            continue
        ridge = ridges[index]
        is_new = piece.x > ridge.x[-1]
        ridges[index] = Ridge(np.r_[ridge.x, piece.x[is_new]], np.r_[ridge.y, piece.y[is_new]])
    return ridges


def _ridge_carried_on_by(piece: Ridge, ridges: list[Ridge]) -> int | None:
    """Returns the index of the ridge that ends just before the piece, and nearest its height."""
    end_px = _END_PITCHES * PITCH_PX
    start_y = np.median(piece.y[:end_px])
    steps_px = {}
    for index, ridge in enumerate(ridges):
        gap_px = piece.x[0] - ridge.x[-1]
        is_in_reach = -_MAX_OVERLAP_PITCHES * PITCH_PX < gap_px < WIDEST_GAP_PITCHES * PITCH_PX
        if is_in_reach and piece.x[-1] > ridge.x[-1]:
            steps_px[index] = abs(np.median(ridge.y[-end_px:]) - start_y)
    nearest = min(steps_px, key=steps_px.__getitem__, default=None)
    if nearest is None or steps_px[nearest] > _MAX_STEP_PITCHES * PITCH_PX:
        return None
    return nearest
