"""A manuscript's pages and model, and what the editor asks of them."""

import functools
import io
import zipfile
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from django.core.files.storage import default_storage
from PIL import Image

from recognizer.handwriting import (
    Grey,
    LineReading,
    LineScores,
    ReadWord,
    Shape,
    hear_command,
    in_grey,
    letter_graph,
)
from recognizer.speech.audio import Samples
from webapp.manuscripts.models import Manuscript, Page, Sighting
from webapp.manuscripts.shapes import shape_hash
from webapp.manuscripts.words import as_read
from webapp.registry import live

if TYPE_CHECKING:
    from recognizer.handwriting import LineModel, Reader

_READ_ALOUD_CONFIDENCE = 0.9


def reader_of(manuscript: Manuscript) -> "Reader":
    """Returns a reader with the manuscript's own model if it has one, or else the live one."""
    from recognizer.handwriting import Reader

    model = _hand(manuscript.hand.name) if manuscript.hand else live.line_model()
    return Reader(model, manuscript.language)


def grey_of(page: Page) -> Grey:
    """Returns the page's image in grey. The last ones asked for are cached."""
    return _grey(page.image.name)


def picture_of(page: Page, shape: Shape) -> bytes:
    """Returns a JPEG of one text line, cut out of its page and levelled."""
    Image.fromarray(shape.cut_from(grey_of(page))).save(jpeg := io.BytesIO(), "JPEG")
    return jpeg.getvalue()


def suffix(page: Page, shape: Shape, prefix: str, rejected: Collection[str]) -> dict[str, Any]:
    """Suggests the `words` that follow a validated prefix.

    They are null when every reading of the next word has been rejected.
    """
    words = _reading_of(page, shape).suffix(prefix, rejected)
    return {"words": None if words is None else as_read(words)["words"]}


def heard(
    page: Page, shape: Shape, prefix: str, shown: Sequence[str], samples: Samples
) -> dict[str, Any]:
    """Works out what was said about a text line: a command on the `shown` words, or its text."""
    line = _reading_of(page, shape)
    command = hear_command(samples, line, prefix, shown)
    answer = {"action": command.action, "heard": command.heard, "index": command.word_index}
    if command.action != "read":
        return answer
    said = [ReadWord(word, _READ_ALOUD_CONFIDENCE, 0) for word in command.heard.split()]
    rest = line.suffix(f"{prefix}{command.heard} ") or []
    return answer | {"words": as_read([*said, *rest])["words"]}


def _reading_of(page: Page, shape: Shape) -> LineReading:
    def scores_now() -> bytes:
        return reader_of(page.manuscript).read_line(grey_of(page), shape).scores.to_bytes()

    sighting, _ = Sighting.objects.get_or_create(
        page=page, shape_hash=shape_hash(shape), defaults={"scores": scores_now}
    )
    scores = LineScores.from_bytes(bytes(sighting.scores))
    return LineReading(scores, letter_graph(page.manuscript.language, scores.alphabet))


@functools.lru_cache(maxsize=2)
def _grey(stored_name: str) -> Grey:
    with default_storage.open(stored_name) as file:
        return in_grey(Image.open(file))


@functools.lru_cache(maxsize=2)
def _hand(stored_name: str) -> "LineModel":
    from recognizer.handwriting import LineModel

    with default_storage.open(stored_name) as file:
        return LineModel.load(cast(Path, zipfile.Path(file)))
