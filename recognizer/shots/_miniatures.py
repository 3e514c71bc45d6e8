"""Miniatures are a video's frames, shrunk to the size at which they are compared.

The functions here work on a whole stack of images at once, and do it with matrix products, which
for images this small are far faster than filters.
"""

import functools

import numpy as np
from numpy.typing import NDArray

#: RGB frames of `WIDTH_PX` by `HEIGHT_PX`, one after another.
Miniatures = NDArray[np.uint8]
Floats = NDArray[np.float32]

WIDTH_PX = 64
HEIGHT_PX = 36

_BLUR_VARIANCE_PX2 = 2.5
_LEAST_BLUR_WEIGHT = 1e-3
# An image that varies much less than this is taken for flat, and its noise is not magnified.
_FLAT_VARIANCE = 0.01


def mean_of_each(images: Floats) -> Floats:
    """Returns the mean of each image."""
    rows = images.reshape(len(images), -1)
    return rows @ np.full(rows.shape[1], 1 / rows.shape[1], np.float32)


def dot_of_each(first: Floats, second: Floats) -> Floats:
    """Returns the dot product of each image in `first` with its partner in `second`."""
    return np.asarray(np.vecdot(first.reshape(len(first), -1), second.reshape(len(first), -1)))


def unit_vectors(images: Floats) -> Floats:
    """Returns each image as a row of mean zero, and of length one unless it is all but flat."""
    rows = images.reshape(len(images), -1) - mean_of_each(images)[:, None]
    lengths = np.sqrt(dot_of_each(rows, rows) + _FLAT_VARIANCE * rows.shape[1])
    return np.asarray(rows / lengths[:, None], np.float32)


def pooled(images: Floats, rows: int, columns: int) -> Floats:
    """Shrinks each image to `rows` by `columns`, by taking the mean of each block."""
    *_, height, width = images.shape
    narrow = images.reshape(-1, width) @ _pooling_matrix(width, columns).T
    return _pooling_matrix(height, rows) @ narrow.reshape(*images.shape[:-1], columns)


def blurred(images: Floats) -> Floats:
    """Returns each image under a Gaussian blur."""
    _, height, width = images.shape
    blurred_across = images.reshape(-1, width) @ _blurring_matrix(width).T
    return _blurring_matrix(height) @ blurred_across.reshape(images.shape)


@functools.cache
def _pooling_matrix(size: int, parts: int) -> Floats:
    is_in_part = np.arange(size) * parts // size == np.arange(parts)[:, None]
    return np.asarray(is_in_part / is_in_part.sum(axis=1, keepdims=True), np.float32)


@functools.cache
def _blurring_matrix(size: int) -> Floats:
    distances_px = np.arange(size) - np.arange(size)[:, None]
    weights = np.exp(-(distances_px**2) / (2 * _BLUR_VARIANCE_PX2))
    weights[weights < _LEAST_BLUR_WEIGHT] = 0
    return np.asarray(weights / weights.sum(axis=1, keepdims=True), np.float32)
