"""From uploaded files to pages, and from pages to lines of text, a page to a worker."""

import contextlib
import functools
import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

import torch
from django.core.files.base import ContentFile
from django.db.models.fields.files import FieldFile

from recognizer import FileError, InputError
from recognizer.files import Archive
from recognizer.handwriting import MAX_PAGES, MAX_PICTURE_BYTES, Pictures, ReadLine
from webapp.core.errors import explained
from webapp.corpora.history import Change, changing
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress, Stage
from webapp.manuscripts import reading, words
from webapp.manuscripts.intake import picture_paths
from webapp.manuscripts.models import Manuscript, Page, Sighting
from webapp.manuscripts.shapes import kept_on_page, shape_hash, shape_of
from webapp.manuscripts.text_lines import new_text_line

_Result = TypeVar("_Result")

_JPEG_QUALITY = 90
_MAX_PROBLEMS = 20


class ManuscriptStage(Stage[_Result]):
    """A stage of a job whose document is a manuscript."""

    @functools.cached_property
    def manuscript(self) -> Manuscript:
        return Manuscript.objects.get(document_ptr=self.job.document_id)

    @contextlib.contextmanager
    def archive(self, stored: FieldFile) -> Iterator[Archive]:
        with stored.open("rb") as file:
            yield Archive(file, self.manuscript.title)

    def note(self, problems: Iterable[InputError]) -> None:
        """Adds to the problems that the editor shows. Steps store in turn, so none is lost."""
        self.manuscript.refresh_from_db(fields=["problems"])
        noted = [*self.manuscript.problems, *map(explained, problems)]
        self.manuscript.problems = noted[:_MAX_PROBLEMS]
        self.manuscript.save(update_fields=["problems"])


def file_name(path: str) -> str:
    """Returns the last part of a path inside a zip."""
    return path.rpartition("/")[2]


class ListPages(ManuscriptStage[tuple[list[Page], list[InputError]]]):
    """Makes a page for each picture in the uploaded files."""

    weight = 0.1

    def work(self, part: Part, progress: Progress) -> tuple[list[Page], list[InputError]]:
        pages: list[Page] = []
        problems: list[InputError] = []
        with self.archive(self.manuscript.original) as archive:
            paths = picture_paths(archive.paths())
            for done, path in enumerate(paths):
                self._check_count(len(pages) + len(paths) - done)
                try:
                    pictures = Pictures(archive.read(path, MAX_PICTURE_BYTES), file_name(path))
                    indexes = [None] if pictures.is_one_image else range(len(pictures))
                    pages += [Page(source=path, index=index) for index in indexes]
                except InputError as error:
                    problems.append(error)
                progress(done / len(paths))
        self._check_count(len(pages))
        if problems and not pages:
            raise problems[0]
        return pages, problems

    def _check_count(self, page_count: int) -> None:
        if page_count > MAX_PAGES:
            raise FileError(
                self.manuscript.title, "has more than the limit of %(limit)s pages", limit=MAX_PAGES
            )

    def store(self, result: tuple[list[Page], list[InputError]]) -> None:
        pages, problems = result
        for number, page in enumerate(pages, 1):
            page.manuscript, page.number = self.manuscript, number
        Page.objects.bulk_create(pages)
        self.note(problems)


class RenderPages(ManuscriptStage[tuple[Page, bytes] | InputError]):
    """Gives each page its upright JPEG."""

    weight = 0.3

    def parts(self) -> list[Part]:
        return [{"page": page.number} for page in self.manuscript.pages.all()]

    def work(self, part: Part, progress: Progress) -> tuple[Page, bytes] | InputError:
        page = self.manuscript.pages.get(number=part["page"])
        with self.archive(self.manuscript.original) as archive:
            try:
                pictures = Pictures(
                    archive.read(page.source, MAX_PICTURE_BYTES), file_name(page.source)
                )
                image = pictures.page(page.index or 0)
            except InputError as error:
                if self.manuscript.pages.count() == 1:
                    raise
                return error
        page.width, page.height = image.size
        image.save(jpeg := io.BytesIO(), "JPEG", quality=_JPEG_QUALITY)
        return page, jpeg.getvalue()

    def store(self, result: tuple[Page, bytes] | InputError) -> None:
        if isinstance(result, InputError):
            self.note([result])
        else:
            result[0].image.save("page", ContentFile(result[1]))


@dataclass
class _ReadPage:
    page: Page
    model_version: str
    #: The lines of a page that had none, in order; and those that it had, by their shape's hash.
    found: list[ReadLine] = field(default_factory=list)
    known: dict[str, ReadLine] = field(default_factory=dict)


class ReadPages(ManuscriptStage[_ReadPage]):
    """Finds the text lines of new pages, and reads those that no person has worked on."""

    def parts(self) -> list[Part]:
        return [{"page": page.number} for page in self.manuscript.pages.exclude(image="")]

    def work(self, part: Part, progress: Progress) -> _ReadPage:
        torch.set_num_threads(1)
        page = self.manuscript.pages.get(number=part["page"])
        reader, grey = reading.reader_of(self.manuscript), reading.grey_of(page)
        result = _ReadPage(page, reader.model.version)
        if not page.is_laid_out:
            read = reader.read_page(grey)
            result.found = [replace(e, shape=kept_on_page(e.shape, page)) for e in read.lines]
            page.skew_degrees, page.is_laid_out = read.skew_degrees, True
        shapes = [shape_of(line.labels) for line in page.text_lines()]
        for shape in shapes:
            result.known[shape_hash(shape)] = reader.read_line(grey, shape)
            progress(len(result.known) / len(shapes))
        return result

    def store(self, result: _ReadPage) -> None:
        page, version = result.page, result.model_version
        with changing(self.manuscript) as change:
            self._rewrite_known(result, change)
            change.add(
                new_text_line(
                    page, index, line.shape, **words.as_read(line.words), model_version=version
                )
                for index, line in enumerate(result.found)
            )
        page.save(update_fields=["skew_degrees", "is_laid_out"])
        page.sightings.all().delete()
        seen = result.known | {shape_hash(line.shape): line for line in result.found}
        Sighting.objects.bulk_create(
            (
                Sighting(page=page, shape_hash=key, scores=line.scores.to_bytes())
                for key, line in seen.items()
            ),
            ignore_conflicts=True,
        )
        self.job.model_version = version

    def may_rewrite(self, line: Segment) -> bool:
        """Says whether the line's text is to be replaced with what has just been read."""
        return not line.is_touched

    def _rewrite_known(self, result: _ReadPage, change: Change) -> None:
        lines = result.page.text_lines()
        for line in filter(self.may_rewrite, lines):
            if read := result.known.get(shape_hash(shape_of(line.labels))):
                fields = words.as_read(read.words)
                # Filling an empty line takes nothing from anyone, so it is no cause for a conflict.
                is_harmless = line.text in ("", fields["text"])
                update = change.update_quietly if is_harmless else change.overwrite
                update(lines.filter(pk=line.pk), **fields, model_version=result.model_version)


class ReadEmptyLines(ReadPages):
    """Reads pages after an import, which leaves the text and doubts that came in the files."""

    def parts(self) -> list[Part]:
        imported = self.job.arguments.get("pages")
        return [part for part in super().parts() if imported is None or part["page"] in imported]

    def may_rewrite(self, line: Segment) -> bool:
        return not (line.is_touched or line.text)
