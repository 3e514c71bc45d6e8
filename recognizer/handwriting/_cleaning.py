"""Reduces a page to its writing: level, at a standard size, with no shade, frames or rules."""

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
_MAX_ENLARGEMENT = 2
_MIN_INK_PIXELS = 60
_MAX_CLEAN_SIDE_PX = 3000

# Telling ink from paper. Lengths from here on are at the working size.
_GRAIN_BLUR_PX = 0.7
_WIDEST_STROKE_PX = 21
# A share of the paper's brightness.
_FAINTEST_INK = 0.1
# What is darker than either of these is not the sheet.
_DARKEST_PAPER_LEVEL = 20
_DARKEST_PAPER_SHARE = 0.35
_SHEET_MARGIN_PX = 9
# Shares of the threshold: a stroke reaches as far as the first, and has a core above the second.
_STROKE_EDGE_SHARE = 0.7
_STROKE_CORE_SHARE = 1.15
_MIN_CORE_PIXELS = 3
_MIN_STROKE_PIXELS = 8

# Levelling.
_MAX_SKEW_DEGREES = 20
_SKEW_SAMPLE_PIXELS = 40_000

# Rules. Each pair is the rows and the columns of a shape to look for.
_LEVEL_RULE_PX = (1, 121)
_LEVEL_RULE_SLACK_PX = (3, 1)
_UPRIGHT_RULE_PX = (161, 1)
_UPRIGHT_RULE_SLACK_PX = (1, 5)
_HEAVY_STROKE_PX = (11, 1)

# Finding the pitch. A height is that of a typical word.
_STRIP_WIDTH_PX = 200
_MIN_PITCH_PROMINENCE = 0.06
_MIN_PITCH_HEIGHTS = 0.8
_USUAL_PITCH_HEIGHTS = 2.2
_MAX_PITCH_HEIGHTS = 4.0


@dataclass(frozen=True)
class CleanPage:
    """A page's ink alone, turned level and scaled so that its lines are `PITCH_PX` apart."""

    ink: Ink
    #: How far the lines had to be turned, anticlockwise, to be level.
    skew_degrees: float
    #: The affine map from its pixels to the original's.
    to_original: NDArray[np.float64]


def cleaned(grey: Grey) -> CleanPage | None:
    """Cleans a picture of a page. Returns None if the page is blank."""
    scale = min(_WORKING_SIDE_PX / max(grey.shape), _MAX_ENLARGEMENT)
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
    """Returns ones where there is ink. What shows through from the back of the sheet is fainter."""
    smooth = np.asarray(cv2.GaussianBlur(grey, (0, 0), _GRAIN_BLUR_PX), np.uint8)
    dark = darkness(smooth, _WIDEST_STROKE_PX)
    dark[_is_off_sheet(smooth)] = 0
    otsu, _ = cv2.threshold((dark * 255).astype(np.uint8), 0, 1, cv2.THRESH_OTSU)
    threshold = max(otsu / 255, 1.3 * _FAINTEST_INK)
    is_stroke = dark > _STROKE_EDGE_SHARE * threshold
    is_core = dark > _STROKE_CORE_SHARE * threshold
    count, labels, stats, _ = cv2.connectedComponentsWithStats(is_stroke.astype(np.uint8))
    is_kept = np.bincount(labels[is_core], minlength=count) >= _MIN_CORE_PIXELS
    is_kept &= stats[:, cv2.CC_STAT_AREA] >= _MIN_STROKE_PIXELS
    is_kept[0] = False
    return np.asarray(is_kept[np.asarray(labels, np.int32)], np.uint8)


def _is_off_sheet(grey: Grey) -> NDArray[np.bool_]:
    """Finds the table or the scanner's lid around the sheet, whose grain would pass for ink."""
    paper = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, np.ones((_WIDEST_STROKE_PX,) * 2, np.uint8))
    darkest = max(_DARKEST_PAPER_SHARE * float(np.percentile(paper, 90)), _DARKEST_PAPER_LEVEL)
    margin = np.ones((_SHEET_MARGIN_PX,) * 2, np.uint8)
    return np.asarray(cv2.dilate((paper < darkest).astype(np.uint8), margin) > 0)


def _skew_degrees(strokes: Grey) -> float:
    """Finds the turn that piles the ink into the sharpest rows, to a fifth of a degree."""
    stride = max(1, int(strokes.sum()) // _SKEW_SAMPLE_PIXELS)
    y, x = (each[::stride] for each in np.nonzero(strokes))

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
    """Removes ruling, underlines, folds and edges, which are straight for longer than a letter."""

    def straight_runs(shape_px: tuple[int, int], slack_px: tuple[int, int]) -> Grey:
        thickened = cv2.dilate(strokes, np.ones(slack_px, np.uint8))
        return np.asarray(cv2.morphologyEx(thickened, cv2.MORPH_OPEN, np.ones(shape_px, np.uint8)))

    level = straight_runs(_LEVEL_RULE_PX, _LEVEL_RULE_SLACK_PX)
    upright = straight_runs(_UPRIGHT_RULE_PX, _UPRIGHT_RULE_SLACK_PX)
    # A heavy hand also makes long runs, but they are as thick as its letters are tall.
    heavy = cv2.morphologyEx(level, cv2.MORPH_OPEN, np.ones(_HEAVY_STROKE_PX, np.uint8))
    is_rule = (level > heavy) | (upright > 0)
    return np.asarray(strokes & ~is_rule, np.uint8)


def _pitch_px(strokes: Grey) -> float:
    """Finds the distance between lines, as the period of the ink down the page.

    With too few lines for that, it is guessed from the words' height.
    """
    _, _, stats, _ = cv2.connectedComponentsWithStats(strokes)
    heights, areas = stats[1:, cv2.CC_STAT_HEIGHT], stats[1:, cv2.CC_STAT_AREA]
    height = np.percentile(heights, 50, weights=np.sqrt(areas), method="inverted_cdf")
    strips = np.array_split(strokes, max(1, strokes.shape[1] // _STRIP_WIDTH_PX), axis=1)
    profiles = np.array([strip.sum(axis=1) for strip in strips], float)
    profiles -= gaussian_filter1d(profiles, max(2.0 * height, 20), axis=1)
    rows = profiles.shape[1]
    likeness = np.fft.irfft(np.abs(np.fft.rfft(profiles, 2 * rows)) ** 2).sum(axis=0)[:rows]
    smoothed = gaussian_filter1d(likeness / (likeness[0] or 1), 2)
    peaks, _ = scipy.signal.find_peaks(smoothed, prominence=_MIN_PITCH_PROMINENCE)
    # Later peaks may be higher, where paragraphs or headings are a multiple of it apart.
    periods = (peak for peak in peaks if peak > _MIN_PITCH_HEIGHTS * height and likeness[peak] > 0)
    if not (first := next(periods, 0)):
        return max(_USUAL_PITCH_HEIGHTS * float(height), 12)
    # Lines far apart are no bigger for it.
    return float(np.clip(first, 8, max(_MAX_PITCH_HEIGHTS * height, 12)))
