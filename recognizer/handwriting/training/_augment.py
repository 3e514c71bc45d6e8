"""Makes random changes that leave a line legible and make it look like another writer's.

The numbers in the draws are chances and ranges, and lengths are in pixels.
"""

import cv2
import numpy as np

from recognizer.handwriting._ink import LINE_HEIGHT_PX, Ink


def distorted(ink: Ink, random: np.random.Generator, strength: float = 1.0) -> Ink:
    """Returns the line warped, in another pen, and with stray marks, gaps and grain."""
    ink = _repenned(_warped(ink, random, strength), random)
    height, width = ink.shape
    if random.random() < 0.2 * strength:
        # The tails of the line above, or the heads of the line below.
        rows = int(random.integers(4, 13))
        neighbour = np.roll(ink, int(random.integers(width)), axis=1)
        if random.random() < 0.5:
            ink[:rows] = np.maximum(ink[:rows], neighbour[-rows - 3 : -3])
        else:
            ink[-rows:] = np.maximum(ink[-rows:], neighbour[3 : rows + 3])
    if random.random() < 0.08 * strength:
        # Ruled paper, or an underline.
        left, right = (int(random.integers(height * 0.6, height)) for _ in range(2))
        rule = cv2.line(np.zeros_like(ink), (0, left), (width, right), (random.uniform(0.2, 1),))
        ink = np.maximum(ink, rule, dtype=np.float32)
    if random.random() < 0.08 * strength:
        ink = np.maximum(ink, _scrawls(ink.shape, random, 1))
    for _ in range(random.poisson(width / 250 * strength)):
        top, left = int(random.integers(height)), int(random.integers(width))
        ink[max(top - 10, 0) : top + 10, left : left + int(random.integers(2, 7))] = 0
    grain = random.standard_normal(ink.shape, np.float32) * random.uniform(0, 0.05)
    return np.asarray(np.clip(ink + grain, 0, 1), np.float32)


def no_writing(random: np.random.Generator) -> Ink:
    """Draws what a page has besides its lines: flourishes, torn edges, stains and grain."""
    shape = LINE_HEIGHT_PX, int(random.integers(60, 400))
    sizes = (int(random.integers(2, side // 2)) for side in shape)
    blotches = cv2.resize(
        random.standard_normal(tuple(sizes)), shape[::-1], interpolation=cv2.INTER_CUBIC
    )
    stains = np.clip(blotches - random.uniform(0.3, 2.5), 0, 1) * random.random()
    scrawls = _scrawls(shape, random, int(random.integers(0, 4)))
    return np.asarray(np.maximum(stains, scrawls), np.float32)


def _scrawls(shape: tuple[int, ...], random: np.random.Generator, count: int) -> Ink:
    """Draws curves that are far longer or taller than any letter's."""
    canvas, size = np.zeros(shape, np.uint8), np.array(shape[::-1])
    for _ in range(count):
        centre = random.uniform(0, 1, 2) * size
        axes = (
            random.uniform([60, 0], [400, 60])
            if random.random() < 0.7
            else random.uniform([0, 60], [20, 200])
        )
        box = (
            tuple(centre + np.array([0, axes[1] / 2 * random.uniform(-1, 1)])),
            tuple(axes),
            random.normal(0, 10),
        )
        cv2.ellipse(
            canvas, box, (random.uniform(100, 255),), int(random.integers(1, 4)), cv2.LINE_AA
        )
    return np.asarray(canvas / 255, np.float32)


def _warped(ink: Ink, random: np.random.Generator, strength: float) -> Ink:
    """Stretches, slants and shifts the line, and bends it at the scales of words and letters."""
    height = len(ink)
    stretch, tallness = np.exp(random.normal(0, np.array([0.13, 0.09]) * strength))
    width = max(8, round(ink.shape[1] * stretch))
    y, x = np.indices((height, width), np.float32)
    y -= height / 2
    source = np.dstack([x / stretch + y * random.normal(0, 0.14 * strength), y / tallness])
    source[..., 1] += height / 2 + random.normal(0, strength)
    for spacing_px, reach_px in ((45, 1.7), (11, 1.0)):
        shape = 2 + height // spacing_px, 2 + width // spacing_px, 2
        knots = random.normal(0, reach_px * strength * random.uniform(0.3, 1.2), shape)
        source += cv2.resize(knots, (width, height), interpolation=cv2.INTER_CUBIC)
    source = source.astype(np.float32)
    return np.asarray(cv2.remap(ink, source[..., 0], source[..., 1], cv2.INTER_LINEAR), np.float32)


def _repenned(ink: Ink, random: np.random.Generator) -> Ink:
    """Gives the line a broader or finer nib, in or out of focus, pressed unevenly."""
    change = random.uniform(-0.6, 0.9)
    nib = np.ones(random.permutation([2, int(random.integers(1, 3))]), np.uint8)
    other = cv2.dilate(ink, nib) if change > 0 else cv2.erode(ink, nib)
    ink = np.asarray(cv2.addWeighted(ink, 1 - abs(change), other, abs(change), 0), np.float32)
    if random.random() < 0.2:
        ink = np.asarray(cv2.GaussianBlur(ink, (0, 0), random.uniform(0.4, 0.9)), np.float32)
    knots = random.uniform(0.7, 1.25, (3, 2 + ink.shape[1] // 25)).astype(np.float32)
    pressure = cv2.resize(knots, ink.shape[::-1])
    return np.asarray(np.maximum(ink, 0) ** np.exp(random.normal(0, 0.2)) * pressure, np.float32)
