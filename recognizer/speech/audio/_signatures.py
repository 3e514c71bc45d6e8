"""What a file's first and last bytes say about why it cannot be played."""

import io
import re
from typing import IO

from recognizer import FileError

_NOT_MEDIA = {
    "PDF": rb"%PDF",
    "ZIP": rb"PK\x03\x04",
    "gzip": rb"\x1f\x8b",
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "HTML": rb"(?i)\s*<(!doctype html|html)",
}
_PLAYLIST = (
    rb"(?is)(\xef\xbb\xbf)?\s*(#EXTM3U|ffconcat|\[playlist\]|v=0|.*<(MPD|asx|smil|playlist)\b)"
)
_MEDIA = rb"(?s)RIF[FX]|OggS|fLaC|ID3|FORM|\x1a\x45\xdf\xa3|....ftyp"
# What a recorder writes as the length when it cannot go back to fill it in.
_UNKNOWN_RIFF_BYTES = 0x7FFF0000
_MAX_OGG_PAGE_BYTES = 65_307


def not_media_error(file: IO[bytes], name: str) -> FileError | None:
    """If the file is plainly something other than media."""
    file.seek(0)
    if not (start := file.read(512)):
        return FileError(name, "the file is empty")
    if re.match(_MEDIA, start):
        return None
    if re.match(_PLAYLIST, start):
        return FileError(name, "a playlist, which is never followed; use the media itself")
    if kind := next((kind for kind, mark in _NOT_MEDIA.items() if re.match(mark, start)), None):
        return FileError(name, "not audio or video, but a %(kind)s file", kind=kind)
    return (
        None if re.search(rb"[\0-\x08]", start) else FileError(name, "not audio or video, but text")
    )


def undecodable_error(file: IO[bytes], name: str, reason: str) -> FileError:
    """Why it could not be decoded. `reason` is FFmpeg's, for when there is no better one."""
    file.seek(0)
    if re.match(_MEDIA, file.read(8)):
        return FileError(name, "cut short or damaged, so that none of it can be played")
    return not_media_error(file, name) or FileError(
        name, "not audio that can be read (%(reason)s)", reason=reason
    )


def is_cut_short(file: IO[bytes]) -> bool:
    """For the containers whose length FFmpeg takes from whatever is left of the file."""
    file.seek(0, io.SEEK_END)
    size = file.tell()
    file.seek(0)
    start = file.read(512)
    if start[:4] in (b"RIFF", b"RIFX"):
        declared = int.from_bytes(start[4:8], "little" if start[3:4] == b"F" else "big")
        return size + 64 < declared < _UNKNOWN_RIFF_BYTES
    if segment := re.match(rb"(?s)\x1a\x45\xdf\xa3.{,60}?\x18\x53\x80\x67\x01(.{7})", start):
        # Matroska. All ones stand for a length that is not known.
        return segment[1] != b"\xff" * 7 and size < int.from_bytes(segment[1], "big")
    if start.startswith(b"OggS"):
        file.seek(max(size - _MAX_OGG_PAGE_BYTES, 0))
        page = file.read().rpartition(b"OggS\0")[2]
        segments = page[21] if len(page) > 21 else 0
        return len(page) < 22 + segments + sum(page[22 : 22 + segments])
    # An MP3 may have its size in an encoder's header, after any ID3 tag.
    tag_bytes = (
        sum(byte << 7 * place for place, byte in enumerate(start[9:5:-1]))
        if start.startswith(b"ID3")
        else 0
    )
    file.seek(tag_bytes)
    sizes = re.search(rb"(?s)(?:Xing|Info)\0\0\0[\x03\x07\x0b\x0f]....(....)", file.read(128))
    return bool(sizes and size < int.from_bytes(sizes[1], "big"))
