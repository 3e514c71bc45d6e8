"""The views of a frame that are compared with its neighbours': colour, texture, edges and so on.

A level is one of the 255 steps from black to white. The shipped model was fitted to these views,
so changing any constant here means training it again.
"""

from typing import NamedTuple

import numpy as np

from recognizer.shots._miniatures import (
    HEIGHT_PX,
    WIDTH_PX,
    Floats,
    Miniatures,
    blurred,
    mean_of_each,
    pooled,
    unit_vectors,
)

_HALF_SIZE_PX = (HEIGHT_PX // 2, WIDTH_PX // 2)
_QUARTER_SIZE_PX = (HEIGHT_PX // 4, WIDTH_PX // 4)
_RGB_TO_YUV = np.array([[0.3, 0.59, 0.11], [-0.17, -0.33, 0.5], [0.5, -0.42, -0.08]], np.float32)
# These two stand for coding noise, so that a flat frame has a finite sharpness and no texture.
_GRADIENT_FLOOR_LEVELS2 = 0.3
_DETAIL_FLOOR_LEVELS = 0.7
# The square root of the outline's 144 pixels, which gives them a standard deviation of one.
_OUTLINE_LENGTH = 12

# The histogram's bins are narrowest near black and near grey, where most of a film's pixels are.
_LUMA_EDGES_LEVELS = (6, 14, 26, 44, 68, 98, 134, 174, 216)
_CHROMA_EDGES_LEVELS = (-20, -8, -2, 3, 9, 21)
_CHROMA_REACH_LEVELS = 128
_LUMA_BIN_OF_LEVEL = np.digitize(np.arange(256), _LUMA_EDGES_LEVELS)
_CHROMA_BIN_OF_LEVEL = np.digitize(np.arange(256) - _CHROMA_REACH_LEVELS, _CHROMA_EDGES_LEVELS)
_CHROMA_BINS = len(_CHROMA_EDGES_LEVELS) + 1
_HISTOGRAM_BINS = (len(_LUMA_EDGES_LEVELS) + 1) * _CHROMA_BINS**2


class Appearance(NamedTuple):
    """The views of a run of frames. Each field has one entry for each frame.

    Images are half a miniature's size, unless their field says otherwise.
    """

    #: The Y, U and V planes, in levels.
    colour: Floats
    #: The Y plane alone.
    luma: Floats
    #: How fast the luma changes down and across, in levels for a pixel.
    slope_down: Floats
    slope_across: Floats
    #: The luma less its blur, in levels.
    detail: Floats
    #: The detail over its local strength. It is the same under any light, which is what tells a
    #: flash from a cut.
    texture: Floats
    #: The luma at a quarter of a miniature's size, in standard deviations from its mean.
    outline: Floats
    #: One number: the logarithm of the miniature's mean squared gradient.
    log_sharpness: Floats
    #: Unit vectors, so that the dot product of two frames' is their correlation.
    luma_direction: Floats
    texture_direction: Floats
    edge_direction: Floats
    #: The square roots of a YUV histogram's shares, so that the dot product of two frames' is
    #: their Bhattacharyya coefficient.
    histogram_direction: Floats

    @classmethod
    def of(cls, frames: Miniatures) -> "Appearance":
        """Works out every view of each of the frames."""
        pixels = frames.reshape(len(frames), -1, 3).astype(np.float32)
        planes = (_RGB_TO_YUV @ pixels.transpose(0, 2, 1)).reshape(-1, 3, HEIGHT_PX, WIDTH_PX)
        colour = pooled(planes, *_HALF_SIZE_PX)
        luma = np.ascontiguousarray(colour[:, 0])
        detail = luma - blurred(luma)
        texture = detail / (blurred(np.abs(detail)) + _DETAIL_FLOOR_LEVELS)
        small_luma = pooled(luma, *_QUARTER_SIZE_PX)
        squared_gradients = _squared_gradients(planes[:, 0])
        # A fourth root, so that a few hard edges do not outweigh all the others.
        edges = pooled(np.sqrt(np.sqrt(squared_gradients)), *_HALF_SIZE_PX)
        return cls(
            colour=colour,
            luma=luma,
            slope_down=np.asarray(np.gradient(luma, axis=1), np.float32),
            slope_across=np.asarray(np.gradient(luma, axis=2), np.float32),
            detail=detail,
            texture=texture,
            outline=unit_vectors(small_luma).reshape(small_luma.shape) * _OUTLINE_LENGTH,
            log_sharpness=np.log(mean_of_each(squared_gradients) + _GRADIENT_FLOOR_LEVELS2),
            luma_direction=unit_vectors(luma),
            texture_direction=unit_vectors(texture),
            edge_direction=unit_vectors(edges),
            histogram_direction=_histogram_roots(colour),
        )

    def of_frames(self, frames: slice) -> "Appearance":
        """Returns the views of some of the frames, without copying them."""
        return Appearance._make(view[frames] for view in self)


def _squared_gradients(luma: Floats) -> Floats:
    down = np.diff(luma, axis=1)[:, :, 1:]
    across = np.diff(luma, axis=2)[:, 1:]
    return down**2 + across**2


def _histogram_roots(colour: Floats) -> Floats:
    frame_count = len(colour)
    y, u, v = (colour[:, plane].reshape(frame_count, -1).astype(np.intp) for plane in range(3))
    bins = (
        _LUMA_BIN_OF_LEVEL[y] * _CHROMA_BINS**2
        + _CHROMA_BIN_OF_LEVEL[u + _CHROMA_REACH_LEVELS] * _CHROMA_BINS
        + _CHROMA_BIN_OF_LEVEL[v + _CHROMA_REACH_LEVELS]
    )
    # Each frame gets a range of bins to itself, so that one count serves them all.
    bins += _HISTOGRAM_BINS * np.arange(frame_count)[:, None]
    counts = np.bincount(bins.ravel(), minlength=_HISTOGRAM_BINS * frame_count)
    shares = counts.reshape(frame_count, _HISTOGRAM_BINS) / y.shape[1]
    return np.asarray(np.sqrt(shares, dtype=np.float32))
