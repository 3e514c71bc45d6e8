"""Putting the lines of PAGE and ALTO files on the pages that they describe."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PureWindowsPath

from recognizer import FileError, InputError
from recognizer.handwriting.exchange import MAX_BYTES, Sheet, TextLine, read_sheets
from webapp.corpora import access
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress
from webapp.manuscripts import words
from webapp.manuscripts.exports import image_names
from webapp.manuscripts.jobs.pages import ManuscriptStage, file_name
from webapp.manuscripts.models import Page
from webapp.manuscripts.shapes import kept_on_page
from webapp.manuscripts.text_lines import new_text_line

# What Transkribus and eScriptorium put beside the pages.
_CATALOGUES = ("doc.xml", "metadata.xml", "mets.xml")


@dataclass
class _Matches:
    sheets: dict[Page, Sheet] = field(default_factory=dict)
    problems: list[InputError] = field(default_factory=list)


class ImportSheets(ManuscriptStage[_Matches]):
    weight = 0.1

    def work(self, part: Part, progress: Progress) -> _Matches:
        pages, matches = list(self.manuscript.pages.all()), _Matches()
        with self.archive(self.job.file or self.manuscript.original) as archive:
            paths = [path for path in archive.paths() if path.lower().endswith(".xml")]
            paths = [path for path in paths if file_name(path).lower() not in _CATALOGUES]
            for done, path in enumerate(paths):
                try:
                    sheets = read_sheets(archive.read(path, MAX_BYTES), file_name(path))
                    for page, sheet in _paired(pages, sheets, path, is_alone=len(paths) == 1):
                        # An export may hold a page in both formats, and one of them without text.
                        rivals = sheet, matches.sheets.get(page, sheet)
                        matches.sheets[page] = max(rivals, key=_characters)
                except InputError as error:
                    matches.problems.append(error)
                progress(done / len(paths))
        if self.job.file and not matches.sheets:
            none = FileError(
                self.job.title or "zip", "not in the format %(format)s", format="PAGE / ALTO"
            )
            raise next(iter(matches.problems), none)
        return matches

    def store(self, result: _Matches) -> None:
        owner = self.job.owner
        can_approve = bool(owner and access.reviews(owner, self.manuscript.corpus_id))
        with changing(self.manuscript, self.job.owner) as change:
            for page, sheet in result.sheets.items():
                if page.image and sheet.lines:
                    change.clear(page.text_lines())
                    lines = sheet.lines_scaled_to(page.width, page.height)
                    change.add(
                        _imported(page, index, line, can_approve=can_approve)
                        for index, line in enumerate(lines)
                    )
                    Page.objects.filter(pk=page.pk).update(is_laid_out=True)
        if self.job.file:
            self.manuscript.problems = []
            self.manuscript.save(update_fields=["problems"])
        self.note(result.problems)


def _imported(page: Page, index: int, line: TextLine, *, can_approve: bool) -> Segment:
    """Returns a file's text line as a segment. Text without a review is taken for a person's."""
    shape = kept_on_page(line.shape, page)
    if not (review := line.review):
        fields = words.as_typed(line.text)
        return new_text_line(page, index, shape, **fields, is_touched=bool(line.text))
    status = review.status
    if status == Segment.Status.APPROVED and not can_approve:
        status = Segment.Status.CORRECTED
    return new_text_line(
        page,
        index,
        shape,
        **words.as_reviewed(line.text, review),
        status=status,
        model_version=review.model_version,
        is_touched=status != Segment.Status.PENDING or review.validated_characters > 0,
    )


def _paired(
    pages: Sequence[Page], sheets: Sequence[Sheet], path: str, *, is_alone: bool
) -> Iterator[tuple[Page, Sheet]]:
    """By the image's name or the file's own; or, if there is nothing else it could be, in order."""
    exported = image_names(pages)
    for name in (sheets[0].image_name, path):
        for names in ([page.source for page in pages], [exported[page] for page in pages]):
            named = [
                page for page, own in zip(pages, names, strict=True) if _stem(own) == _stem(name)
            ]
            if len(named) == len(sheets):
                return zip(named, sheets, strict=True)
    if is_alone and len(pages) == len(sheets):
        return zip(pages, sheets, strict=True)
    raise FileError(file_name(path), "no page has its name, or that of its image")


def _stem(path: str) -> str:
    return PureWindowsPath(path).stem.casefold()


def _characters(sheet: Sheet) -> int:
    return sum(1 + len(line.text) for line in sheet.lines)
