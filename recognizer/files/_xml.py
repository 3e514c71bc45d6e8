"""Parses XML from someone else. Entities are never resolved, and nothing is fetched."""

from lxml import etree

from recognizer import FileError


def parse_xml(text: str, name: str) -> etree._Element:
    """Returns the root element. Raises `FileError` for bad XML, and for any with entities."""
    # The text is already decoded, whatever its declaration says.
    parser = etree.XMLParser(encoding="utf-8", resolve_entities=False, no_network=True)
    try:
        root = etree.fromstring(text.lstrip().encode(), parser)
    except etree.XMLSyntaxError as error:
        raise FileError(name, "not well-formed XML (%(reason)s)", reason=error.msg) from None
    # Inside an attribute the parser expands them whatever it is told, and elsewhere text is lost.
    declared = root.getroottree().docinfo.internalDTD
    if declared is not None and declared.entities():  # type: ignore[union-attr]
        raise FileError(name, "declares XML entities, which are never read")
    return root
