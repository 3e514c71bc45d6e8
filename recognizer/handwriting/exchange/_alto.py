"""ALTO. Any version is read; version 4 is written."""

from collections.abc import Iterator, Mapping, Sequence

from lxml import etree

from recognizer.files import plain_line
from recognizer.handwriting._shape import Shape
from recognizer.handwriting.exchange._review import read_review, write_review
from recognizer.handwriting.exchange._sheet import Sheet, TextLine
from recognizer.handwriting.exchange._xml import add_child, first_number, numbers

_NAMESPACE = "http://www.loc.gov/standards/alto/ns-v4#"
_BOX_ATTRIBUTES = ("HPOS", "VPOS", "WIDTH", "HEIGHT")


def read_alto(root: etree._Element) -> Iterator[Sheet]:
    """Yields a sheet for each page. Raises ValueError if a text line has no usable coordinates."""
    image_name = root.findtext(".//{*}sourceImageInformation/{*}fileName") or ""
    notes_by_id = {
        step.get("ID", ""): step.findtext("{*}processingStepSettings") or ""
        for step in root.iter("{*}Processing")
    }
    for page in root.iter("{*}Page"):
        lines = [_read_line(element, notes_by_id) for element in page.iter("{*}TextLine")]
        width, height = first_number(page.get("WIDTH")), first_number(page.get("HEIGHT"))
        yield Sheet(image_name.strip(), width, height, lines)


def write_alto(sheet: Sheet) -> etree._Element:
    """Returns the root of a file that describes the sheet."""
    root = etree.Element(f"{{{_NAMESPACE}}}alto", nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
    description = _write_description(root, sheet)
    size = {"WIDTH": round(sheet.width), "HEIGHT": round(sheet.height)}
    page = add_child(add_child(root, "Layout"), "Page", ID="p1", PHYSICAL_IMG_NR=1, **size)
    space = add_child(page, "PrintSpace", HPOS=0, VPOS=0, **size)
    if not sheet.lines:
        return root
    block = add_child(space, "TextBlock", ID="r1", **_box(sheet, sheet.lines))
    for number, line in enumerate(sheet.lines, 1):
        element = _write_line(block, sheet, line, f"l{number}")
        if line.review:
            # A processing step rather than a tag, which other tools take for the line's type.
            step = add_child(description, "Processing", ID=f"review{number}")
            add_child(step, "processingStepSettings", write_review(line.review, line.text))
            element.set("PROCESSINGREFS", f"review{number}")
    return root


def _read_line(element: etree._Element, notes_by_id: Mapping[str, str]) -> TextLine:
    words = " ".join(word.get("CONTENT", "") for word in element.iterfind("{*}String"))
    hyphen = "".join(mark.get("CONTENT", "-") for mark in element.iterfind("{*}HYP"))
    text = plain_line(words + hyphen)
    notes = " ".join(notes_by_id.get(key, "") for key in element.get("PROCESSINGREFS", "").split())
    return TextLine(_read_shape(element), text, review=read_review(notes, text))


def _read_shape(element: etree._Element) -> Shape:
    left, top, width, height = (first_number(element.get(name)) for name in _BOX_ATTRIBUTES)
    right, bottom = left + width, top + height
    outline = element.find("{*}Shape/{*}Polygon")
    polygon = numbers(outline.get("POINTS")) if outline is not None else []
    box = [left, top, right, top, right, bottom, left, bottom] if width and height else []
    # Before version 4.2, a baseline is only a height.
    if len(baseline := numbers(element.get("BASELINE"))) == 1:
        baseline = [left, *baseline, right, *baseline] if top < baseline[0] <= bottom else []
    return Shape.of(polygon or box, baseline)


def _write_description(root: etree._Element, sheet: Sheet) -> etree._Element:
    description = add_child(root, "Description")
    add_child(description, "MeasurementUnit", "pixel")
    add_child(add_child(description, "sourceImageInformation"), "fileName", sheet.image_name)
    for number, version in enumerate(sheet.model_versions, 1):
        step = add_child(description, "Processing", ID=f"model{number}")
        software = add_child(step, "processingSoftware")
        add_child(software, "softwareName", "Locutorio")
        add_child(software, "softwareVersion", version)
    return description


def _write_line(block: etree._Element, sheet: Sheet, line: TextLine, key: str) -> etree._Element:
    baseline, polygon = (
        " ".join(f"{x} {y}" for x, y in sheet.pixels_of(points))
        for points in (line.shape.baseline, line.shape.polygon)
    )
    element = add_child(block, "TextLine", ID=key, BASELINE=baseline, **_box(sheet, [line]))
    add_child(add_child(element, "Shape"), "Polygon", POINTS=polygon)
    words = add_child(element, "String", CONTENT=line.text, **_box(sheet, [line]))
    if line.confidence is not None:
        words.set("WC", f"{line.confidence:.2f}")
    return element


def _box(sheet: Sheet, lines: Sequence[TextLine]) -> dict[str, int]:
    left, top, right, bottom = sheet.box_around(lines)
    return dict(zip(_BOX_ATTRIBUTES, (left, top, right - left, bottom - top), strict=True))
