"""Copying a faster-whisper model from a folder or a model hub."""

import contextlib
import hashlib
import http.client
import os
import re
import shutil
import tempfile
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO

from recognizer import FileError
from recognizer.speech.dictation._whisper import load_whisper

SIZES = ("tiny", "base", "small", "medium", "large-v3")
# The weights go last, so that a wrong source is found out before the long wait.
_NEEDED = ("config.json", "tokenizer.json", "model.bin")
_OPTIONAL = ("vocabulary.txt", "vocabulary.json", "preprocessor_config.json")
_BLOCK_BYTES = 2**20
_TIMEOUT_SECONDS = 30


def fetch_whisper(source: str, parent: Path, progress: Callable[[float], None]) -> tuple[str, Path]:
    """Copy a model into a new folder under `parent`, and return its name and that folder.

    `source` is a folder, one of `SIZES`, or an `owner/name` on the hub, which is Hugging Face's or
    the one in HF_ENDPOINT.
    """
    label = re.sub(r"[^a-z0-9]+", "-", Path(source).name.lower()).strip("-")[:60]
    name = "whisper-" + re.sub(r"^(faster-)?whisper-?", "", label)
    with tempfile.TemporaryDirectory(prefix=".draft-", dir=parent) as draft:
        folder = Path(draft, "model")
        folder.mkdir()
        for file_name in (*_OPTIONAL, *_NEEDED):
            report = progress if file_name == "model.bin" else lambda share: progress(0)
            try:
                _copy(source, file_name, folder, report)
            except FileNotFoundError:
                if file_name in _NEEDED:
                    raise FileError(
                        source, "not a faster-whisper model: it has no %(file)s", file=file_name
                    ) from None
            except (OSError, http.client.HTTPException) as error:
                raise FileError(
                    source, "cannot be read (%(reason)s)", reason=getattr(error, "reason", error)
                ) from error
        _check(source, folder)
        with open(folder / "model.bin", "rb") as weights:
            target = parent / f"{name}-{hashlib.file_digest(weights, 'sha256').hexdigest()[:10]}"
        if not target.exists():
            shutil.move(folder, target)
    return name, target


def _copy(source: str, file_name: str, folder: Path, progress: Callable[[float], None]) -> None:
    with (
        _opened(source, file_name) as (content, size_bytes),
        open(folder / file_name, "wb") as copy,
    ):
        while block := content.read(_BLOCK_BYTES):
            copy.write(block)
            progress(copy.tell() / max(size_bytes, copy.tell()))
        if copy.tell() < size_bytes:
            raise FileError(f"{source}/{file_name}", "cut short")


@contextlib.contextmanager
def _opened(source: str, file_name: str) -> Iterator[tuple[IO[bytes], int]]:
    if os.path.isdir(folder := os.path.expanduser(source)):
        with open(path := Path(folder, file_name), "rb") as file:
            yield file, path.stat().st_size
        return
    repository = f"Systran/faster-whisper-{source}" if source in SIZES else source
    if not re.fullmatch(r"\w[\w.-]*/\w[\w.-]*", repository, re.ASCII):
        raise FileError(source, "neither a folder on the server nor a model's name on the hub")
    hub = os.environ.get("HF_ENDPOINT", "https://huggingface.co").rstrip("/")
    try:
        response = urllib.request.urlopen(
            f"{hub}/{repository}/resolve/main/{file_name}", timeout=_TIMEOUT_SECONDS
        )
    except urllib.error.HTTPError as error:
        # The hub answers 401 for a repository that does not exist.
        raise FileNotFoundError if error.code in (401, 404) else error from None
    with response:
        yield response, int(response.headers.get("Content-Length", 0))


def _check(source: str, folder: Path) -> None:
    try:
        is_multilingual = load_whisper(folder).model.is_multilingual
    except FileError as error:
        raise FileError(source, error.problem, 0, "", **error.fields) from error
    finally:
        load_whisper.cache_clear()
    if not is_multilingual:
        raise FileError(source, "this model knows only English")
