"""Saves and loads a model as a folder with `model.json` and `model.safetensors`.

Loading runs no code.
"""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import safetensors.numpy
from numpy.typing import NDArray

from recognizer import InputError

FORMAT_VERSION = 1


@dataclass(frozen=True)
class StoredModel:
    """The content of a model's folder."""

    #: Names this exact content, and is kept with every result.
    version: str
    settings: Mapping[str, Any]
    arrays: Mapping[str, NDArray[Any]]


def save_model(
    folder: Path, kind: str, settings: Mapping[str, Any], arrays: Mapping[str, NDArray[Any]]
) -> None:
    """Writes a model's folder. Its version is made from its kind and a hash of its arrays."""
    content = safetensors.numpy.save({n: np.ascontiguousarray(a) for n, a in arrays.items()})
    description = {"format": FORMAT_VERSION, "kind": kind, "version": _version(kind, content)}
    # Settings that came from another model bring its description, which must not stay.
    whole = description | dict(settings) | description
    text = json.dumps(whole, ensure_ascii=False, indent=1) + "\n"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "model.safetensors").write_bytes(content)
    (folder / "model.json").write_text(text, "utf-8")


def load_model(folder: Path, kind: str) -> StoredModel:
    """Reads a model's folder.

    Raises `InputError` if it is damaged, of another kind, or in a format that is not known.
    """
    try:
        settings = json.loads((folder / "model.json").read_bytes())
        found_format, found_kind, version = (settings[k] for k in ("format", "kind", "version"))
        content = (folder / "model.safetensors").read_bytes()
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{folder}: not a model folder ({error})") from error
    if found_format != FORMAT_VERSION:
        raise InputError(f"{folder}: has format {found_format}, which needs a newer Locutorio")
    if found_kind != kind:
        raise InputError(f"{folder}: holds a {found_kind} model, and a {kind} model is needed")
    if version != _version(kind, content):
        raise InputError(f"{folder}: model.safetensors is damaged, or belongs to another model")
    try:
        return StoredModel(version, settings, safetensors.numpy.load(content))
    except safetensors.SafetensorError as error:
        raise InputError(f"{folder}: model.safetensors is damaged ({error})") from error


def model_kind(folder: Path) -> str:
    """Returns the kind of model that a folder holds, without loading its arrays."""
    try:
        return str(json.loads((folder / "model.json").read_bytes())["kind"])
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{folder}: not a model folder ({error})") from error


def _version(kind: str, content: bytes) -> str:
    return f"{kind}-{hashlib.sha256(content).hexdigest()[:10]}"
