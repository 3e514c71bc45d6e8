"""PAGE XML. Any year's is read; 2019's is written."""

import datetime as dt
import math
import re
from collections.abc import Iterator

from lxml import etree

from recognizer.handwriting._shape import Shape
from recognizer.handwriting.exchange._sheet import Sheet, SheetLine, child, figures, first_figure

_NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"


def read_page(root: etree._Element) -> Iterator[Sheet]:
    for page in root.iter("{*}Page"):
        # Nested groups count from 0 again, so places are taken group by group.
        groups = page.iter("{*}OrderedGroup", "{*}OrderedGroupIndexed", "{*}UnorderedGroup")
        references = (ref for group in groups for ref in sorted(group.findall("*"), key=_index))
        places = {ref.get("regionRef"): place for place, ref in enumerate(references)}
        regions = dict.fromkeys(line.getparent() for line in page.iter("{*}TextLine"))
        ordered = sorted(
            (region for region in regions if region is not None),
            key=lambda region: (places.get(region.get("id"), math.inf), _index(region)),
        )
        lines = (
            line for each in ordered for line in sorted(each.findall("{*}TextLine"), key=_index)
        )
        size = (first_figure(page.get(f"image{side}")) for side in ("Width", "Height"))
        yield Sheet(page.get("imageFilename", ""), next(size), next(size), list(map(_line, lines)))


def _index(element: etree._Element) -> float:
    """Transkribus keeps it in `custom`."""
    custom = re.search(r"readingOrder\s*\{\s*index:\s*(\d+)", element.get("custom", ""))
    return next(iter(figures(element.get("index") or (custom and custom[1]))), math.inf)


def _line(line: etree._Element) -> SheetLine:
    text = _text(line) or " ".join(map(_text, line.iterfind("{*}Word")))
    return SheetLine(Shape.of(_points(line, "Coords"), _points(line, "Baseline")), text)


def _text(element: etree._Element) -> str:
    readings = sorted(element.findall("{*}TextEquiv"), key=_index)
    return (
        readings[0].findtext("{*}Unicode") or readings[0].findtext("{*}PlainText") or ""
        if readings
        else ""
    )


def _points(line: etree._Element, name: str) -> list[float]:
    if (element := line.find(f"{{*}}{name}")) is None:
        return []
    listed = (first_figure(point.get(axis)) for point in element.iter("{*}Point") for axis in "xy")
    return figures(element.get("points")) or list(listed)


def write_page(sheet: Sheet) -> etree._Element:
    root = etree.Element(f"{{{_NAMESPACE}}}PcGts", nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
    metadata, now = child(root, "Metadata"), dt.datetime.now(dt.UTC).isoformat(timespec="seconds")
    for name, text in (("Creator", "Locutorio"), ("Created", now), ("LastChange", now)):
        child(metadata, name, text)
    for version in sheet.model_versions:
        child(metadata, "MetadataItem", type="processingStep", name="model", value=version)
    size = {"imageWidth": round(sheet.width), "imageHeight": round(sheet.height)}
    page = child(root, "Page", imageFilename=sheet.image_name, **size)
    if sheet.lines:
        region, (left, top, right, bottom) = (
            child(page, "TextRegion", id="r1"),
            sheet.box(sheet.lines),
        )
        child(
            region, "Coords", points=f"{left},{top} {right},{top} {right},{bottom} {left},{bottom}"
        )
    for index, line in enumerate(sheet.lines):
        element = child(region, "TextLine", id=f"l{index + 1}", index=index)
        for name, points in (("Coords", line.shape.polygon), ("Baseline", line.shape.baseline)):
            child(element, name, points=" ".join(f"{x},{y}" for x, y in sheet.within(points)))
        reading = child(element, "TextEquiv")
        if line.confidence is not None:
            reading.set("conf", f"{line.confidence:.2f}")
        child(reading, "Unicode", line.text)
    return root
