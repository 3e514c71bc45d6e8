"""A page's text lines, as either format holds them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from recognizer.handwriting._shape import Points, Shape
from recognizer.handwriting.exchange._review import Review


@dataclass(frozen=True)
class TextLine:
    """One line of writing: where it is on its page, and what it says."""

    shape: Shape
    text: str
    #: The recogniser's, written for other tools if nobody has corrected the line.
    confidence: float | None = None
    #: Only Locutorio's own files have one.
    review: Review | None = None


@dataclass(frozen=True)
class Sheet:
    """The description of one page's image in a PAGE or ALTO file."""

    image_name: str
    #: The size is in the units of the lines' shapes, and is 0 if the file does not give it.
    width: float
    height: float
    #: In reading order.
    lines: Sequence[TextLine]
    model_versions: Sequence[str] = ()

    def lines_scaled_to(self, width_px: int, height_px: int) -> list[TextLine]:
        """Returns the lines on a picture of that size, such as a smaller copy of the image."""
        scales = width_px / (self.width or width_px), height_px / (self.height or height_px)
        return [replace(line, shape=line.shape.scaled(*scales)) for line in self.lines]

    def pixels_of(self, points: Points) -> list[list[int]]:
        """Returns the nearest whole pixels on the page, which is all that the schemas allow."""
        clipped = np.clip(points, 0, [self.width, self.height])
        pixels: list[list[int]] = np.round(clipped).astype(int).tolist()
        return pixels

    def box_around(self, lines: Sequence[TextLine]) -> tuple[int, int, int, int]:
        """Returns the left, top, right and bottom of the box that holds all these lines."""
        corners = self.pixels_of(np.concatenate([line.shape.polygon for line in lines]))
        x, y = zip(*corners, strict=True)
        return min(x), min(y), max(x), max(y)
