"""Finding a Whisper by its name, its folder or its repository, and fetching it on first use."""

import contextlib
import hashlib
import os
import re
from pathlib import Path

import psutil

from recognizer import FileError
from recognizer.files import (
    CATALOGUE,
    FetchedModel,
    HubModel,
    NotOnHubError,
    Progress,
    Purpose,
    fetch_model,
    fetched_model,
    sha256_of,
    transformers_whisper,
    unwatched,
)

BEST = "best"
#: The catalogue's Whispers, from the least accurate to the most.
WHISPERS = {n: model for n, model in CATALOGUE.items() if model.purpose is Purpose.TRANSCRIPTION}

_FOR_ANY_MACHINE = WHISPERS["whisper-small"]
_FOR_LARGE_MACHINES = WHISPERS["whisper-large-v3-turbo"]
_MANY_CORES = 8
# Each worker holds a copy of the model.
_LARGE_MEMORY_BYTES = 15 * 2**30
_CONVERTED_FILES = ("config.json", "tokenizer.json", "model.bin")
_OPTIONAL_CONVERTED_FILES = ("vocabulary.txt", "vocabulary.json", "preprocessor_config.json")
_REPOSITORY = re.compile(r"\w[\w.-]*/\w[\w.-]*", re.ASCII)


def best_whisper() -> HubModel:
    """Return the catalogue's Whisper that suits this machine, whether or not it is fetched."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    is_large = (cores or 1) >= _MANY_CORES and psutil.virtual_memory().total >= _LARGE_MEMORY_BYTES
    return _FOR_LARGE_MACHINES if is_large else _FOR_ANY_MACHINE


def installed_whisper() -> FetchedModel | None:
    """Return the best Whisper that the cache has already, if any. This never downloads anything.

    That is the one for this machine, or else the most accurate.
    """
    models = [best_whisper(), *reversed(WHISPERS.values())]
    return next(filter(None, map(fetched_model, models)), None)


def names_whisper(source: str) -> bool:
    """Tell whether `fetch_whisper` knows where to look for this."""
    is_named = source == BEST or source in WHISPERS
    return is_named or _is_folder(source) or bool(_REPOSITORY.fullmatch(source))


def fetch_whisper(source: str, progress: Progress = unwatched) -> FetchedModel:
    """Return a Whisper in faster-whisper's format, first fetching it if the cache lacks it.

    `source` is `best`, a name in the catalogue, a folder, or an `owner/name` on the hub. The last
    two may be in faster-whisper's format or in the maker's.
    """
    if source == BEST:
        return _best(progress)
    if source in WHISPERS:
        return fetch_model(WHISPERS[source], progress)
    if _is_folder(source):
        return _from_folder(Path(os.path.expanduser(source)), progress)
    if _REPOSITORY.fullmatch(source):
        return _from_repository(source, progress)
    raise FileError(source, "neither a folder on the server nor a model's name on the hub")


def _is_folder(source: str) -> bool:
    return os.path.isdir(os.path.expanduser(source))


def _best(progress: Progress) -> FetchedModel:
    # A mirror of the hub may hold only the smaller models.
    if (best := best_whisper()) is not _FOR_ANY_MACHINE:
        with contextlib.suppress(NotOnHubError):
            return fetch_model(best, progress)
    return fetch_model(_FOR_ANY_MACHINE, progress)


def _from_repository(repository: str, progress: Progress) -> FetchedModel:
    for model in WHISPERS.values():
        if model.repository == repository:
            return fetch_model(model, progress)
    key = repository.replace("/", "--")
    files, optional = _CONVERTED_FILES, _OPTIONAL_CONVERTED_FILES
    converted = HubModel(key, repository, "", Purpose.TRANSCRIPTION, 0, files, optional)
    try:
        fetched = fetch_model(converted, progress)
    except NotOnHubError:
        fetched = fetch_model(transformers_whisper(key, repository), progress)
    return _versioned(repository, fetched.folder, fetched.version.rpartition("-")[2])


def _from_folder(folder: Path, progress: Progress) -> FetchedModel:
    folder = Path(os.path.abspath(folder))
    if (folder / "model.bin").exists() or not (folder / "model.safetensors").exists():
        _require(folder, _CONVERTED_FILES)
        return _versioned(folder.name, folder, sha256_of(folder / "model.bin"))
    weights = (folder / "model.safetensors").stat()
    stamp = repr((folder, weights.st_size, weights.st_mtime_ns)).encode()
    model = transformers_whisper(f"folder-{hashlib.sha256(stamp).hexdigest()[:10]}", str(folder))
    _require(folder, model.files)
    fetched = fetch_model(model, progress, folder)
    return _versioned(folder.name, fetched.folder, fetched.version.rpartition("-")[2])


def _require(folder: Path, names: tuple[str, ...]) -> None:
    for name in names:
        if not (folder / name).is_file():
            raise FileError(folder, "not a faster-whisper model: it has no %(file)s", file=name)


def _versioned(source: str, folder: Path, digest: str) -> FetchedModel:
    """Give a model from outside the catalogue a version of the catalogue's form."""
    label = re.sub(r"[^a-z0-9]+", "-", Path(source).name.lower()).strip("-")[:60]
    name = "whisper-" + re.sub(r"^(faster-)?whisper-?", "", label)
    return FetchedModel(folder, f"{name}-{digest[:10]}")
