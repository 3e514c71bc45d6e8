"""Finding which of a manuscript's pages each PAGE or ALTO file describes."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import PureWindowsPath

from django.utils.translation import gettext as _

from recognizer import FileError, InputError
from recognizer.files import Archive
from recognizer.handwriting.exchange import MAX_BYTES, Sheet, read_sheets
from webapp.manuscripts.exports import image_names
from webapp.manuscripts.models import Manuscript, Page

# What Transkribus and eScriptorium put beside the pages.
_CATALOGUES = ("doc.xml", "metadata.xml", "mets.xml")
# A scaled copy of an image keeps its proportions, but for rounding.
_SAME_PROPORTIONS_WITHIN = 0.02


@dataclass(frozen=True)
class Match:
    """A sheet, and the page that it is taken to describe."""

    page: Page
    sheet: Sheet
    file_name: str
    #: The sheet's image has the page's name; or it names none, and its file has.
    is_named_alike: bool

    @property
    def replaces_lines(self) -> bool:
        """A sheet without text lines changes nothing, nor does one whose page has no image."""
        return bool(self.sheet.lines and self.page.image)

    def warning(self) -> str | None:
        """Returns the reason to think that the sheet describes some other page, if there is one."""
        sheet, page = self.sheet, self.page
        facts = {"file": self.file_name, "number": page.number, "own": _file_name(page.source)}
        if not self.is_named_alike:
            message = _("%(file)s seems to describe “%(image)s”, but page %(number)s is “%(own)s”.")
            return message % (facts | {"image": sheet.image_name or _stem(self.file_name)})
        if not math.isclose(
            sheet.width * page.height, sheet.height * page.width, rel_tol=_SAME_PROPORTIONS_WITHIN
        ):
            return _("%(file)s describes an image of another shape than page %(number)s.") % facts
        return None


def match_sheets(
    manuscript: Manuscript, archive: Archive, progress: Callable[[float], None] = lambda share: None
) -> tuple[list[Match], list[InputError]]:
    """Returns at most one match for each page, and the problems of the files that had none."""
    pages = _Pages(list(manuscript.pages.all()))
    paths = [path for path in archive.paths() if _is_sheet(path)]
    best: dict[Page, Match] = {}
    problems: list[InputError] = []
    for done, path in enumerate(paths):
        try:
            sheets = read_sheets(archive.read(path, MAX_BYTES), _file_name(path))
            for match in pages.match(sheets, path, is_alone=len(paths) == 1):
                # An export may hold a page in both formats, and one of them without text.
                best[match.page] = max(match, best.get(match.page, match), key=_fullness)
        except InputError as error:
            problems.append(error)
        progress(done / len(paths))
    return list(best.values()), problems


class _Pages:
    """A manuscript's pages, to be found by the names that they were uploaded or exported under."""

    def __init__(self, pages: Sequence[Page]) -> None:
        self._all = pages
        self._uploaded_as = _by_stem({page: page.source for page in pages})
        self._exported_as = _by_stem(image_names(pages))

    def match(self, sheets: Sequence[Sheet], path: str, *, is_alone: bool) -> list[Match]:
        """Pairs one file's sheets with pages: by its image's name, or else by its own.

        A lone file with a sheet for every page needs no name, and goes in order.
        """
        named = self._named(sheets[0].image_name or path, len(sheets))
        chosen = named or self._named(path, len(sheets)) or (self._all if is_alone else [])
        if len(chosen) != len(sheets):
            raise FileError(_file_name(path), "no page has its name, or that of its image")
        return [
            Match(page, sheet, _file_name(path), is_named_alike=bool(named))
            for page, sheet in zip(chosen, sheets, strict=True)
        ]

    def _named(self, name: str, count: int) -> Sequence[Page]:
        stem = _stem(name).casefold()
        found = (index.get(stem, []) for index in (self._uploaded_as, self._exported_as))
        return next((pages for pages in found if len(pages) == count), [])


def _by_stem(names: Mapping[Page, str]) -> dict[str, list[Page]]:
    index: dict[str, list[Page]] = {}
    for page, name in names.items():
        index.setdefault(_stem(name).casefold(), []).append(page)
    return index


def _is_sheet(path: str) -> bool:
    name = _file_name(path).lower()
    return name.endswith(".xml") and name not in _CATALOGUES


def _file_name(path: str) -> str:
    return PureWindowsPath(path).name


def _stem(path: str) -> str:
    return PureWindowsPath(path).stem


def _fullness(match: Match) -> int:
    return sum(1 + len(line.text) for line in match.sheet.lines)
