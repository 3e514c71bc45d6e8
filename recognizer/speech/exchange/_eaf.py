"""Reads and writes ELAN's annotation format, EAF."""

import datetime as dt
import itertools
import mimetypes
from urllib.parse import quote

import numpy as np
from lxml import etree

from recognizer import FileError
from recognizer.files import parse_xml
from recognizer.speech.exchange._cues import Cue, Layer, Script, speaker_of_tier

_SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}noNamespaceSchemaLocation"
_MAX_REFERENCE_DEPTH = 50


def read_eaf(text: str, name: str) -> list[Layer]:
    """Reads each tier as a layer. An annotation that refers to another takes its times."""
    root = parse_xml(text, name)
    if root.tag != "ANNOTATION_DOCUMENT":
        raise FileError(name, "not in the format %(format)s", format="EAF")
    annotations = {note.get("ANNOTATION_ID"): note for note in root.iterfind("TIER/ANNOTATION/*")}
    try:
        seconds = _slot_seconds(root)

        def cue(note: etree._Element, speaker: str) -> Cue:
            timed = note
            for _ in range(_MAX_REFERENCE_DEPTH):
                if not (parent := timed.get("ANNOTATION_REF")):
                    break
                timed = annotations[parent]
            start, end = (seconds[timed.get(f"TIME_SLOT_REF{number}")] for number in (1, 2))
            return Cue(start, end, note.findtext("ANNOTATION_VALUE") or "", speaker)

        layers = []
        for tier in root.iterfind("TIER"):
            tier_name = tier.get("TIER_ID", "")
            speaker = tier.get("PARTICIPANT") or speaker_of_tier(tier_name)
            layers.append(
                Layer(tier_name, [cue(note, speaker) for note in tier.iterfind("ANNOTATION/*")])
            )
    except (KeyError, ValueError) as error:
        raise FileError(name, "an annotation has no time (%(reason)s)", reason=error) from None
    return layers


def _slot_seconds(root: etree._Element) -> dict[str | None, float]:
    """Returns each slot's time in the media. One with none lies evenly between its neighbours."""
    slots = root.findall("TIME_ORDER/TIME_SLOT")
    known = {
        index: float(value) for index, slot in enumerate(slots) if (value := slot.get("TIME_VALUE"))
    }
    if not slots:
        return {}
    # ELAN counts from the point of the main media file at which it was told to start.
    media = root.find("HEADER/MEDIA_DESCRIPTOR")
    origin = 0 if media is None else float(media.get("TIME_ORIGIN") or 0)
    times = (origin + np.interp(range(len(slots)), list(known), list(known.values()))) / 1000
    return {slot.get("TIME_SLOT_ID"): float(time) for slot, time in zip(slots, times, strict=True)}


def write_eaf(script: Script) -> str:
    """Returns the transcript as an EAF document, with a tier for each speaker."""
    add = etree.SubElement
    now = dt.datetime.now(dt.UTC).isoformat(timespec="seconds")
    root = etree.Element("ANNOTATION_DOCUMENT", AUTHOR="", DATE=now, FORMAT="3.0", VERSION="3.0")
    root.set(_SCHEMA_LOCATION, "http://www.mpi.nl/tools/elan/EAFv3.0.xsd")
    header = add(root, "HEADER", MEDIA_FILE="", TIME_UNITS="milliseconds")
    media = quote(script.media_name)
    media_type = mimetypes.guess_type(script.media_name)[0] or "unknown"
    add(
        header,
        "MEDIA_DESCRIPTOR",
        MEDIA_URL=f"file:///{media}",
        MIME_TYPE=media_type,
        RELATIVE_MEDIA_URL=f"./{media}",
    )
    order = add(root, "TIME_ORDER")
    slots: list[tuple[int, etree._Element, str]] = []
    numbers = itertools.count(1)
    for layer in script.tiers():
        tier = add(root, "TIER", LINGUISTIC_TYPE_REF="speech", TIER_ID=layer.name)
        for cue in layer.cues:
            if cue.speaker:
                tier.set("PARTICIPANT", cue.speaker)
            note = add(
                add(tier, "ANNOTATION"), "ALIGNABLE_ANNOTATION", ANNOTATION_ID=f"a{next(numbers)}"
            )
            add(note, "ANNOTATION_VALUE").text = cue.text
            slots.append((round(cue.start_seconds * 1000), note, "TIME_SLOT_REF1"))
            slots.append((round(cue.end_seconds * 1000), note, "TIME_SLOT_REF2"))
    slots.sort(key=lambda slot: slot[0])
    for number, (milliseconds, note, reference) in enumerate(slots, 1):
        add(order, "TIME_SLOT", TIME_SLOT_ID=f"ts{number}", TIME_VALUE=str(milliseconds))
        note.set(reference, f"ts{number}")
    add(
        root,
        "LINGUISTIC_TYPE",
        LINGUISTIC_TYPE_ID="speech",
        TIME_ALIGNABLE="true",
        GRAPHIC_REFERENCES="false",
    )
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True).decode()
