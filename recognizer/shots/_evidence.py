"""How each frame relates to its neighbours, in colour, edges and motion, at several time scales.

None of it says what a picture shows, so a network trained on a few clips carries over to any film.
"""

import functools
import itertools
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

#: RGB frames of `WIDTH_PX` by `HEIGHT_PX`, one after another.
Miniatures = NDArray[np.uint8]
Floats = NDArray[np.float32]

WIDTH_PX, HEIGHT_PX = 64, 36
#: How far to each side a frame's evidence looks.
REACH_FRAMES = 16
#: The column that has the standard deviation of the frame's brightness, as a logarithm.
CONTRAST_COLUMN = 0
_SPANS = (1, 2, 4, 8, 16, 32)
_TO_YUV = np.array([[0.3, 0.59, 0.11], [-0.17, -0.33, 0.5], [0.5, -0.42, -0.08]], np.float32)
_CHROMA_EDGES = np.digitize(np.arange(-128, 128), [-20, -8, -2, 3, 9, 21])
_LUMA_EDGES = np.digitize(np.arange(256), [6, 14, 26, 44, 68, 98, 134, 174, 216])
_BLOCK_ROWS, _BLOCK_COLUMNS = 3, 4


def evidence(frames: Miniatures) -> Floats:
    """A row for each frame but the `REACH_FRAMES` at either end."""
    look = _Look(frames)

    def at(offset: int) -> slice:
        return slice(REACH_FRAMES + offset, len(frames) - REACH_FRAMES + offset)

    columns = list(look.alone(at(0)))
    for span in _SPANS:
        before, after = at(-((span + 1) // 2)), at(span // 2)
        columns += look.between(before, after)
        columns += _after_motion(look.coarse[before], look.coarse[after])
        if span <= 2:
            columns += _after_motion(look.texture[before], look.texture[after])
        if span <= 8:
            columns += look.explained(before, after)
        if span >= 2:
            columns += look.on_the_way(before, at(0), after)
    return np.stack(columns, axis=1, dtype=np.float32)


class _Look:
    """What is compared of each frame, at half a miniature's size."""

    def __init__(self, frames: Miniatures) -> None:
        pixels = frames.reshape(len(frames), -1, 3).astype(np.float32)
        planes = (_TO_YUV @ pixels.transpose(0, 2, 1)).reshape(-1, 3, HEIGHT_PX, WIDTH_PX)
        self.colour = _pooled(planes, HEIGHT_PX // 2, WIDTH_PX // 2)
        fine, self.luma = planes[:, 0], np.ascontiguousarray(self.colour[:, 0])
        steps = np.diff(fine, axis=1)[:, :, 1:] ** 2 + np.diff(fine, axis=2)[:, 1:] ** 2
        self.sharpness = np.log(_mean(steps) + 0.3)
        self.detail = self.luma - _blurred(self.luma)
        # The same under any light, which is what tells a flash from a cut.
        self.texture = self.detail / (_blurred(np.abs(self.detail)) + 0.7)
        self.coarse = _pooled(self.luma, HEIGHT_PX // 4, WIDTH_PX // 4)
        self.coarse = _unit(self.coarse).reshape(self.coarse.shape) * 12
        edges = _pooled(np.sqrt(np.sqrt(steps)), HEIGHT_PX // 2, WIDTH_PX // 2)
        self.directions = [_unit(each) for each in (self.luma, self.texture, edges)]
        self.directions.append(_histograms(self.colour))
        self.slopes = [np.asarray(np.gradient(self.luma, axis=a), np.float32) for a in (1, 2)]

    def alone(self, here: slice) -> Iterator[Floats]:
        luma = self.luma[here].reshape(-1, self.luma[0].size)
        yield np.log(luma.std(axis=1) + 0.3)
        yield self.sharpness[here]
        for level in (luma.mean(axis=1), luma.max(axis=1)):
            yield np.log(level + 2)
            yield np.log(258 - level)

    def between(self, before: slice, after: slice) -> Iterator[Floats]:
        change = np.abs(self.colour[after] - self.colour[before]).sum(axis=1)
        yield (size := np.log(_mean(change) + 0.05))
        # A wipe changes few pixels much, and a dissolve all of them a little.
        yield np.log(_mean(change**2) + 0.01) - 2 * size
        yield _mean(np.minimum(change, 6))
        for direction in self.directions:
            yield np.sqrt(np.maximum(1 - _dot(direction[before], direction[after]), 0))

    def explained(self, before: slice, after: slice) -> Iterator[Floats]:
        """The shares of the change that small motions, and a change of light, account for."""
        change = self.luma[after] - self.luma[before]
        change -= _blurred(change)
        y, x = (slope[before] + slope[after] for slope in self.slopes)
        detail = self.detail[before] + self.detail[after]
        pairs = (x, x), (y, y), (x, y), (x, change), (y, change), (detail, detail), (detail, change)
        xx, yy, xy, xc, yc, dd, dc = (_pooled(a * b, _BLOCK_ROWS, _BLOCK_COLUMNS) for a, b in pairs)
        xx, yy = xx * 1.01 + 0.1, yy * 1.01 + 0.1
        moved = (yy * xc**2 - 2 * xy * xc * yc + xx * yc**2) / (xx * yy - xy**2)
        total = _pooled(change**2, _BLOCK_ROWS, _BLOCK_COLUMNS) + 0.01
        yield _mean(np.divide(moved, total, dtype=np.float32))
        yield _mean(np.divide(dc, np.sqrt((dd + 0.1) * total), dtype=np.float32))
        yield _mean(dc**2 / (dd + 0.1) / total)
        yield np.log(np.quantile(total.reshape(len(total), -1), 0.25, axis=1))

    def on_the_way(self, before: slice, here: slice, after: slice) -> Iterator[Floats]:
        """Whether the frame is a blend of the other two, or a patchwork of them."""
        for image in (self.luma, self.detail):
            first, second = image[here] - image[before], image[after] - image[here]
            yield _dot(first, second) / np.sqrt(
                (_dot(first, first) + 9) * (_dot(second, second) + 9)
            )
            yield _mean(np.minimum(np.abs(first), np.abs(second))) / (
                _mean(np.abs(first + second)) + 0.1
            )
        yield self.sharpness[here] - (self.sharpness[before] + self.sharpness[after]) / 2


def _after_motion(before: Floats, after: Floats) -> Iterator[Floats]:
    """What is left of the difference when each block is moved to where it fits best."""
    _, height, width = before.shape
    padded, least = np.pad(before, ((0, 0), (1, 1), (2, 2)), mode="edge"), None
    for down, across in itertools.product(range(3), range(5)):
        moved = padded[:, down : down + height, across : across + width]
        misfit = _pooled(np.abs(moved - after), _BLOCK_ROWS, _BLOCK_COLUMNS)
        least = misfit if least is None else np.minimum(least, misfit)
    assert least is not None
    ranked = np.sort(least.reshape(len(before), -1), axis=1)
    yield from np.sqrt([ranked.mean(axis=1), ranked[:, 3]])


def _histograms(colour: Floats) -> Floats:
    """Their square roots, so that a dot product is the Bhattacharyya coefficient."""
    y, u, v = (colour[:, plane].reshape(len(colour), -1).astype(np.intp) for plane in range(3))
    bins = _LUMA_EDGES[y] * 49 + _CHROMA_EDGES[u + 128] * 7 + _CHROMA_EDGES[v + 128]
    bins += 490 * np.arange(len(colour))[:, None]
    counts = np.bincount(bins.ravel(), minlength=490 * len(colour)).reshape(-1, 490)
    return np.asarray(np.sqrt(counts / y.shape[1], dtype=np.float32))


def _mean(images: Floats) -> Floats:
    rows = images.reshape(len(images), -1)
    return rows @ np.full(rows.shape[1], 1 / rows.shape[1], np.float32)


def _dot(first: Floats, second: Floats) -> Floats:
    return np.asarray(np.vecdot(first.reshape(len(first), -1), second.reshape(len(first), -1)))


def _unit(images: Floats) -> Floats:
    """Centred, and of length one unless the image is all but flat."""
    rows = images.reshape(len(images), -1) - _mean(images)[:, None]
    return np.asarray(rows / np.sqrt(_dot(rows, rows) + 0.01 * rows.shape[1])[:, None], np.float32)


def _pooled(images: Floats, rows: int, columns: int) -> Floats:
    *_, height, width = images.shape
    narrow = images.reshape(-1, width) @ _pooling(width, columns).T
    return _pooling(height, rows) @ narrow.reshape(*images.shape[:-1], columns)


def _blurred(images: Floats) -> Floats:
    _, height, width = images.shape
    return _blurring(height) @ (images.reshape(-1, width) @ _blurring(width).T).reshape(
        images.shape
    )


@functools.cache
def _pooling(size: int, parts: int) -> Floats:
    is_in_part = np.arange(size) * parts // size == np.arange(parts)[:, None]
    return np.asarray(is_in_part / is_in_part.sum(axis=1, keepdims=True), np.float32)


@functools.cache
def _blurring(size: int) -> Floats:
    weights = np.exp(-((np.arange(size) - np.arange(size)[:, None]) ** 2) / 5)
    weights[weights < 1e-3] = 0
    return np.asarray(weights / weights.sum(axis=1, keepdims=True), np.float32)
