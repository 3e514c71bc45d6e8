"""A page reduced to its writing: no shade, frames or rules, level, and at a standard size."""

from dataclasses import dataclass

import cv2
import numpy as np
import scipy  # It loads `signal`, which is slow, only when that is used.
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d

from recognizer.handwriting._ink import Grey, Ink, darkness

#: The distance between lines on a cleaned page.
PITCH_PX = 24
_WORKING_SIDE_PX = 1600
_FAINTEST_INK = 0.1
_DARKEST_PAPER = 20
_MIN_INK_PIXELS = 60
_MAX_SKEW_DEGREES = 20
_MAX_CLEAN_SIDE_PX = 3000


@dataclass(frozen=True)
class CleanPage:
    ink: Ink
    #: How far the lines had to be turned, anticlockwise, to be level.
    skew_degrees: float
    #: The affine map from its pixels to the original's.
    to_original: NDArray[np.float64]


def cleaned(grey: Grey) -> CleanPage | None:
    """None for a blank page."""
    scale = min(_WORKING_SIDE_PX / max(grey.shape), 2)
    size = [max(1, round(side * scale)) for side in grey.shape[::-1]]
    strokes = _strokes(np.asarray(cv2.resize(grey, size, interpolation=cv2.INTER_AREA), np.uint8))
    if strokes.sum() < _MIN_INK_PIXELS:
        return None
    skew = _skew_degrees(strokes)
    level, turn = _turned(strokes, skew)
    level = _without_rules(level)
    if level.sum() < _MIN_INK_PIXELS:
        return None
    zoom = min(PITCH_PX / _pitch_px(level), _MAX_CLEAN_SIDE_PX / max(level.shape))
    size = [max(1, round(side * zoom)) for side in level.shape[::-1]]
    ink = cv2.resize(level.astype(np.float32), size, interpolation=cv2.INTER_AREA)
    back = cv2.invertAffineTransform(turn * zoom) / scale
    return CleanPage(np.asarray(ink, np.float32), skew, np.asarray(back, np.float64))


def _strokes(grey: Grey) -> Grey:
    """Ones where there is ink. What shows through from the back of the sheet is fainter."""
    smooth = np.asarray(cv2.GaussianBlur(grey, (0, 0), 0.7), np.uint8)
    dark = darkness(smooth, 21)
    # The table or the scanner's lid around the sheet is dark, and its grain would pass for ink.
    paper = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, np.ones((21, 21), np.uint8))
    is_off_sheet = (paper < max(0.35 * float(np.percentile(paper, 90)), _DARKEST_PAPER)).astype(
        np.uint8
    )
    dark[cv2.dilate(is_off_sheet, np.ones((9, 9), np.uint8)) > 0] = 0
    otsu, _ = cv2.threshold((dark * 255).astype(np.uint8), 0, 1, cv2.THRESH_OTSU)
    sure = max(otsu / 255, 1.3 * _FAINTEST_INK)
    count, labels, stats, _ = cv2.connectedComponentsWithStats((dark > 0.7 * sure).astype(np.uint8))
    is_kept = np.bincount(labels[dark > 1.15 * sure], minlength=count) >= 3
    is_kept &= stats[:, cv2.CC_STAT_AREA] >= 8
    is_kept[0] = False
    return np.asarray(is_kept[np.asarray(labels, np.int32)], np.uint8)


def _skew_degrees(strokes: Grey) -> float:
    """The turn that piles the ink into the sharpest rows."""
    y, x = (each[:: max(1, int(strokes.sum()) // 40_000)] for each in np.nonzero(strokes))

    def sharpness(degrees: float) -> float:
        rows = y * np.cos(np.radians(degrees)) - x * np.sin(np.radians(degrees))
        profile = np.pad(np.bincount((rows - rows.min()).astype(int)).astype(float), 60)
        return float(np.sum((gaussian_filter1d(profile, 3) - gaussian_filter1d(profile, 30)) ** 2))

    rough = max(range(-_MAX_SKEW_DEGREES, _MAX_SKEW_DEGREES + 1), key=sharpness)
    return round(float(max(rough + np.arange(-4, 5) / 5, key=sharpness)), 1)


def _turned(strokes: Grey, degrees: float) -> tuple[Grey, NDArray[np.float64]]:
    height, width = strokes.shape
    turn = np.asarray(cv2.getRotationMatrix2D((0, 0), degrees, 1), np.float64)
    corners = np.array([[0, 0], [width, 0], [0, height], [width, height]]) @ turn[:, :2].T
    turn[:, 2] = -corners.min(axis=0)
    size = np.ceil(np.ptp(corners, axis=0)).astype(int).tolist()
    return np.asarray(cv2.warpAffine(strokes, turn, size), np.uint8), turn


def _without_rules(strokes: Grey) -> Grey:
    """Ruling, underlines, folds and the sheet's edges are straight for longer than any letter."""
    rules = np.zeros_like(strokes)
    for length, thickness in (((1, 121), (3, 1)), ((161, 1), (1, 5))):
        thickened = cv2.dilate(strokes, np.ones(thickness, np.uint8))
        straight = cv2.morphologyEx(thickened, cv2.MORPH_OPEN, np.ones(length, np.uint8))
        # A heavy hand also makes long runs, but they are as thick as its letters are tall.
        heavy = cv2.morphologyEx(straight, cv2.MORPH_OPEN, np.ones((11, 1), np.uint8))
        rules[straight > (heavy if length[0] == 1 else 0)] = 1
    return np.asarray(strokes & ~rules & 1, np.uint8)


def _pitch_px(strokes: Grey) -> float:
    """The period of the rows' ink; or, with too few lines for that, from the words' height."""
    _, _, stats, _ = cv2.connectedComponentsWithStats(strokes)
    heights, areas = stats[1:, cv2.CC_STAT_HEIGHT], stats[1:, cv2.CC_STAT_AREA]
    height = np.percentile(heights, 50, weights=np.sqrt(areas), method="inverted_cdf")
    strips = np.array_split(strokes, max(1, strokes.shape[1] // 200), axis=1)
    profiles = np.array([strip.sum(axis=1) for strip in strips], float)
    profiles -= gaussian_filter1d(profiles, max(2.0 * height, 20), axis=1)
    rows = profiles.shape[1]
    likeness = np.fft.irfft(np.abs(np.fft.rfft(profiles, 2 * rows)) ** 2).sum(axis=0)[:rows]
    smoothed = gaussian_filter1d(likeness / (likeness[0] or 1), 2)
    peaks, _ = scipy.signal.find_peaks(smoothed, prominence=0.06)
    # Later peaks may be higher, where paragraphs or headings are a multiple of it apart.
    if not (
        first := next((peak for peak in peaks if peak > 0.8 * height and likeness[peak] > 0), 0)
    ):
        return max(2.2 * float(height), 12)
    # Lines far apart are no bigger for it.
    return float(np.clip(first, 8, max(4.0 * height, 12)))
