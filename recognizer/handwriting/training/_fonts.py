"""Renders lines in handwriting fonts, which bring modern letter shapes and the whole alphabet.

The numbers in the draws are chances and ranges.
"""

import random
import zipfile
from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from recognizer import InputError
from recognizer.handwriting._ink import Grey

_FONT_SIZE_PX = 64
_LINE_HEIGHT_PX = 48
# Below one, so that rare words are drawn more often than they occur.
_COUNT_POWER = 0.7
_IN_NO_FONT = "\U0010fff0"
_ENCLOSINGS = ("¿{}?", "¡{}!", "({})", '"{}"', "«{}»", "{},", "{},", "{}.", "{}.", "{}:", "{};")
_FIGURES = ("{}", "{}", "{}", "{}%", "{}€", "${}", "{}º", "{}ª", "{}/{}", "{}-{}", "{},{}", "{}+{}")


class _Words:
    """Draws words one by one, so that the network learns to read rather than to guess."""

    def __init__(self, text_zip: Path) -> None:
        self._lists = {}
        for language in ("es", "en", "ca"):
            counts = zipfile.Path(text_zip, f"{language}-word-counts.txt").read_text("utf-8")
            pairs = [line.split() for line in counts.splitlines()]
            kept = [
                (word, int(count) ** _COUNT_POWER) for word, count in pairs if word[0].isalpha()
            ]
            self._lists[language] = [w for w, _ in kept], np.cumsum([c for _, c in kept]).tolist()

    def line(self, language: str, chance: random.Random) -> list[str]:
        words, weights = self._lists[language]
        drawn = chance.choices(words, cum_weights=weights, k=chance.randint(3, 7))
        is_in_capitals = chance.random() < 0.05
        return [self._dressed(word.upper() if is_in_capitals else word, chance) for word in drawn]

    @staticmethod
    def _dressed(word: str, chance: random.Random) -> str:
        if chance.random() < 0.04:
            numbers = (chance.randrange(10 ** chance.randint(1, 4)) for _ in range(2))
            word = chance.choice(_FIGURES).format(*numbers)
        if chance.random() < 0.17:
            word = word[0].upper() + word[1:]
        return chance.choice(_ENCLOSINGS).format(word) if chance.random() < 0.16 else word


def render_font_lines(fonts: Sequence[Path], text_zip: Path, count: int, output: Path) -> None:
    """Writes a corpus of `count` lines, each in a font that has all its letters."""
    covered = {font: _letters_of(font) for font in fonts}
    words, chance = _Words(text_zip), random.Random(0)
    (output / "lines").mkdir(parents=True, exist_ok=True)
    rows = ["path\twriter\tpage\tlanguage\tsplit\ttext"]
    for number in range(count):
        font, language = fonts[number % len(fonts)], chance.choice(["es", "es", "en", "en", "ca"])
        line = [w for w in words.line(language, chance) if set(w) <= covered[font]]
        if line:
            path = f"lines/{number:05d}.png"
            Image.fromarray(written(line, font, chance)).save(output / path)
            rows.append(f"{path}\tfont/{font.stem}\t0\t{language}\ttrain\t{' '.join(line)}")
    (output / "manifest.tsv").write_text("\n".join(rows) + "\n", "utf-8")


def _letters_of(font_file: Path) -> set[str]:
    """Finds a font's letters by drawing them, since some fonts list letters that are blank."""
    try:
        font = ImageFont.truetype(font_file, 24, layout_engine=ImageFont.Layout.BASIC)
    except OSError as error:
        raise InputError(f"{font_file}: not a font ({error})") from error
    wanted = filter(str.isprintable, map(chr, range(33, 256)))
    drawn = {c: bytes(font.getmask(c)) for c in [*wanted, "€", _IN_NO_FONT]}
    return {c for c, pixels in drawn.items() if any(pixels) and pixels != drawn[_IN_NO_FONT]}


def written(words: Sequence[str], font_file: Path, chance: random.Random) -> Grey:
    """Renders the words as one line, with an unsteady size, spacing and baseline."""
    canvas = Image.new("L", (_FONT_SIZE_PX * (2 + sum(map(len, words)) * 2), 3 * _FONT_SIZE_PX))
    pen, x = ImageDraw.Draw(canvas), float(_FONT_SIZE_PX)
    tracking, gap = chance.uniform(-0.09, 0.06), chance.uniform(0.25, 0.7)
    is_letter_by_letter = chance.random() < 0.6
    for word in words:
        font = ImageFont.truetype(font_file, round(_FONT_SIZE_PX * chance.gauss(1, 0.04)))
        baseline = 2 * _FONT_SIZE_PX + chance.gauss(0, 1.5)
        for piece in word if is_letter_by_letter else [word]:
            pen.text((x, baseline + chance.gauss(0, 1)), piece, 255, font, anchor="ls")
            x += font.getlength(piece) * (1 + is_letter_by_letter * chance.gauss(tracking, 0.04))
        x += _FONT_SIZE_PX * gap * chance.uniform(0.8, 1.3)
    ink = _with_a_pen(np.asarray(canvas.crop(canvas.getbbox())), chance)
    ink = np.pad(ink, chance.randint(3, 10))
    width = round(ink.shape[1] * _LINE_HEIGHT_PX / len(ink) * chance.uniform(0.85, 1.3))
    return np.asarray(
        255 - cv2.resize(ink, (width, _LINE_HEIGHT_PX), interpolation=cv2.INTER_AREA), np.uint8
    )


def _with_a_pen(ink: Grey, chance: random.Random) -> Grey:
    """Thins the strokes about their middle, since fonts are mostly bolder than pens."""
    depth = cv2.distanceTransform((ink > 127).astype(np.uint8), cv2.DIST_L2, 3)
    deepest = cv2.dilate(depth, np.ones((7, 7), np.uint8))
    half_width_px = chance.uniform(1.0, 3.0)
    kept = np.clip(depth - np.maximum(deepest - half_width_px, 0) + 0.5, 0, 1)
    return np.asarray(ink * np.where(deepest > half_width_px, kept, 1), np.uint8)
