"""A model as one file: a zip of `package.json` and the files of its folder. None of it is code."""

import io
import json
import shutil
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import IO, Any

from django.conf import settings

from recognizer import FileError
from recognizer.files import Archive
from webapp.core.storage import local_folder
from webapp.registry.models import Version

FORMAT = 1
SUFFIX = ".locutorio"
MAX_MEMBER_BYTES = 256 * 2**20
_DESCRIPTION = "package.json"
_MEMBERS = ("model.json", "model.safetensors", "ngram.arpa.gz", "lexicon.txt")


def packed(folder: Path, card: Mapping[str, Any]) -> bytes:
    """Zip a model's folder with its card."""
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            _DESCRIPTION, json.dumps({**card, "format": FORMAT}, ensure_ascii=False, indent=1)
        )
        for name in _MEMBERS:
            if (folder / name).exists():
                archive.write(folder / name, name)
    return content.getvalue()


def unpack(file: IO[bytes], name: str, folder: Path) -> dict[str, Any]:
    """Unzip a package into `folder`, and return its card. Only a model's files are written."""
    archive = Archive(file, name)
    try:
        card = dict(json.loads(archive.read(_DESCRIPTION, 2**20), parse_constant=str))
        found_format = card.pop("format")
    except (KeyError, ValueError, TypeError, RecursionError):
        raise FileError(name, "not a model that Locutorio exported") from None
    if found_format != FORMAT:
        raise FileError(
            name, "has format %(number)s, which needs a newer Locutorio", number=found_format
        )
    folder.mkdir(parents=True, exist_ok=True)
    for member in _MEMBERS:
        if member in archive:
            (folder / member).write_bytes(archive.read(member, MAX_MEMBER_BYTES))
    return card


def folder_of(version: Version) -> Path:
    """Return the folder of a version's files on this machine, unpacking them at first use."""

    def fill(folder: Path) -> None:
        with version.file.open("rb") as file:
            unpack(file, version.name, folder)

    return local_folder(_unpacked_path(version), fill)


def forget(version: Version) -> None:
    """Delete this machine's unpacked copy of a version."""
    shutil.rmtree(_unpacked_path(version), ignore_errors=True)


def _unpacked_path(version: Version) -> Path:
    return Path(settings.HOME.models, "versions", Path(version.file.name or "").name)
