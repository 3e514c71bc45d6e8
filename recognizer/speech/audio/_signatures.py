"""Tells from a file's own bytes why it cannot be played, or not all of it."""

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
_RIFF_SLACK_BYTES = 64
_MAX_OGG_PAGE_BYTES = 65_307
# Where a page has its count of segments, from the end of its signature. Their sizes follow.
_OGG_SEGMENT_COUNT_AT = 21
_OGG_HEADER_BYTES = 27
_HEAD_BYTES = 512
_MP3_HEADER_BYTES = 128


def not_media_error(file: IO[bytes], name: str) -> FileError | None:
    """Returns an error that says what the file is, if it is plainly not audio or video."""
    file.seek(0)
    if not (start := file.read(_HEAD_BYTES)):
        return FileError(name, "the file is empty")
    if re.match(_MEDIA, start):
        return None
    if re.match(_PLAYLIST, start):
        return FileError(name, "a playlist, which is never followed; use the media itself")
    if kind := next((kind for kind, mark in _NOT_MEDIA.items() if re.match(mark, start)), None):
        return FileError(name, "not audio or video, but a %(kind)s file", kind=kind)
    is_binary = re.search(rb"[\0-\x08]", start)
    return None if is_binary else FileError(name, "not audio or video, but text")


def undecodable_error(file: IO[bytes], name: str, reason: str) -> FileError:
    """Returns the error that best explains why a file could not be decoded.

    `reason` is FFmpeg's, and is used when there is no better one.
    """
    file.seek(0)
    if re.match(_MEDIA, file.read(8)):
        return FileError(name, "cut short or damaged, so that none of it can be played")
    return not_media_error(file, name) or FileError(
        name, "not audio that can be read (%(reason)s)", reason=reason
    )


def is_cut_short(file: IO[bytes]) -> bool:
    """Tells whether a WAV, AVI, Matroska, Ogg or MP3 file ends before its headers say it should.

    FFmpeg takes the length of these from whatever is left of the file, and so cannot tell.
    """
    file.seek(0, io.SEEK_END)
    size = file.tell()
    file.seek(0)
    start = file.read(_HEAD_BYTES)
    if start[:4] in (b"RIFF", b"RIFX"):
        declared = int.from_bytes(start[4:8], "little" if start[3:4] == b"F" else "big")
        return size + _RIFF_SLACK_BYTES < declared < _UNKNOWN_RIFF_BYTES
    if segment := re.match(rb"(?s)\x1a\x45\xdf\xa3.{,60}?\x18\x53\x80\x67\x01(.{7})", start):
        # Matroska. All ones stand for a length that is not known.
        return segment[1] != b"\xff" * 7 and size < int.from_bytes(segment[1], "big")
    if start.startswith(b"OggS"):
        return _is_last_ogg_page_cut(file, size)
    return size < _declared_mp3_bytes(file, start)


def are_gaps_damage(file: IO[bytes]) -> bool:
    """Tells whether the gaps in a file's time stamps are lost sound, and not pauses.

    FLAC cannot record a pause. Ogg can, so there it depends on whether the pages are whole.
    """
    file.seek(0)
    if (signature := file.read(4)) != b"OggS":
        return signature == b"fLaC"
    file.seek(0)
    while header := file.read(_OGG_HEADER_BYTES):
        if not header.startswith(b"OggS"):
            return True
        file.seek(sum(file.read(header[-1])), io.SEEK_CUR)
    return False


def _is_last_ogg_page_cut(file: IO[bytes], size: int) -> bool:
    file.seek(max(size - _MAX_OGG_PAGE_BYTES, 0))
    page = file.read().rpartition(b"OggS\0")[2]
    segment_count = page[_OGG_SEGMENT_COUNT_AT] if len(page) > _OGG_SEGMENT_COUNT_AT else 0
    sizes_at = _OGG_SEGMENT_COUNT_AT + 1
    body_at = sizes_at + segment_count
    return len(page) < body_at + sum(page[sizes_at:body_at])


def _declared_mp3_bytes(file: IO[bytes], start: bytes) -> int:
    """Returns the size in an MP3 encoder's header, which follows any ID3 tag. 0 if it has none."""
    tag_bytes = 0
    if start.startswith(b"ID3"):
        # The tag's size is written in four bytes of seven bits each.
        tag_bytes = sum(byte << 7 * place for place, byte in enumerate(start[9:5:-1]))
    file.seek(tag_bytes)
    header = file.read(_MP3_HEADER_BYTES)
    size = re.search(rb"(?s)(?:Xing|Info)\0\0\0[\x03\x07\x0b\x0f]....(....)", header)
    return int.from_bytes(size[1], "big") if size else 0
