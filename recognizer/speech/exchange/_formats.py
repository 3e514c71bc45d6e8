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
_MAX_ALTERNATIVES = 5
_SIGNATURE_WITHIN_CHARACTERS = 200
_MAX_QUOTED_CHARACTERS = 40


@dataclass(frozen=True)
class Format:
    """A transcript format, with its reader and its writer."""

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
        '(File type = )?"ooTextFile|"Praat chronological',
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
    """Reads a transcript in any of the formats, which it tells by content or else by name.

    Returns the layers that have any text, under names that differ. Raises `FileError` if there is
    none, or if the file is faulty or past a limit.
    """
    check_size(content, name, MAX_TRANSCRIPT_BYTES)
    text = decode_text(content, name)
    layers: dict[str, Layer] = {}
    for layer in _format_of(text, name).read(text, name) if text.strip() else ():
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


def _format_of(text: str, name: str) -> Format:
    beginning = text.lstrip()[:_SIGNATURE_WITHIN_CHARACTERS]
    by_content = (each for each in FORMATS.values() if re.match(each.signature, beginning))
    if found := next(by_content, None) or FORMATS_BY_SUFFIX.get(PurePath(name).suffix.lower()):
        return found
    raise FileError(
        name,
        "not a transcript in any of these formats: %(formats)s",
        formats=", ".join(FORMATS_BY_SUFFIX),
    )


def _cleaned(cue: Cue, name: str) -> Cue:
    """Checks a cue and tidies it.

    Its words, status and model are kept only if the words are sound and match its text. Otherwise
    someone has changed the text in another program, and they are no longer true of it.
    """
    start, text = round(max(cue.start_seconds, 0), 3) + 0.0, plain_line(cue.text)
    if not -1 < cue.start_seconds <= cue.end_seconds < _LATEST_SECONDS:
        raise FileError(
            name, "the times of “%(text)s” are impossible", text=text[:_MAX_QUOTED_CHARACTERS]
        )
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
            replace(
                word, alternatives=tuple(map(plain_line, word.alternatives[:_MAX_ALTERNATIVES]))
            )
            for word in words
        ],
        cue.status if words else "",
        cue.model_version if words else "",
    )
