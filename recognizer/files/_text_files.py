"""The one place where users' text files become strings."""

import codecs
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from recognizer import FileError
from recognizer.files._sizes import check_size

MAX_TEXT_BYTES = 128 * 2**20
# UTF-32 goes first: its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Invisible, but part of emoji and of some scripts' spelling.
_JOINERS = "\u200c\u200d"
_GZIP_SIGNATURE = b"\x1f\x8b"
# In UTF-16 of a Latin script, nearly half of the bytes are zeros, all on the same side.
_UTF16_ZERO_SHARE = 0.4
_LEGACY_ENCODINGS = ("cp1252", "mac_roman", "cp850")
_EXPECTED_LETTERS = frozenset("áéíóúüñ¿¡àèòçïÁÉÍÓÚÑ€")


def read_text(path: Path | str) -> str:
    """Reads a text file, gzipped or not, in any common encoding and with any line ending."""
    return decode_text(read_bytes(path), str(path))


def read_bytes(path: Path | str, max_bytes: int = MAX_TEXT_BYTES) -> bytes:
    """Reads a file, and unpacks it if it is gzipped. Raises `FileError` past `max_bytes`."""
    try:
        with open(path, "rb") as file:
            content = file.read(max_bytes + 1)
        if content.startswith(_GZIP_SIGNATURE):
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(max_bytes + 1)
    except (OSError, EOFError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise FileError(path, "cannot be read (%(reason)s)", reason=reason) from error
    check_size(content, path, max_bytes)
    return content


def read_lines(path: Path | str) -> list[str]:
    """Returns a text file's lines that are not blank, trimmed. Raises `FileError` if none is."""
    if not (lines := list(filter(None, map(plain_line, read_text(path).split("\n"))))):
        raise FileError(path, "has no text")
    return lines


def stream_lines(stream: BinaryIO, name: str) -> Iterator[str]:
    """Yields each line of a stream of text, trimmed, as soon as it arrives."""
    while line := stream.readline(MAX_TEXT_BYTES):
        # A line of UTF-16 or UTF-32 ends in mid-character. Those come only from files.
        if b"\0" in line or line.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            line += stream.read(MAX_TEXT_BYTES)
        yield from map(str.strip, decode_text(line, name).removesuffix("\n").split("\n"))


def decode_text(content: bytes, name: str) -> str:
    """Decodes a file's content to composed Unicode with line feeds.

    `name` is the file's, for the `FileError` that is raised if it is not text.
    """
    try:
        text = _decode(content).removesuffix("\x1a")
    except UnicodeDecodeError as error:
        if b"\0" in content and error.encoding == "utf-8":
            raise FileError(name, "not a text file") from error
        line = content.count(b"\n", 0, error.start) + 1
        raise FileError(
            name, "has a character that cannot be read; save it as UTF-8", line
        ) from error
    if "\0" in text:
        raise FileError(name, "not a text file")
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def plain_line(text: str) -> str:
    """Returns the text composed and on one line, without control or invisible characters."""
    visible = "".join(
        letter for letter in text if letter.isprintable() or letter.isspace() or letter in _JOINERS
    )
    return " ".join(unicodedata.normalize("NFC", visible).split())


def without_accents(text: str) -> str:
    """Return the text in lower case and with no diacritics, for matching what people type."""
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in decomposed if not unicodedata.combining(letter))


def _decode(content: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    for first_zero, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if content[first_zero::2].count(0) > len(content) * _UTF16_ZERO_SHARE:
            return content.decode(encoding)
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        # Neither UTF-8 with a stray byte nor another script may pass for a Western code page.
        beyond_ascii = re.findall(r"[^\0-\x7f]", content.decode("utf-8", "replace"))
        is_mostly_utf8 = 2 * beyond_ascii.count("\ufffd") <= len(beyond_ascii)
        if is_mostly_utf8 or re.search(rb"[\x80-\xff]{6}", content):
            raise
        # Statistical detectors misjudge short files; the site's languages are a better clue.
        readings = (content.decode(encoding, "replace") for encoding in _LEGACY_ENCODINGS)
        return max(readings, key=lambda text: sum(map(_EXPECTED_LETTERS.__contains__, text)))
