"""Taking in pages. Whatever a header can show to be wrong is refused at once."""

import contextlib
import mimetypes
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePath
from typing import IO, Any, cast

from django.contrib.auth.models import User
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from recognizer import FileError, InputError
from recognizer.files import Archive, natural_order
from recognizer.handwriting import MAX_PICTURE_BYTES, PICTURE_SUFFIXES, Pictures, check_language
from recognizer.handwriting.exchange import MAX_BYTES as MAX_XML_BYTES
from recognizer.handwriting.exchange import read_sheets
from webapp.corpora.claims import claim_for_job
from webapp.corpora.models import Corpus, Segment
from webapp.corpora.uploads import name_of
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.manuscripts.models import Manuscript

MIN_LINES_TO_LEARN = 10
_SUFFIXES = (*PICTURE_SUFFIXES, ".xml")
# Taken only so that they are refused as pictures, and not as sound.
_OTHER_PICTURES = (".avif", ".heic", ".heif", ".jp2")
_SIGNATURES = re.compile(rb"\xff\xd8\xff|\x89PNG|%PDF-|II\*\0|MM\0\*|RIFF....WEBP", re.DOTALL)
_OTHER_SOUNDS = (".flac", ".g722", ".m4a", ".ogg", ".opus", ".sph")


def takes(file: File[Any]) -> bool:
    """Says whether an upload is pages or their XML, rather than sound or video."""
    if _suffix(file) == ".zip":
        with contextlib.suppress(InputError):
            paths = archive_of(file).paths()
            return bool(picture_paths(paths)) and not any(map(_is_sound, paths))
    return _suffix(file) in _SUFFIXES + _OTHER_PICTURES or bool(_SIGNATURES.match(_head(file, 12)))


def picture_paths(paths: Sequence[str]) -> list[str]:
    """Returns those paths in a zip that name pictures."""
    return [path for path in paths if path.lower().endswith(PICTURE_SUFFIXES)]


def add_files(
    corpus: Corpus, user: User, files: Sequence[File[Any]], choices: Mapping[str, Any]
) -> Iterator[InputError]:
    """Makes manuscripts of uploaded files, and yields the cause of each refusal.

    Single images make one manuscript together. A zip, a PDF or a long TIFF makes its own.
    """
    groups: list[list[File[Any]]] = [[]]
    sheets = []
    for file in sorted(files, key=lambda file: natural_order(name_of(file))):
        try:
            if _suffix(file) == ".xml":
                check_sheet(file)
                sheets.append(file)
            elif _suffix(file) != ".zip" and _is_one_image(file):
                groups[0].append(file)
            else:
                groups.append([file])
        except InputError as error:
            yield error
    if not (groups := [group for group in groups if group]):
        for file in sheets:
            yield FileError(name_of(file), "needs its page's image; or import it in the editor")
        return
    owners = {_stem(file): group for group in groups for file in group}
    for file in sheets:
        owners.get(_stem(file), groups[0]).append(file)
    for group in groups:
        try:
            _add_manuscript(corpus, user, group, choices.get("script") or corpus.language)
        except InputError as error:
            yield error


@transaction.atomic
def _add_manuscript(corpus: Corpus, user: User, files: Sequence[File[Any]], language: str) -> None:
    check_language(language)
    names = [name_of(file) for file in files if _suffix(file) != ".xml"]
    title = f"{names[0]} … {names[-1]}" if names[1:] else names[0]
    with zipped(files) as original:
        manuscript = Manuscript(
            corpus=corpus, title=title, language=language, uploader=user, original=original
        )
        manuscript.save()
    control.start(Job(kind="open_manuscript", document=manuscript, owner=user))


def check_sheet(file: File[Any]) -> None:
    """Refuses a file that is neither PAGE, ALTO nor a zip."""
    if _suffix(file) != ".zip":
        read_sheets(_head(file, MAX_XML_BYTES + 1), name_of(file))


@transaction.atomic
def learn_hand(manuscript: Manuscript, user: User) -> None:
    """Starts a job that trains a model on the manuscript's approved text lines."""
    approved = manuscript.segments.standing().filter(status=Segment.Status.APPROVED)
    if (count := approved.exclude(text="").count()) < MIN_LINES_TO_LEARN:
        message = _("Learning needs at least %(least)s approved lines, and there are %(count)s.")
        raise InputError(message % {"least": MIN_LINES_TO_LEARN, "count": count})
    claim(manuscript)
    control.start(Job(kind="learn_hand", document=manuscript, owner=user))


@transaction.atomic
def read_again(manuscript: Manuscript, user: User, language: str) -> None:
    """Starts a job that reads, in that language, the text lines that nobody has worked on."""
    check_language(language)
    claim(manuscript)
    Manuscript.objects.filter(pk=manuscript.pk).update(language=language)
    control.start(Job(kind="read_again", document=manuscript, owner=user))


def claim(manuscript: Manuscript) -> None:
    """Keeps a manuscript for a new job.

    It refuses if the first job was cut short, since that job is the only way to the other pages.
    """
    unfinished = manuscript.jobs.filter(kind="open_manuscript").exclude(state=Job.State.DONE)
    if unfinished.exclude(state__in=Job.ACTIVE).exists():
        raise InputError(_("Not all the pages have been read. Retry that first."))
    claim_for_job(manuscript)


@contextlib.contextmanager
def zipped(files: Sequence[File[Any]], other_suffix: str = ".jpg") -> Iterator[File[Any]]:
    """Yields uploaded files as one zip.

    A file with an unknown suffix gets `other_suffix`, which only tells pictures from XML: a
    picture's format is told by its content.
    """
    if len(files) == 1 and _suffix(files[0]) == ".zip":
        archive_of(files[0])
        yield files[0]
        return
    with tempfile.TemporaryFile() as packed:
        with zipfile.ZipFile(packed, "w") as archive:
            for number, file in enumerate(files):
                if _suffix(file) == ".zip":
                    raise FileError(name_of(file), "a zip goes alone, with its XML files inside it")
                name = name_of(file).lstrip(".") + other_suffix * (_suffix(file) not in _SUFFIXES)
                file.seek(0)
                # Two files may have one name.
                with archive.open(f"{number}/{name}", "w", force_zip64=True) as member:
                    shutil.copyfileobj(file, member)
        yield File(packed, "original.zip")


def _is_one_image(file: File[Any]) -> bool:
    return Pictures(_head(file, MAX_PICTURE_BYTES + 1), name_of(file)).is_one_image


def _is_sound(path: str) -> bool:
    kind = mimetypes.guess_type(path)[0] or ""
    return kind.startswith(("audio/", "video/")) or path.lower().endswith(_OTHER_SOUNDS)


def archive_of(file: File[Any]) -> Archive:
    """Opens an uploaded zip."""
    return Archive(cast(IO[bytes], file), name_of(file))


def _head(file: File[Any], byte_count: int) -> bytes:
    file.seek(0)
    content: bytes = file.read(byte_count)
    file.seek(0)
    return content


def _suffix(file: File[Any]) -> str:
    return PurePath(name_of(file)).suffix.lower()


def _stem(file: File[Any]) -> str:
    return PurePath(name_of(file)).stem.casefold()
