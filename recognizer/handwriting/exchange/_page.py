"""PAGE XML. Any year's schema is read; that of 2019 is written."""

import datetime as dt
import math
import re
from collections.abc import Iterator

from lxml import etree

from recognizer.files import plain_line
from recognizer.handwriting._shape import Shape
from recognizer.handwriting.exchange._review import read_review, write_review
from recognizer.handwriting.exchange._sheet import Sheet, TextLine
from recognizer.handwriting.exchange._xml import add_child, first_number, numbers

_NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"
_TRANSKRIBUS_INDEX = re.compile(r"readingOrder\s*\{\s*index:\s*(\d+)")


def read_page(root: etree._Element) -> Iterator[Sheet]:
    """Yields a sheet for each page. Raises ValueError if a text line has no usable coordinates."""
    for page in root.iter("{*}Page"):
        lines = [
            _read_line(element)
            for region in _regions_in_reading_order(page)
            for element in sorted(region.findall("{*}TextLine"), key=_index)
        ]
        width, height = first_number(page.get("imageWidth")), first_number(page.get("imageHeight"))
        yield Sheet(page.get("imageFilename", ""), width, height, lines)


def write_page(sheet: Sheet) -> etree._Element:
    """Returns the root of a file that describes the sheet."""
    root = etree.Element(f"{{{_NAMESPACE}}}PcGts", nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
    metadata = add_child(root, "Metadata")
    now = dt.datetime.now(dt.UTC).isoformat(timespec="seconds")
    for name, text in (("Creator", "Locutorio"), ("Created", now), ("LastChange", now)):
        add_child(metadata, name, text)
    for version in sheet.model_versions:
        add_child(metadata, "MetadataItem", type="processingStep", name="model", value=version)
    size = {"imageWidth": round(sheet.width), "imageHeight": round(sheet.height)}
    page = add_child(root, "Page", imageFilename=sheet.image_name, **size)
    if not sheet.lines:
        return root
    region = add_child(page, "TextRegion", id="r1")
    left, top, right, bottom = sheet.box_around(sheet.lines)
    corners = f"{left},{top} {right},{top} {right},{bottom} {left},{bottom}"
    add_child(region, "Coords", points=corners)
    for index, line in enumerate(sheet.lines):
        _write_line(region, sheet, line, index)
    return root


def _regions_in_reading_order(page: etree._Element) -> list[etree._Element]:
    # Nested groups count from 0 again, so places are taken group by group.
    groups = page.iter("{*}OrderedGroup", "{*}OrderedGroupIndexed", "{*}UnorderedGroup")
    references = (ref for group in groups for ref in sorted(group.findall("*"), key=_index))
    places = {ref.get("regionRef"): place for place, ref in enumerate(references)}
    regions = dict.fromkeys(line.getparent() for line in page.iter("{*}TextLine"))
    return sorted(
        (region for region in regions if region is not None),
        key=lambda region: (places.get(region.get("id"), math.inf), _index(region)),
    )


def _index(element: etree._Element) -> float:
    """Returns an element's place among its siblings. Those that give none go last."""
    custom = _TRANSKRIBUS_INDEX.search(element.get("custom", ""))
    return next(iter(numbers(element.get("index") or (custom and custom[1]))), math.inf)


def _read_line(element: etree._Element) -> TextLine:
    text = plain_line(_text(element) or " ".join(map(_text, element.iterfind("{*}Word"))))
    shape = Shape.of(_points(element, "Coords"), _points(element, "Baseline"))
    return TextLine(shape, text, review=read_review(element.get("custom", ""), text))


def _text(element: etree._Element) -> str:
    if not (readings := element.findall("{*}TextEquiv")):
        return ""
    best = min(readings, key=_index)
    return best.findtext("{*}Unicode") or best.findtext("{*}PlainText") or ""


def _points(line: etree._Element, name: str) -> list[float]:
    if (element := line.find(f"{{*}}{name}")) is None:
        return []
    listed = (first_number(point.get(axis)) for point in element.iter("{*}Point") for axis in "xy")
    return numbers(element.get("points")) or list(listed)


def _write_line(region: etree._Element, sheet: Sheet, line: TextLine, index: int) -> None:
    element = add_child(region, "TextLine", id=f"l{index + 1}", index=index)
    if line.review:
        element.set("custom", write_review(line.review, line.text))
    for name, points in (("Coords", line.shape.polygon), ("Baseline", line.shape.baseline)):
        add_child(element, name, points=" ".join(f"{x},{y}" for x, y in sheet.pixels_of(points)))
    reading = add_child(element, "TextEquiv")
    if line.confidence is not None:
        reading.set("conf", f"{line.confidence:.2f}")
    add_child(reading, "Unicode", line.text)
