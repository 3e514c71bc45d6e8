"""The measures that make up a frame's evidence, each with its name and its unit.

Each class is a group of measures, and each of its fields has one number for each frame. A level is
one of the 255 steps from black to white, and logarithms are natural. The shipped model was fitted
to these measures in this order, so changing either means training it again.
"""

import functools
import itertools
from typing import NamedTuple

import numpy as np

from recognizer.shots._appearance import Appearance
from recognizer.shots._miniatures import Floats, blurred, dot_of_each, mean_of_each, pooled

# Motion is judged in each block of a grid of this many rows and columns.
_BLOCK_GRID = (3, 4)
_MAX_SHIFT_DOWN_PX = 1
_MAX_SHIFT_ACROSS_PX = 2
# Among the twelve blocks, from the one that fits best.
_STILL_BLOCK_RANK = 3
_QUIET_BLOCK_QUANTILE = 0.25
_CHANGE_CAP_LEVELS = 6
# Along a straight edge no motion can be seen, and its equations would have no solution.
_MOTION_DAMPING = 1.01

# Floors, which keep logarithms and ratios finite when the picture is flat or still.
_CONTRAST_FLOOR_LEVELS = 0.3
_BRIGHTNESS_FLOOR_LEVELS = 2
_ABOVE_WHITE_LEVELS = 258
_CHANGE_FLOOR_LEVELS = 0.05
_CHANGE_FLOOR_LEVELS2 = 0.01
_PATTERN_FLOOR_LEVELS2 = 0.1
_STEP_FLOOR_LEVELS2 = 9
_WHOLE_STEP_FLOOR_LEVELS = 0.1


class Span(NamedTuple):
    """Some frames, and for each of them one frame before it and one at or after it."""

    before: Appearance
    here: Appearance
    after: Appearance


class Exposure(NamedTuple):
    """How bright and how sharp a frame is by itself. A fade ends where these run out."""

    #: The standard deviation of the luma, in log levels.
    log_contrast: Floats
    #: The mean squared gradient, in log squared levels.
    log_sharpness: Floats
    #: How far the mean luma is from black, and from white, in log levels.
    log_mean_above_black: Floats
    log_mean_below_white: Floats
    #: The same for the brightest pixel.
    log_peak_above_black: Floats
    log_peak_below_white: Floats


class Difference(NamedTuple):
    """How unlike the two ends of a span are, with no allowance for motion."""

    #: A pixel's mean change, summed over Y, U and V, in log levels.
    log_change: Floats
    #: The log of the mean squared change over the squared mean change. A wipe changes few pixels
    #: much, and a dissolve all of them a little.
    log_unevenness: Floats
    #: The mean change in levels, with each pixel's capped: in effect, how much has changed.
    capped_change: Floats
    #: The square root of one less the correlation: 0 for the same picture, 1 for an unrelated one.
    luma_distance: Floats
    texture_distance: Floats
    edge_distance: Floats
    #: The Hellinger distance between the colour histograms, from 0 to 1.
    histogram_distance: Floats


class Misfit(NamedTuple):
    """What is left of a span's difference once each block is moved to where it fits best.

    Both are square roots of a mean absolute difference, in the units of the view that is compared.
    """

    all_blocks: Floats
    #: That of a block which fits better than most: after a cut, even the background differs.
    still_block: Floats


class Causes(NamedTuple):
    """How much of a span's change of detail is explained by something other than a new shot."""

    #: The share that a small motion of each block explains, from 0 to 1.
    motion_share: Floats
    #: The correlation of the change with the detail itself, from -1 (it fades) to 1 (it grows).
    gain_correlation: Floats
    #: The share that more or less light on each block explains, from 0 to 1.
    light_share: Floats
    #: The mean squared change in one of the quieter blocks, in log squared levels.
    log_quiet_change: Floats


class Passage(NamedTuple):
    """Whether a frame is a blend of its span's two ends, or a patchwork of them."""

    #: The cosine between the step into the frame and the step out of it. It nears 1 in a dissolve.
    luma_straightness: Floats
    #: The smaller of a pixel's two steps, as a share of its whole change. It nears a half in a
    #: dissolve, and 0 in a wipe, where each pixel changes only once.
    luma_overlap: Floats
    #: The same two for the detail.
    detail_straightness: Floats
    detail_overlap: Floats
    #: The frame's log sharpness less the mean of the ends'. A blend is softer than either.
    log_sharpness_gain: Floats


def exposure(frames: Appearance) -> Exposure:
    """Measures each frame's brightness, contrast and sharpness."""
    luma = frames.luma.reshape(-1, frames.luma[0].size)
    mean = luma.mean(axis=1)
    peak = luma.max(axis=1)
    return Exposure(
        log_contrast=np.log(luma.std(axis=1) + _CONTRAST_FLOOR_LEVELS),
        log_sharpness=frames.log_sharpness,
        log_mean_above_black=np.log(mean + _BRIGHTNESS_FLOOR_LEVELS),
        log_mean_below_white=np.log(_ABOVE_WHITE_LEVELS - mean),
        log_peak_above_black=np.log(peak + _BRIGHTNESS_FLOOR_LEVELS),
        log_peak_below_white=np.log(_ABOVE_WHITE_LEVELS - peak),
    )


