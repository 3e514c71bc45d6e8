"""Reads pictures of pages and of lines, with a line model and a language together."""

import functools
import statistics
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from recognizer.handwriting._cleaning import cleaned
from recognizer.handwriting._completion import LineReading, ReadWord
from recognizer.handwriting._ink import Grey, Ink, line_ink
from recognizer.handwriting._layout import find_lines
from recognizer.handwriting._letter_graph import SHIPPED, letter_graph
from recognizer.handwriting._line_model import LineModel
from recognizer.handwriting._scores import LineScores
from recognizer.handwriting._shape import Shape

SHIPPED_LINE_MODEL = SHIPPED / "lines"
# A stain, a stamp or a tear reads as a few doubtful letters.
_SURE_PROBABILITY = 0.6
_MIN_SURE_LETTERS = 2
_MAX_FRAMES_PER_LETTER = 22


@dataclass(frozen=True)
class ReadLine:
    """A line of handwriting that was read: where it is, its words, and the scores behind them."""

    shape: Shape
    words: list[ReadWord]
    scores: LineScores

    @property
    def text(self) -> str:
        """Returns its words, with a space between each two."""
        return " ".join(word.text for word in self.words)

    @property
    def confidence(self) -> float:
        """Returns the mean confidence of its words, or 0 if it has none."""
        return round(statistics.fmean([word.confidence for word in self.words] or [0]), 3)


@dataclass(frozen=True)
class ReadPage:
    """The lines that were read on a page, in reading order, and how askew the page was."""

    lines: list[ReadLine]
    skew_degrees: float = 0.0


@functools.lru_cache(maxsize=2)
def load_line_model(folder: Path = SHIPPED_LINE_MODEL) -> LineModel:
    """Loads the line model in `folder`. The last two that were loaded stay in memory."""
    return LineModel.load(folder)


class Reader:
    """Reads handwriting in one language."""

    def __init__(self, model: LineModel, language: str) -> None:
        self.model, self._graph = model, letter_graph(language, model.alphabet)

    def read_page(self, page: Grey) -> ReadPage:
        """Finds the page's lines and reads them, leaving out marks that are not writing."""
        if not (clean := cleaned(page)):
            return ReadPage([])
        lines = []
        for shape in find_lines(clean):
            first = self.model.log_probabilities(ink := line_ink(shape.cut_from(page)))
            if _is_writing(first, self.model.alphabet):
                lines.append(self._read(shape, ink, first))
        return ReadPage([line for line in lines if line.words], clean.skew_degrees)

    def read_line(self, page: Grey, shape: Shape | None = None) -> ReadLine:
        """Reads the line inside `shape`. Without a shape, the whole picture is the line."""
        ink, (height, width) = line_ink(shape.cut_from(page) if shape else page), page.shape
        whole = [(0, 0), (width, 0), (width, height), (0, height)]
        return self._read(shape or Shape.of(whole, []), ink, self.model.log_probabilities(ink))

    def _read(self, shape: Shape, ink: Ink, first: NDArray[np.float32]) -> ReadLine:
        scores = LineScores.of(self.model.alphabet, self.model.looked_at_closer(ink, first))
        words = LineReading(scores, self._graph).suffix() if ink.any() else None
        return ReadLine(shape, words or [], scores)


def _is_writing(log_probabilities: NDArray[np.float32], alphabet: str) -> bool:
    """Tells whether the model is sure of enough letters at first sight.

    A language model, or a second look, would find words in anything.
    """
    probabilities = np.exp(log_probabilities)
    path = probabilities.argmax(axis=1)
    is_letter = np.array([False, *map(str.isalnum, alphabet)])
    sure = is_letter[path] & (probabilities.max(axis=1) > _SURE_PROBABILITY)
    count = np.sum(sure & (np.diff(np.where(sure, path, 0), prepend=0) != 0))
    return bool(count >= max(_MIN_SURE_LETTERS, len(path) / _MAX_FRAMES_PER_LETTER))
