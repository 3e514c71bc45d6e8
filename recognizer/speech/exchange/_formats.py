"""The transcript formats, and the checks that every import passes."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import PurePath

from recognizer import FileError
from recognizer.files import check_size, decode_text, plain_line
from recognizer.speech.exchange import _eaf, _htk, _plain, _subtitles, _textgrid
from recognizer.speech.exchange._cues import Cue, Layer, Script

MAX_TRANSCRIPT_BYTES = 32 * 2**20
MAX_CUES = 50_000
MAX_CUE_CHARACTERS = 5000
MAX_SPEAKER_CHARACTERS = 100
MIN_CUE_SECONDS = 0.001
_LATEST_SECONDS = 1e6


@dataclass(frozen=True)
class Format:
    title: str
    suffix: str
    content_type: str
    read: Callable[[str, str], list[Layer]]
    write: Callable[[Script], str]
    #: How its files begin, where that is a surer guide than their names.
    signature: str = "(?!)"


FORMATS = {
    "srt": Format(
        "SRT",
        ".srt",
        "application/x-subrip",
        _subtitles.read_subtitles,
        _subtitles.write_srt,
        r"(\d+\s*\n\s*)?\d[\d:.,]+ *-->",
    ),
    "vtt": Format(
        "WebVTT", ".vtt", "text/vtt", _subtitles.read_subtitles, _subtitles.write_vtt, "WEBVTT"
    ),
    "textgrid": Format(
        "TextGrid",
        ".TextGrid",
        "text/plain",
        _textgrid.read_textgrid,
        _textgrid.write_textgrid,
        '(File type = )?"ooTextFile',
    ),
    "eaf": Format(
        "ELAN",
        ".eaf",
        "application/xml",
        _eaf.read_eaf,
        _eaf.write_eaf,
        r"<\?xml|<ANNOTATION_DOCUMENT",
    ),
    "lab": Format("HTK", ".lab", "text/plain", _htk.read_labels, _htk.write_labels, "#!MLF!#"),
    "txt": Format("TXT", ".txt", "text/plain", _plain.read_plain_text, _plain.write_plain_text),
    "json": Format(
        "JSON", ".json", "application/json", _plain.read_json, _plain.write_json, r'(\[\s*)?\{\s*"'
    ),
}
FORMATS_BY_SUFFIX = {each.suffix.lower(): each for each in FORMATS.values()} | {
    ".mlf": FORMATS["lab"]
}


def read_transcript(content: bytes, name: str) -> list[Layer]:
    """The layers that have any text, with names that differ."""
    check_size(content, name, MAX_TRANSCRIPT_BYTES)
    text = decode_text(content, name)
    beginning = text.lstrip()[:200]
    by_content = (each for each in FORMATS.values() if re.match(each.signature, beginning))
    if beginning and not (
        found := next(by_content, None) or FORMATS_BY_SUFFIX.get(PurePath(name).suffix.lower())
    ):
        raise FileError(
            name,
            "not a transcript in any of these formats: %(formats)s",
            formats=", ".join(FORMATS_BY_SUFFIX),
        )
    layers: dict[str, Layer] = {}
    for layer in found.read(text, name) if beginning and found else ():
        cues = [cleaned for cue in layer.cues if (cleaned := _cleaned(cue, name)).text]
        if (lines := list(filter(None, map(plain_line, layer.lines)))) or cues:
            unique = plain_line(layer.name)
            if unique in layers:
                unique += f" ({len(layers) + 1})"
            layers[unique] = Layer(unique, sorted(cues, key=lambda cue: cue.start_seconds), lines)
    if not layers:
        raise FileError(name, "has no text")
    if sum(len(layer.cues) for layer in layers.values()) > MAX_CUES:
        raise FileError(name, "has more than the limit of %(limit)s segments", limit=MAX_CUES)
    return list(layers.values())


def _cleaned(cue: Cue, name: str) -> Cue:
    start, text = round(max(cue.start_seconds, 0), 3) + 0.0, plain_line(cue.text)
    if not -1 < cue.start_seconds <= cue.end_seconds < _LATEST_SECONDS:
        raise FileError(name, "the times of “%(text)s” are impossible", text=text[:40])
    if len(text) > MAX_CUE_CHARACTERS:
        raise FileError(
            name, "a segment has more than %(limit)s characters", limit=MAX_CUE_CHARACTERS
        )
    is_sound = all(
        math.isfinite(w.start_seconds + w.end_seconds) and 0 <= w.confidence <= 1 for w in cue.words
    )
    words = cue.words if is_sound and [word.text for word in cue.words] == text.split() else ()
    return Cue(
        start,
        round(max(cue.end_seconds, start + MIN_CUE_SECONDS), 3),
        text,
        plain_line(cue.speaker)[:MAX_SPEAKER_CHARACTERS],
        [
            replace(word, alternatives=tuple(map(plain_line, word.alternatives[:5])))
            for word in words
        ],
    )
