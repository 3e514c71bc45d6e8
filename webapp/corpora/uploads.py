"""Handing uploaded files to the kind of document that they make."""

from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files import File

from recognizer import InputError
from recognizer.files import plain_line
from webapp.corpora.models import Corpus


def name_of(file: File[Any]) -> str:
    """Return an uploaded file's name as one plain line."""
    return plain_line(file.name or "") or "?"


def add_files(
    corpus: Corpus, user: User, files: Sequence[File[Any]], choices: Mapping[str, Any]
) -> Iterator[InputError]:
    """Make documents of uploaded files, and yield the fault of each file that is refused.

    Each module in `settings.UPLOAD_TAKERS` gets, in turn, the files that its `takes` accepts.
    """
    for taker in map(import_module, settings.UPLOAD_TAKERS):
        taken = [file for file in files if taker.takes(file)]
        files = [file for file in files if file not in taken]
        yield from taker.add_files(corpus, user, taken, choices)
