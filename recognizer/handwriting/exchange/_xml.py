"""Reading numbers from PAGE and ALTO elements, and writing elements."""

import re

from lxml import etree

_NUMBER = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")


def numbers(text: str | None) -> list[float]:
    """Returns the numbers in an attribute, which tools separate with commas, spaces or both."""
    return [float(number) for number in _NUMBER.findall(text or "")]


def first_number(text: str | None) -> float:
    """Returns the first number in an attribute, or 0 if it has none."""
    return next(iter(numbers(text)), 0.0)


def add_child(
    parent: etree._Element, name: str, text: str | None = None, /, **attributes: object
) -> etree._Element:
    """Appends an element in its parent's namespace, and returns it."""
    tag = etree.QName(etree.QName(parent).namespace, name)
    element = etree.SubElement(parent, tag, {key: str(value) for key, value in attributes.items()})
    element.text = text
    return element
