"""Finds a page's gutters: the bare strips that part its columns, or its text from a margin's notes.

Lengths are in pitches, a pitch being the distance from one line to the next. Ink runs from 0 to 1.
"""

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from recognizer.handwriting._cleaning import PITCH_PX
from recognizer.handwriting._ink import Ink

GUTTER_WIDTH_PITCHES = 0.4
# Gaps between words may line up for two or three lines, and seldom for more.
_GUTTER_HEIGHT_PITCHES = 7.0
_HEIGHT_PX = round(_GUTTER_HEIGHT_PITCHES * PITCH_PX)

_STROKE_INK = 0.3
# A bare strip has less than this share of the ink that a strip through the writing has.
_BARE_SHARE = 0.07
# How far to each side of a gutter its writing may be.
_FLANK_PITCHES = 4
# The share of a gutter's rows that must have writing on both sides: at least the first of these,
# and at least the second times the share that is usual inside the writing.
_MIN_FLANKED_SHARE = 0.3
_MIN_FLANKED_RATIO = 0.7


def find_gutters(ink: Ink) -> NDArray[np.bool_]:
    """Marks the bare strips that run down past several lines, with writing on both sides."""
    is_writing = ink > _STROKE_INK * ink.max()
    is_centre = _is_bare(ink, is_writing) & _is_flanked(ink, is_writing)
    # Each test looked at a whole strip around its pixel, so the gutter has that strip's height.
    return np.asarray(
        cv2.dilate(is_centre.astype(np.uint8), np.ones((_HEIGHT_PX, 1), np.uint8)) > 0
    )


def _is_bare(ink: Ink, is_writing: NDArray[np.bool_]) -> NDArray[np.bool_]:
    size_px = round(GUTTER_WIDTH_PITCHES * PITCH_PX), _HEIGHT_PX
    strip_ink = cv2.blur(ink, size_px, borderType=cv2.BORDER_CONSTANT)
    return np.asarray(strip_ink < _BARE_SHARE * np.median(strip_ink[is_writing]))


def _is_flanked(ink: Ink, is_writing: NDArray[np.bool_]) -> NDArray[np.bool_]:
    reach = np.ones((1, _FLANK_PITCHES * PITCH_PX), np.uint8)
    has_ink_to_right = cv2.dilate(ink, reach, anchor=(0, 0)) > _STROKE_INK
    has_ink_to_left = cv2.dilate(ink, reach, anchor=(reach.size - 1, 0)) > _STROKE_INK
    is_between = (has_ink_to_left & has_ink_to_right).astype(np.float64)
    share = ndimage.uniform_filter1d(is_between, _HEIGHT_PX, axis=0, mode="constant")
    least = max(_MIN_FLANKED_SHARE, _MIN_FLANKED_RATIO * np.median(share[is_writing]))
    return np.asarray(share > least)