def difference(span: Span) -> Difference:
    """Compares the span's two ends pixel by pixel, and by their histograms."""
    before, _, after = span
    change = np.abs(after.colour - before.colour).sum(axis=1)
    log_change = np.log(mean_of_each(change) + _CHANGE_FLOOR_LEVELS)
    return Difference(
        log_change=log_change,
        log_unevenness=np.log(mean_of_each(change**2) + _CHANGE_FLOOR_LEVELS2) - 2 * log_change,
        capped_change=mean_of_each(np.minimum(change, _CHANGE_CAP_LEVELS)),
        luma_distance=_distance(before.luma_direction, after.luma_direction),
        texture_distance=_distance(before.texture_direction, after.texture_direction),
        edge_distance=_distance(before.edge_direction, after.edge_direction),
        histogram_distance=_distance(before.histogram_direction, after.histogram_direction),
    )


def outline_misfit(span: Span) -> Misfit:
    """Matches blocks of the coarse outline, which follows fast motion."""
    return _misfit(span.before.outline, span.after.outline)


def texture_misfit(span: Span) -> Misfit:
    """Matches blocks of the texture, which follows slow motion under any light."""
    return _misfit(span.before.texture, span.after.texture)


def causes(span: Span) -> Causes:
    """Fits a small motion, and then a change of light, to each block by least squares."""
    before, _, after = span
    change = after.luma - before.luma
    change -= blurred(change)
    energy = _block_means(change**2) + _CHANGE_FLOOR_LEVELS2
    motion_energy = _motion_energy(
        change, before.slope_across + after.slope_across, before.slope_down + after.slope_down
    )
    detail = before.detail + after.detail
    detail_energy = _block_means(detail * detail) + _PATTERN_FLOOR_LEVELS2
    gain = _block_means(detail * change)
    gain_correlations = np.divide(gain, np.sqrt(detail_energy * energy), dtype=np.float32)
    quiet_energy = np.quantile(energy.reshape(len(energy), -1), _QUIET_BLOCK_QUANTILE, axis=1)
    return Causes(
        motion_share=mean_of_each(np.divide(motion_energy, energy, dtype=np.float32)),
        gain_correlation=mean_of_each(gain_correlations),
        light_share=mean_of_each(gain**2 / detail_energy / energy),
        log_quiet_change=np.log(quiet_energy),
    )


def passage(span: Span) -> Passage:
    """Compares the step from the span's start to each frame with the step from there to its end."""
    before, here, after = span
    luma_steps = here.luma - before.luma, after.luma - here.luma
    detail_steps = here.detail - before.detail, after.detail - here.detail
    return Passage(
        luma_straightness=_straightness(*luma_steps),
        luma_overlap=_overlap(*luma_steps),
        detail_straightness=_straightness(*detail_steps),
        detail_overlap=_overlap(*detail_steps),
        log_sharpness_gain=here.log_sharpness - (before.log_sharpness + after.log_sharpness) / 2,
    )


def _block_means(images: Floats) -> Floats:
    return pooled(images, *_BLOCK_GRID)


def _distance(first_direction: Floats, second_direction: Floats) -> Floats:
    return np.sqrt(np.maximum(1 - dot_of_each(first_direction, second_direction), 0))


def _misfit(before: Floats, after: Floats) -> Misfit:
    _, height, width = before.shape
    margins = (0, 0), (_MAX_SHIFT_DOWN_PX,) * 2, (_MAX_SHIFT_ACROSS_PX,) * 2
    padded = np.pad(before, margins, mode="edge")
    corners = itertools.product(
        range(2 * _MAX_SHIFT_DOWN_PX + 1), range(2 * _MAX_SHIFT_ACROSS_PX + 1)
    )
    misfits = (
        _block_means(np.abs(padded[:, top : top + height, left : left + width] - after))
        for top, left in corners
    )
    least = functools.reduce(np.minimum, misfits)
    ranked = np.sort(least.reshape(len(before), -1), axis=1)
    return Misfit(np.sqrt(ranked.mean(axis=1)), np.sqrt(ranked[:, _STILL_BLOCK_RANK]))


def _motion_energy(change: Floats, slope_x: Floats, slope_y: Floats) -> Floats:
    """Returns the mean squared change that each block's best motion explains (Lucas and Kanade)."""
    xx = _block_means(slope_x * slope_x) * _MOTION_DAMPING + _PATTERN_FLOOR_LEVELS2
    yy = _block_means(slope_y * slope_y) * _MOTION_DAMPING + _PATTERN_FLOOR_LEVELS2
    xy = _block_means(slope_x * slope_y)
    x_change = _block_means(slope_x * change)
    y_change = _block_means(slope_y * change)
    explained = yy * x_change**2 - 2 * xy * x_change * y_change + xx * y_change**2
    return np.asarray(explained / (xx * yy - xy**2))


def _straightness(step_in: Floats, step_out: Floats) -> Floats:
    energy_in = dot_of_each(step_in, step_in) + _STEP_FLOOR_LEVELS2
    energy_out = dot_of_each(step_out, step_out) + _STEP_FLOOR_LEVELS2
    return np.asarray(dot_of_each(step_in, step_out) / np.sqrt(energy_in * energy_out))


def _overlap(step_in: Floats, step_out: Floats) -> Floats:
    smaller_step = mean_of_each(np.minimum(np.abs(step_in), np.abs(step_out)))
    whole_step = mean_of_each(np.abs(step_in + step_out)) + _WHOLE_STEP_FLOOR_LEVELS
    return np.asarray(smaller_step / whole_step)
