"""Reading a file of either format, told by its content, and writing one."""

from collections.abc import Callable

from lxml import etree

from recognizer import FileError
from recognizer.files import check_size, decode_text, parse_xml
from recognizer.handwriting._layout import MAX_LINES
from recognizer.handwriting.exchange._alto import read_alto, write_alto
from recognizer.handwriting.exchange._page import read_page, write_page
from recognizer.handwriting.exchange._sheet import Sheet

MAX_BYTES = 32 * 2**20
MAX_LINE_CHARACTERS = 1000
WRITERS: dict[str, Callable[[Sheet], etree._Element]] = {"page": write_page, "alto": write_alto}
_READERS = {"pcgts": read_page, "alto": read_alto}


def read_sheets(content: bytes, name: str) -> list[Sheet]:
    """Reads the pages that a PAGE or ALTO file describes. `name` is for error messages."""
    check_size(content, name, MAX_BYTES)
    root = parse_xml(decode_text(content, name), name)
    if not (read := _READERS.get(etree.QName(root).localname.lower())):
        raise FileError(name, "not in the format %(format)s", format="PAGE / ALTO")
    try:
        sheets = list(read(root))
    except ValueError:
        raise FileError(name, "has a line whose coordinates are missing or wrong") from None
    if not sheets:
        raise FileError(name, "has no page")
    for sheet in sheets:
        longest = max((len(line.text) for line in sheet.lines), default=0)
        if len(sheet.lines) > MAX_LINES or longest > MAX_LINE_CHARACTERS:
            raise FileError(
                name,
                "has a page of over %(lines)s lines, or a line of over %(length)s characters",
                lines=MAX_LINES,
                length=MAX_LINE_CHARACTERS,
            )
    return sheets


def write_sheet(sheet: Sheet, format_name: str) -> bytes:
    """Writes a sheet as a file in the format `page` or `alto`."""
    root = WRITERS[format_name](sheet)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
