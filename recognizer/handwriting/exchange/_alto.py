"""ALTO. Any version is read; version 4 is written."""

from collections.abc import Iterator, Sequence

from lxml import etree

from recognizer.handwriting._shape import Shape
from recognizer.handwriting.exchange._sheet import Sheet, SheetLine, child, figures, first_figure

_NAMESPACE = "http://www.loc.gov/standards/alto/ns-v4#"
_BOX = ("HPOS", "VPOS", "WIDTH", "HEIGHT")


def read_alto(root: etree._Element) -> Iterator[Sheet]:
    name = root.findtext(".//{*}sourceImageInformation/{*}fileName") or ""
    for page in root.iter("{*}Page"):
        width, height = (first_figure(page.get(side)) for side in _BOX[2:])
        yield Sheet(name.strip(), width, height, list(map(_line, page.iter("{*}TextLine"))))


def _line(line: etree._Element) -> SheetLine:
    left, top, width, height = (first_figure(line.get(name)) for name in _BOX)
    right, bottom = left + width, top + height
    outline = line.find("{*}Shape/{*}Polygon")
    polygon = figures(outline.get("POINTS")) if outline is not None else []
    box = [left, top, right, top, right, bottom, left, bottom] if width and height else []
    # Before version 4.2, a baseline is only a height.
    if len(baseline := figures(line.get("BASELINE"))) == 1:
        baseline = [left, *baseline, right, *baseline] if top < baseline[0] <= bottom else []
    text = " ".join(word.get("CONTENT", "") for word in line.iterfind("{*}String"))
    hyphen = "".join(mark.get("CONTENT", "-") for mark in line.iterfind("{*}HYP"))
    return SheetLine(Shape.of(polygon or box, baseline), text + hyphen)


def write_alto(sheet: Sheet) -> etree._Element:
    def box(lines: Sequence[SheetLine]) -> dict[str, int]:
        left, top, right, bottom = sheet.box(lines)
        return dict(zip(_BOX, (left, top, right - left, bottom - top), strict=True))

    root = etree.Element(f"{{{_NAMESPACE}}}alto", nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
    description = child(root, "Description")
    child(description, "MeasurementUnit", "pixel")
    child(child(description, "sourceImageInformation"), "fileName", sheet.image_name)
    for number, version in enumerate(sheet.model_versions, 1):
        software = child(
            child(description, "Processing", ID=f"model{number}"), "processingSoftware"
        )
        child(software, "softwareName", "Locutorio")
        child(software, "softwareVersion", version)
    size = {"WIDTH": round(sheet.width), "HEIGHT": round(sheet.height)}
    page = child(child(root, "Layout"), "Page", ID="p1", PHYSICAL_IMG_NR=1, **size)
    space = child(page, "PrintSpace", HPOS=0, VPOS=0, **size)
    block = child(space, "TextBlock", ID="r1", **box(sheet.lines)) if sheet.lines else space
    for number, line in enumerate(sheet.lines, 1):
        baseline, polygon = (
            " ".join(f"{x} {y}" for x, y in sheet.within(points))
            for points in (line.shape.baseline, line.shape.polygon)
        )
        element = child(block, "TextLine", ID=f"l{number}", BASELINE=baseline, **box([line]))
        child(child(element, "Shape"), "Polygon", POINTS=polygon)
        words = child(element, "String", CONTENT=line.text, **box([line]))
        if line.confidence is not None:
            words.set("WC", f"{line.confidence:.2f}")
    return root
