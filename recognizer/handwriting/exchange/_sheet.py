"""A page's lines and their text, as any of the formats holds them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from lxml import etree

from recognizer.handwriting._shape import Points, Shape


@dataclass(frozen=True)
class SheetLine:
    shape: Shape
    text: str
    #: That of the recogniser, if nobody has corrected the line.
    confidence: float | None = None


@dataclass(frozen=True)
class Sheet:
    image_name: str
    #: In the units of its lines' shapes; 0 if the file does not say.
    width: float
    height: float
    #: In reading order.
    lines: Sequence[SheetLine]
    model_versions: Sequence[str] = ()

    def fitted(self, width_px: int, height_px: int) -> list[SheetLine]:
        """Its lines on a picture of that size, which may be a smaller copy of the one it names."""
        scales = width_px / (self.width or width_px), height_px / (self.height or height_px)
        return [SheetLine(line.shape.scaled(*scales), line.text) for line in self.lines]

    def within(self, points: Points) -> list[list[int]]:
        clipped: list[list[int]] = (
            np.round(np.clip(points, 0, [self.width, self.height])).astype(int).tolist()
        )
        return clipped

    def box(self, lines: Sequence[SheetLine]) -> tuple[int, int, int, int]:
        """The left, top, right and bottom of them all."""
        x, y = zip(
            *self.within(np.concatenate([line.shape.polygon for line in lines])), strict=True
        )
        return min(x), min(y), max(x), max(y)


def figures(text: str | None) -> list[float]:
    """Tools part them with commas, spaces or both."""
    return [float(figure) for figure in re.findall(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?", text or "")]


def first_figure(text: str | None) -> float:
    return next(iter(figures(text)), 0.0)


def child(
    parent: etree._Element, name: str, text: str | None = None, /, **fields: object
) -> etree._Element:
    """In its parent's namespace."""
    tag = etree.QName(etree.QName(parent).namespace, name)
    element = etree.SubElement(parent, tag, {key: str(value) for key, value in fields.items()})
    element.text = text
    return element
