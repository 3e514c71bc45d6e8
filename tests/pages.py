"""Pages and line scores for tests. The pages are in a printed face that no model was trained on."""

import io
import re
import zipfile

import numpy as np
import pytest
from django.core.files.base import ContentFile
from PIL import Image, ImageDraw, ImageFont

from recognizer.handwriting import LineReading, LineScores, Shape, letter_graph, load_line_model
from webapp.corpora.history import changing
from webapp.manuscripts import words
from webapp.manuscripts.models import Manuscript
from webapp.manuscripts.shapes import shape_hash
from webapp.manuscripts.text_lines import new_text_line

LINES = [
    "querida hermana te escribo",
    "desde la casa de nuestros padres",
    "para contarte que estamos bien",
    "y que pronto iremos a verte",
]
# `[ab]` is a letter that looks a little more like an a than a b.
UNCLEAR = ["n[oa]s vemos en la [cm]asa", "[el][la] nuev[oa]", "una carta de Zuloaga"]


def page_picture(texts=LINES, degrees=0):
    page = Image.new("L", (1000, 220 + 80 * len(texts)), 235)
    for row, text in enumerate(texts):
        ImageDraw.Draw(page).text((90, 150 + 80 * row), text, 40, ImageFont.load_default(44), "ls")
    return page.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=235)


def line_shape(row):
    top = 105 + 80 * row
    return Shape.of([(80, top), (860, top), (860, top + 62), (80, top + 62)], [])


def picture_file(picture, encoding="PNG", **options):
    picture.save(content := io.BytesIO(), encoding, **options)
    return content.getvalue()


def zipped(files):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, member in files.items():
            archive.writestr(name, member)
    return content.getvalue()


def scores_of(pattern):
    alphabet, frames = load_line_model().alphabet, []
    for letters, letter in re.findall(r"\[(.*?)\]|(.)", pattern):
        mark, gap = np.full((2, 1 + len(alphabet)), 1e-6, np.float32)
        gap[0] = 1
        for rank, each in enumerate(letters or letter):
            mark[1 + alphabet.index(each)] = 0.8**rank
        frames += [mark / mark.sum(), gap, gap]
    return LineScores.of(alphabet, np.log(frames))


def reading_of(pattern):
    scores = scores_of(pattern)
    return LineReading(scores, letter_graph("es", scores.alphabet))


@pytest.fixture
def manuscript(corpus):
    """One page, whose three lines the model is taken to have seen as `UNCLEAR`."""
    picture = page_picture()
    manuscript = Manuscript(corpus=corpus, title="carta.png", language="es")
    manuscript.original = ContentFile(zipped({"carta.png": picture_file(picture)}), "zip")
    manuscript.save()
    page = manuscript.pages.create(
        number=1,
        source="carta.png",
        image=ContentFile(picture_file(picture, "JPEG"), "jpg"),
        width=picture.width,
        height=picture.height,
        is_laid_out=True,
    )
    with changing(manuscript) as change:
        for row, pattern in enumerate(UNCLEAR):
            shape, fields = line_shape(row), words.as_read(reading_of(pattern).suffix())
            change.add([new_text_line(page, row, shape, **fields, model_version="model-1")])
            scores = scores_of(pattern).to_bytes()
            page.sightings.create(shape_hash=shape_hash(shape), scores=scores)
    return manuscript
