"""Stored files: serving them, and removing them with their rows."""

import functools
import io
import re
import tempfile
import uuid
from collections.abc import AsyncIterator, Callable
from pathlib import Path
from typing import IO, Any, TypeVar

from asgiref.sync import sync_to_async
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import models, transaction
from django.db.models.fields.files import FieldFile
from django.db.models.signals import post_delete
from django.http import Http404, HttpRequest, HttpResponse, StreamingHttpResponse
from django.http.response import HttpResponseBase
from django.utils.http import content_disposition_header

_Model = TypeVar("_Model", bound=models.Model)

_BLOCK_BYTES = 256 * 1024
_HOLDERS_OF_ORIGINALS: list[type[models.Model]] = []


def random_path(row: models.Model, name: str) -> str:
    """Return a new name for a row's file. Nothing of the uploader's choosing goes into it."""
    key = uuid.uuid4().hex
    return f"{row._meta.model_name}s/{key[:2]}/{key}"


def delete_files_with_rows(model: type[_Model]) -> type[_Model]:
    """Decorate a model, so that deleting a row deletes its files.

    It uses a signal, because cascades and bulk deletions call no method of the model.
    """

    def delete_files(instance: _Model, **details: Any) -> None:
        for field in model._meta.fields:
            if isinstance(field, models.FileField) and (file := getattr(instance, field.name)):
                is_shared = field.name == "original"
                transaction.on_commit(functools.partial(_delete, file.name, is_shared=is_shared))

    post_delete.connect(delete_files, model, weak=False)
    if hasattr(model, "original"):
        _HOLDERS_OF_ORIGINALS.append(model)
    return model


def replace_file(file: FieldFile, content: File[Any]) -> None:
    """Give a row's field another file. The caller saves the row, and the old file then goes."""
    if file.name:
        transaction.on_commit(functools.partial(_delete, file.name, is_shared=False))
    file.save("file", content, save=False)


def _delete(name: str, *, is_shared: bool) -> None:
    """Delete a file, unless another row has it: a video and its transcript share an original."""
    holders = _HOLDERS_OF_ORIGINALS if is_shared else []
    if not any(model._default_manager.filter(original=name).exists() for model in holders):
        default_storage.delete(name)


def local_folder(folder: Path, fill: Callable[[Path], None]) -> Path:
    """Return a folder on this machine, which `fill` makes whole if no process has yet."""
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as parent:
            (draft := Path(parent, "draft")).mkdir()
            fill(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.exists():
                    raise
    return folder


def file_response(request: HttpRequest, file: FieldFile, content_type: str) -> HttpResponseBase:
    """Serve a stored file, or the range of its bytes that a browser asks for in order to seek."""
    if not (file.name and file.storage.exists(file.name)):
        raise Http404
    size = file.size
    start, end = 0, size
    wanted = re.fullmatch(r"bytes=(\d{0,18})-(\d{0,18})", request.headers.get("Range", ""))
    headers = {"Accept-Ranges": "bytes", "Cache-Control": "private"}
    if wanted and any(wanted.groups()):
        first, last = wanted.groups()
        start = int(first) if first else max(size - int(last), 0)
        end = min(int(last) + 1, size) if first and last else size
        if start >= end:
            return HttpResponse(status=416, headers={"Content-Range": f"bytes */{size}"})
        headers["Content-Range"] = f"bytes {start}-{end - 1}/{size}"
    return StreamingHttpResponse(
        _blocks(file, start, end),
        content_type,
        status=206 if "Content-Range" in headers else 200,
        headers=headers | {"Content-Length": str(end - start)},
    )


def download(content: IO[bytes], name: str, content_type: str) -> HttpResponseBase:
    """Send `content` as a file for the browser to save under `name`, and then close it."""
    size = content.seek(0, io.SEEK_END)
    headers = {
        "Content-Length": size,
        "Content-Disposition": content_disposition_header(True, name),
    }
    return StreamingHttpResponse(_blocks(File(content), 0, size), content_type, headers=headers)


async def _blocks(file: File[Any], start: int, end: int) -> AsyncIterator[bytes]:
    """Yield a range of a file. Django would read a synchronous iterator whole before sending it."""
    with await sync_to_async(file.open)("rb") as content:
        content.seek(start)
        for position in range(start, end, _BLOCK_BYTES):
            yield await sync_to_async(content.read)(min(_BLOCK_BYTES, end - position))
