"""Makes a picture of a line look the same whatever the paper, the pen, the size and the slant."""

import warnings

import cv2
import numpy as np
import scipy  # It loads `signal`, which is slow, only when that is used.
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d

#: 0 is black and 255 is white.
Grey = NDArray[np.uint8]
#: 0 is bare paper and 1 is full ink.
Ink = NDArray[np.float32]

LINE_HEIGHT_PX = 40
MAX_LINE_WIDTH_PX = 4000
_WORKING_HEIGHT_PX = 48
_MARGIN_PX = 8
# Ascenders and their accents reach further than descenders do.
_MIDDLE_ROW_PX = 0.54 * LINE_HEIGHT_PX
# The ink's mean distance from the middle of the line, once scaled.
_SPREAD_PX = 4.3
_STROKE_SPACING_PX = 9.2
_SHEARS = np.linspace(-0.3, 1.2, 13)
# Fainter marks than this, as a share of the paper's brightness, are the paper's own grain.
_FAINTEST_INK = 0.12
# Of full ink: what is darker belongs to a stroke.
_STROKE_INK = 0.3
_FULL_INK_PERCENTILE = 85
# How far the letters may be scaled, and then stretched along the line.
_SCALE_LIMITS = (0.62, 2.5)
_STRETCH_LIMITS = (0.7, 2.2)
# Below one, since counting strokes is only a rough guide to a hand's width.
_STRETCH_POWER = 0.8


def darkness(grey: Grey, widest_stroke_px: int) -> Ink:
    """Returns how much darker each pixel is than the paper around it, from 0 to 1.

    That evens out shade and stains.
    """
    size = widest_stroke_px | 1
    paper = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, np.ones((size, size), np.uint8))
    level = cv2.blur(paper.astype(np.float32), (size, size))
    return np.asarray(np.clip(1 - grey / np.maximum(level, 1), 0, 1), np.float32)


def line_ink(grey: Grey) -> Ink:
    """Returns the line straight, upright, `LINE_HEIGHT_PX` high and with standard letters."""
    width = min(round(grey.shape[1] * _WORKING_HEIGHT_PX / len(grey)), MAX_LINE_WIDTH_PX)
    small = cv2.resize(grey, (max(width, 1), _WORKING_HEIGHT_PX), interpolation=cv2.INTER_AREA)
    dark = darkness(np.asarray(small, np.uint8), _WORKING_HEIGHT_PX // 2)
    dark = np.maximum(dark - np.median(dark), 0)
    if dark.max() < _FAINTEST_INK:
        return np.zeros((LINE_HEIGHT_PX, 2 * _MARGIN_PX), np.float32)
    full_ink = np.percentile(dark[dark > dark.max() / 3], _FULL_INK_PERCENTILE)
    ink = _upright(_levelled(np.clip(dark / full_ink, 0, 1).astype(np.float32)))
    return np.pad(_evenly_spaced(_trimmed(ink)), ((0, 0), (_MARGIN_PX, _MARGIN_PX)))


def zoomed(ink: Ink, factor: float) -> Ink:
    """Makes the letters larger or smaller, in a line of the same height."""
    matrix = np.array([[factor, 0, 0], [0, factor, _MIDDLE_ROW_PX * (1 - factor)]])
    size = round(ink.shape[1] * factor), LINE_HEIGHT_PX
    return np.asarray(cv2.warpAffine(ink, matrix, size), np.float32)


def _levelled(ink: Ink) -> Ink:
    """Follows the densest band of ink, and scales by how far the ink strays from it."""
    height, width = ink.shape
    strokes = np.where(ink > _STROKE_INK, ink, 0).astype(np.float32)
    density = cv2.GaussianBlur(
        strokes, (0, 0), sigmaX=height * 2, sigmaY=height / 8, borderType=cv2.BORDER_CONSTANT
    )
    weight = gaussian_filter1d(density.max(axis=0), height) + 1e-6
    middle = gaussian_filter1d(density.argmax(axis=0) * density.max(axis=0), height) / weight
    distance = np.abs(np.arange(height)[:, None] - middle)
    wanted_scale = _SPREAD_PX * strokes.sum() / ((distance * strokes).sum() + 1)
    scale = float(np.clip(wanted_scale, *_SCALE_LIMITS))
    columns = np.arange(max(1, min(round(width * scale), MAX_LINE_WIDTH_PX))) / scale
    rows = (np.arange(LINE_HEIGHT_PX)[:, None] - _MIDDLE_ROW_PX) / scale
    source_y = (rows + np.interp(columns, np.arange(width), middle)).astype(np.float32)
    source_x = np.broadcast_to(columns, source_y.shape).astype(np.float32, order="C")
    return np.asarray(cv2.remap(ink, source_x, source_y, cv2.INTER_LINEAR), np.float32)


def _upright(ink: Ink) -> Ink:
    """Applies the shear that piles the ink into the tallest columns."""
    height, width = ink.shape

    def sheared(shear: float) -> Ink:
        matrix = np.array([[1, shear, height * (1 - shear / 2)], [0, 1, 0]])
        return np.asarray(cv2.warpAffine(ink, matrix, (width + 2 * height, height)), np.float32)

    return max(map(sheared, _SHEARS), key=lambda tried: float(np.sum(tried.sum(axis=0) ** 2)))


def _trimmed(ink: Ink) -> Ink:
    inked = np.flatnonzero(ink.max(axis=0) > _STROKE_INK)
    return ink[:, inked[0] : inked[-1] + 1] if len(inked) else ink


def _evenly_spaced(ink: Ink) -> Ink:
    """Widens a cramped hand and narrows a sprawling one, by the strokes that cross the middle."""
    height, width = ink.shape
    middle = ink[height // 2 - 1 : height // 2 + 5]
    with warnings.catch_warnings(action="ignore"):  # SciPy remarks on strokes with a flat top.
        peaks, _ = scipy.signal.find_peaks(middle.ravel(), prominence=0.12, wlen=21)
    strokes = len(peaks) / len(middle)
    stretch = np.clip(_STROKE_SPACING_PX * strokes / width, *_STRETCH_LIMITS) ** _STRETCH_POWER
    width = int(np.clip(width * stretch, 1, MAX_LINE_WIDTH_PX))
    return np.asarray(cv2.resize(ink, (width, height)), np.float32)
