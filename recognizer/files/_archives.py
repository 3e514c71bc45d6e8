"""Reads a zip from someone else in place. Nothing is ever extracted under its own name."""

import contextlib
import posixpath
import re
import shutil
import tempfile
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO

from recognizer import FileError
from recognizer.files._text_files import MAX_TEXT_BYTES, decode_text

MAX_MEMBERS = 200_000
MAX_EXPANDED_BYTES = 16 * 2**30
# Silent audio packs well, so a small archive may pass this ratio.
MAX_EXPANSION_RATIO = 100
_ALWAYS_ALLOWED_BYTES = 64 * 2**20
_UTF8_NAMES_FLAG = 0x800


class Archive:
    """A zip file whose members are looked up by tidied paths.

    Opening one raises `FileError` if it is damaged, has too many members or would expand too far.
    """

    def __init__(self, source: IO[bytes], name: str) -> None:
        self.name = name
        try:
            self._zip = zipfile.ZipFile(source)
        except (OSError, zipfile.BadZipFile, ValueError, NotImplementedError) as error:
            raise FileError(name, "not a whole zip file (%(reason)s)", reason=error) from error
        entries = [entry for entry in self._zip.infolist() if not entry.is_dir()]
        if len(entries) > MAX_MEMBERS:
            raise FileError(name, "has more than the limit of %(limit)s files", limit=MAX_MEMBERS)
        # zipfile never gives more of a member than its declared size.
        packed = sum(entry.compress_size for entry in entries)
        limit = min(max(MAX_EXPANSION_RATIO * packed, _ALWAYS_ALLOWED_BYTES), MAX_EXPANDED_BYTES)
        if sum(entry.file_size for entry in entries) > limit:
            raise FileError(name, "would expand past the limit of %(mib)s MiB", mib=limit >> 20)
        self._members = {_plain(_entry_name(entry)): entry for entry in entries}

    def __contains__(self, path: str) -> bool:
        return path in self._members

    def paths(self) -> list[str]:
        """Returns the members' paths in natural order, without file managers' hidden files."""
        own = (p for p in self._members if not re.search(r"(^|/)(\.[^./]|__MACOSX/)", p))
        return sorted(own, key=natural_order)

    def read(self, path: str, max_bytes: int) -> bytes:
        """Returns a member's content. Raises `FileError` if it has more than `max_bytes`."""
        if self._members[path].file_size > max_bytes:
            raise FileError(path, "larger than the limit of %(mib)s MiB", mib=max_bytes >> 20)
        with self.open(path) as file:
            return file.read()

    def named(self, file_name: str) -> list[str]:
        """Returns the members with that name in any folder, the shallowest first."""
        found = (path for path in self._members if posixpath.basename(path).lower() == file_name)
        return sorted(found, key=lambda path: (path.count("/"), path))

    def find(self, folder: str, written: str) -> str | None:
        """Returns the member that a manifest in `folder` means by the path `written`, or None.

        The path may be another machine's, so its leading folders are dropped until it fits.
        """
        parts = _plain(written).split("/")
        tails = ("/".join(parts[skipped:]) for skipped in range(len(parts)))
        parent = posixpath.dirname(folder)
        bases = (folder, parent, posixpath.dirname(parent), "")
        paths = (posixpath.join(base, tail) for tail in tails for base in bases)
        return next((path for path in paths if path in self._members), None)

    def text(self, path: str) -> str:
        """Returns a member as text, in whatever common encoding it has."""
        return decode_text(self.read(path, MAX_TEXT_BYTES), path)

    @contextlib.contextmanager
    def open(self, path: str) -> Iterator[IO[bytes]]:
        """Opens a temporary copy of a member, since decoders seek and a zip seeks slowly."""
        with tempfile.TemporaryFile() as file:
            try:
                with self._zip.open(self._members[path]) as packed:
                    shutil.copyfileobj(packed, file)
            except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
                raise FileError(path, "cannot be read (%(reason)s)", reason=error) from error
            file.seek(0)
            yield file


def natural_order(name: str) -> str:
    """Returns a sort key that ignores case and puts "2" before "10"."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.casefold())


def _entry_name(entry: zipfile.ZipInfo) -> str:
    """Decodes a member's name. Some programs write UTF-8 names without saying so."""
    with contextlib.suppress(UnicodeError):
        if not entry.flag_bits & _UTF8_NAMES_FLAG:
            return entry.filename.encode("cp437").decode()
    return entry.filename


def _plain(path: str) -> str:
    return posixpath.normpath(unicodedata.normalize("NFC", path).replace("\\", "/")).lstrip("/")
