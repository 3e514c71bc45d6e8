"""A manuscript's text in another tool's format."""

import io
import shutil
import tempfile
import zipfile
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import IO

from django.http.response import HttpResponseBase
from django.utils.translation import gettext_lazy as _

from recognizer.handwriting.exchange import Sheet, TextLine, write_sheet
from webapp.core.storage import download
from webapp.corpora.models import Segment
from webapp.manuscripts.models import Manuscript, Page
from webapp.manuscripts.shapes import shape_of
from webapp.manuscripts.words import review_of

FORMATS = {"page": {"title": "PAGE XML"}, "alto": {"title": "ALTO"}, "txt": {"title": _("Text")}}


def export_response(manuscript: Manuscript, format_name: str) -> HttpResponseBase:
    """Returns the download of a manuscript in one of the `FORMATS`.

    One uploaded image gets its XML alone. Anything else gets a zip that also has the images.
    """
    stem, pages = PurePosixPath(manuscript.title).stem, list(manuscript.pages.all())
    names = {page: name for page, name in image_names(pages).items() if page.image}
    if format_name == "txt":
        return download(
            io.BytesIO(_text(list(names)).encode()), f"{stem}.txt", "text/plain; charset=utf-8"
        )
    if len(pages) == len(names) == 1 and pages[0].index is None:
        xml = write_sheet(_sheet(pages[0], PurePosixPath(pages[0].source).name), format_name)
        return download(io.BytesIO(xml), f"{stem}.xml", "application/xml")
    return download(_zip(names, format_name), f"{stem} ({format_name}).zip", "application/zip")


def image_names(pages: Sequence[Page]) -> dict[Page, str]:
    """Names each page's image after its uploaded file, and its number if that is ambiguous."""
    stems = {page: PurePosixPath(page.source).stem for page in pages}
    uses = Counter(stem.casefold() for stem in stems.values())
    return {
        page: f"{stem}.jpg" if uses[stem.casefold()] == 1 else f"{page.number:03d} {stem}.jpg"
        for page, stem in stems.items()
    }


def _sheet(page: Page, image_name: str) -> Sheet:
    lines = list(page.text_lines())
    versions = sorted({line.model_version for line in lines} - {""})
    return Sheet(image_name, page.width, page.height, list(map(_exported, lines)), versions)


def _exported(line: Segment) -> TextLine:
    confidence = None if line.is_touched else line.confidence
    return TextLine(shape_of(line.labels), line.text, confidence, review_of(line))


def _text(pages: Sequence[Page]) -> str:
    """Returns plain text, with a form feed between pages and the models' names at the end."""
    sheets = [_sheet(page, "") for page in pages]
    versions = sorted({version for sheet in sheets for version in sheet.model_versions})
    text = "\f".join("".join(f"{line.text}\n" for line in sheet.lines) for sheet in sheets)
    return text + (f"\n[Locutorio: {', '.join(versions)}]\n" if versions else "")


def _zip(names: dict[Page, str], format_name: str) -> IO[bytes]:
    output = tempfile.TemporaryFile()  # noqa: SIM115 (it lives until it is sent)
    with zipfile.ZipFile(output, "w") as archive:
        for page, name in names.items():
            xml = write_sheet(_sheet(page, name), format_name)
            archive.writestr(f"{name.removesuffix('.jpg')}.xml", xml, zipfile.ZIP_DEFLATED)
            with page.image.open("rb") as image, archive.open(name, "w") as member:
                shutil.copyfileobj(image, member)
    return output
