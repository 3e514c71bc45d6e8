"""Where a text line is on its page. A segment keeps that shape in its `labels`."""

import hashlib
import json
from typing import Any

import numpy as np
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.handwriting import Shape
from webapp.manuscripts.models import Page

# With less than this on the page, a line could not be seen or grabbed.
_MIN_VISIBLE_PX = 4


def shape_of(labels: Any) -> Shape:
    """Reads a text line's shape from its labels, which may come straight from a request."""
    try:
        return Shape.of(labels["polygon"], labels["baseline"])
    except (KeyError, TypeError, ValueError, OverflowError):
        raise InputError(_("The edit is malformed.")) from None


def shape_hash(shape: Shape) -> str:
    """Returns the key under which a page keeps what the line model saw in that shape."""
    return hashlib.sha256(json.dumps(shape.as_json()).encode()).hexdigest()[:32]


def kept_on_page(shape: Shape, page: Page) -> Shape:
    """Trims what overhangs the page. A shape that would vanish is slid onto the page instead."""
    size = np.array([page.width, page.height])
    top_left, bottom_right = shape.polygon.min(axis=0), shape.polygon.max(axis=0)
    is_outside = (bottom_right < _MIN_VISIBLE_PX) | (top_left > size - _MIN_VISIBLE_PX)
    slide = is_outside * (np.maximum(-top_left, 0) - np.maximum(bottom_right - size, 0))
    polygon, baseline = (np.clip(each + slide, 0, size) for each in (shape.polygon, shape.baseline))
    return Shape.of(polygon, baseline)
