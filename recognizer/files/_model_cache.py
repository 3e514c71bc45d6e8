"""Keeps the hub's models in one folder for each user, which commands and sites share.

A model's folder appears whole, by a rename, or not at all. One process at a time fetches it, under
a lock that ends with that process, and the next takes up whatever was downloaded.
"""

import contextlib
import errno
import fcntl
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import platformdirs

from recognizer import FileError
from recognizer.files._catalogue import HubModel
from recognizer.files._hub import DownloadError, HubFile, NotOnHubError, sha256_of

#: Takes the share that is done, from 0 to 1. It is called often, and may raise to stop the work.
Progress = Callable[[float], None]

_DIGEST_FILE = "weights.sha256"
_POLL_SECONDS = 0.25
# The rest of the progress is for checking and converting.
_DOWNLOAD_SHARE = 0.95
# A conversion needs room beside the download, and gives at most this share of its size.
_CONVERTED_SHARE = 0.55


class FetchedModel(NamedTuple):
    """A model that is on this machine, ready to load."""

    folder: Path
    #: Its name and a hash of its weights, to be stored with every result.
    version: str


def unwatched(share: float) -> None:
    """Take progress, and show it to nobody."""


def cache_folder() -> Path:
    """Return the folder that holds the fetched models."""
    chosen = os.environ.get("LOCUTORIO_CACHE")
    cache = Path(chosen).expanduser() if chosen else platformdirs.user_cache_path("locutorio")
    return cache.absolute() / "models"


def fetched_model(model: HubModel) -> FetchedModel | None:
    """Return the model if the cache has it. This never downloads anything."""
    folder = cache_folder() / model.name
    try:
        digest = (folder / _DIGEST_FILE).read_text()
    except OSError:
        return None
    return FetchedModel(folder, f"{model.name}-{digest[:10]}")


def fetch_model(
    model: HubModel, progress: Progress = unwatched, source: Path | None = None
) -> FetchedModel:
    """Return a model from the cache, first downloading and converting it if it is not there.

    `source` is a folder with the repository's files, for a model that needs only converting.
    Raises `DownloadError` if the hub cannot give it now, and `FileError` if it cannot be used.
    """
    if fetched := fetched_model(model):
        return fetched
    try:
        with _turn(model, progress) as work:
            if not fetched_model(model):
                _make(model, source or _downloaded(model, work, progress), work, progress)
            shutil.rmtree(work, ignore_errors=True)
    except OSError as error:
        raise DownloadError(
            cache_folder(), "cannot hold the model (%(reason)s)", reason=error.strerror or error
        ) from error
    progress(1)
    return fetch_model(model, progress, source)


def remove_model(model: HubModel) -> None:
    """Delete a model from the cache. Processes that have loaded it carry on."""
    folder = cache_folder() / model.name
    # Without this file, what is left of the folder counts for nothing.
    (folder / _DIGEST_FILE).unlink(missing_ok=True)
    shutil.rmtree(folder, ignore_errors=True)


@contextlib.contextmanager
def _turn(model: HubModel, progress: Progress) -> Iterator[Path]:
    """Wait until no other process is fetching the model, and give the folder to work in."""
    work = cache_folder() / ".unfinished" / model.name
    work.parent.mkdir(parents=True, exist_ok=True)
    with open(work.with_name(f"{model.name}.lock"), "w") as lock:
        while True:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            except BlockingIOError:
                progress(_share(work, model.download_bytes))
                time.sleep(_POLL_SECONDS)
        work.mkdir(exist_ok=True)
        yield work


def _share(work: Path, total_bytes: int) -> float:
    return _DOWNLOAD_SHARE * min(_bytes_in(work) / total_bytes, 1) if total_bytes else 0


def _bytes_in(work: Path) -> int:
    try:
        return sum(part.stat().st_size for part in work.glob("*.part"))
    except FileNotFoundError:  # The process whose turn it is has just finished.
        return 0


def _downloaded(model: HubModel, work: Path, progress: Progress) -> Path:
    """Download the model's files into `work`, and return a folder that has them by their names."""
    files = [HubFile.find(model.repository, path) for path in model.files]
    for path in model.optional_files:
        with contextlib.suppress(NotOnHubError):
            files.insert(0, HubFile.find(model.repository, path))
    parts = {file.part_in(work): file for file in files}
    # Older versions of the files, and the drafts of a process that was killed.
    for stale in set(work.iterdir()) - set(parts):
        shutil.rmtree(stale, ignore_errors=True) if stale.is_dir() else stale.unlink()
    total_bytes = sum(file.size_bytes for file in files)
    peak_bytes = total_bytes * (1 + _CONVERTED_SHARE if model.converter else 1)
    if (needed_bytes := peak_bytes - _bytes_in(work)) > shutil.disk_usage(work).free:
        raise OSError(errno.ENOSPC, f"{needed_bytes / 10**6:.0f} MB of free space are needed")
    (folder := work / "files").mkdir()
    for part, file in parts.items():
        file.download(part, lambda: progress(_share(work, total_bytes)))
        link_or_copy(part, folder / file.name)
    return folder


def link_or_copy(file: Path, link: Path) -> None:
    """Give a file a second name, which takes no more room, or else copy it."""
    try:
        link.hardlink_to(file)
    except OSError:  # They are on two file systems, or on one that has no links.
        shutil.copyfile(file, link)


def _make(model: HubModel, files: Path, work: Path, progress: Progress) -> None:
    """Put the model in its place in the cache, from the folder of its repository's files."""
    draft = files
    if model.converter:
        # The converter of a killed process may still be writing to its own draft.
        (draft := Path(tempfile.mkdtemp(dir=work), "model")).mkdir()
        _convert(model, [model.converter, files, draft], progress)
    weights = max(draft.iterdir(), key=lambda file: file.stat().st_size)
    (draft / _DIGEST_FILE).write_text(sha256_of(weights))
    for file in draft.iterdir():
        with open(file, "rb") as written:
            os.fsync(written.fileno())
    remove_model(model)
    draft.rename(cache_folder() / model.name)


def _convert(model: HubModel, arguments: list[Path], progress: Progress) -> None:
    """Run the converter in a process of its own, which gives all of its memory back."""
    command = [sys.executable, "-P", *map(str, arguments)]
    # A converter imports its helpers, also from a copy of Locutorio that is not installed.
    paths = (os.environ.get("PYTHONPATH"), str(Path(__file__).parents[2]))
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))}
    with (
        tempfile.TemporaryFile("w+") as errors,
        subprocess.Popen(command, stderr=errors, env=environment) as child,
    ):
        try:
            while child.poll() is None:
                progress(_DOWNLOAD_SHARE)
                time.sleep(_POLL_SECONDS)
        finally:
            child.kill()
        if child.returncode:
            errors.seek(0)
            reason = errors.read().strip().rpartition("\n")[2] or f"exit code {child.returncode}"
            raise FileError(model.repository, "cannot be converted (%(reason)s)", reason=reason)
