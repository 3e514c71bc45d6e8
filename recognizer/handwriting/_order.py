"""Finds the order in which a page's lines are read: down each column, and from the left."""

import numpy as np
from numpy.typing import NDArray

_MIN_COLUMN_LINES = 3


def reading_order(lines: NDArray[np.float64], pitch_px: float) -> list[int]:
    """Returns the indexes of the lines in reading order, by Breuel's rules.

    Each row of `lines` is a line's left end, its right end and its y. A line comes before those
    that are below it and overlap it, and before those to its right, unless a wide line parts the
    two.
    """
    left, right, y = lines.T
    overlap = (left[:, None] < right) & (right[:, None] > left)
    precedes = overlap & (y[:, None] < y)
    for first, second in zip(*np.nonzero(right[:, None] <= left), strict=True):
        low, high = sorted((y[first], y[second]))
        spans_both = overlap[first] & overlap[second]
        # Short lines on either side, such as a date and a greeting, are no columns.
        lines_beside = np.sum(overlap[second] & ~overlap[first] & (y >= low) & (y <= high))
        is_column = lines_beside >= _MIN_COLUMN_LINES
        is_level = y[first] < y[second] + pitch_px / 2
        is_parted = np.any(spans_both & (y > low) & (y < high))
        precedes[first, second] = not is_parted and (is_level or is_column)
    order: list[int] = []
    waiting = np.ones(len(lines), bool)
    while waiting.any():
        # Were the rules ever to go round in a circle, the line with the fewest before it goes.
        before = np.where(waiting, precedes[waiting].sum(axis=0), np.inf)
        order.append(int(np.lexsort((y, before))[0]))
        waiting[order[-1]] = False
    return order
