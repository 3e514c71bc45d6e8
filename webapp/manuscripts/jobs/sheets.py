"""Putting the text lines of PAGE and ALTO files on the pages that they describe."""

from recognizer import InputError
from recognizer.handwriting.exchange import TextLine
from webapp.corpora.imports import importing
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress
from webapp.manuscripts import words
from webapp.manuscripts.jobs.pages import ManuscriptStage
from webapp.manuscripts.matching import Match, match_sheets
from webapp.manuscripts.models import Page
from webapp.manuscripts.shapes import kept_on_page
from webapp.manuscripts.text_lines import new_text_line

_Matches = tuple[list[Match], list[InputError]]


class ImportSheets(ManuscriptStage[_Matches]):
    """Replaces the text lines of every page that a file describes, as one operation."""

    weight = 0.1

    def work(self, part: Part, progress: Progress) -> _Matches:
        with self.archive(self.job.file or self.manuscript.original) as archive:
            return match_sheets(self.manuscript, archive, progress)

    def store(self, result: _Matches) -> None:
        matches, problems = result
        with importing(self.manuscript, self.job) as change:
            for match in (match for match in matches if match.replaces_lines):
                page = match.page
                change.clear(page.text_lines())
                change.add(
                    _imported(page, index, line)
                    for index, line in enumerate(
                        match.sheet.lines_scaled_to(page.width, page.height)
                    )
                )
                Page.objects.filter(pk=page.pk).update(is_laid_out=True)
        if self.job.file:
            self.manuscript.problems = []
            self.manuscript.save(update_fields=["problems"])
        self.note(problems)


def _imported(page: Page, index: int, line: TextLine) -> Segment:
    """Returns a file's text line as a segment. Text without a review is taken for a person's."""
    shape = kept_on_page(line.shape, page)
    if not (review := line.review):
        fields = words.as_typed(line.text)
        return new_text_line(page, index, shape, **fields, is_touched=bool(line.text))
    return new_text_line(
        page,
        index,
        shape,
        **words.as_reviewed(line.text, review),
        status=review.status,
        model_version=review.model_version,
        is_touched=review.status != Segment.Status.PENDING or review.validated_characters > 0,
    )
