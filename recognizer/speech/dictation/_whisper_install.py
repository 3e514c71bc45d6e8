"""Giving a site its own copy of a Whisper, which outlasts the cache and goes into its backups."""

import os
import shutil
import tempfile
from pathlib import Path

from recognizer import FileError
from recognizer.files import FetchedModel, NotOnHubError, Progress, cache_folder, link_or_copy
from recognizer.speech.dictation._whisper_files import WHISPERS, fetch_whisper
from recognizer.speech.dictation._whisper_model import load_whisper

_SIZES = tuple(name.removeprefix("whisper-") for name in WHISPERS)
_MODEL_FILES = ("model.bin", "*config.json", "tokenizer.json", "vocabulary.*")


def copy_whisper(source: str, parent: Path, progress: Progress) -> tuple[str, Path]:
    """Put a Whisper in a folder under `parent`, and return the model's name and that folder.

    `source` is a size such as `small`, or anything that `fetch_whisper` takes. The folder's name
    is the model's version.
    """
    model = _fetched(source, progress)
    target = parent / model.version
    # The owner of a folder may change its files, but the cache's never change.
    copy = link_or_copy if model.folder.parent == cache_folder() else shutil.copyfile
    with tempfile.TemporaryDirectory(prefix=".draft-", dir=parent) as work:
        (draft := Path(work, "model")).mkdir()
        for file in (file for pattern in _MODEL_FILES for file in model.folder.glob(pattern)):
            try:
                copy(file, draft / file.name)
            except OSError as error:
                raise FileError(source, "cannot be read (%(reason)s)", reason=error) from error
        _check(source, draft)
        if not target.exists():
            draft.rename(target)
    progress(1)
    return model.version.rpartition("-")[0], target


def _fetched(source: str, progress: Progress) -> FetchedModel:
    if os.path.isdir(source):
        # Even if it has a name from the catalogue.
        return fetch_whisper(os.path.abspath(source), progress)
    if source not in _SIZES:
        return fetch_whisper(source, progress)
    try:
        return fetch_whisper(f"whisper-{source}", progress)
    except NotOnHubError as error:
        # A mirror of the hub may hold only the copies that faster-whisper's authors converted.
        try:
            return fetch_whisper(f"Systran/faster-whisper-{source}", progress)
        except NotOnHubError:
            raise error from None


def _check(source: str, folder: Path) -> None:
    try:
        is_multilingual = load_whisper(folder).is_multilingual
    except FileError as error:
        raise FileError(source, error.problem, 0, "", **error.fields) from error
    finally:
        load_whisper.cache_clear()
    if not is_multilingual:
        raise FileError(source, "this model knows only English")
