"""Reads transcribed lines from a corpus: a zip or a folder with pictures and a manifest."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image
from rapidfuzz.distance import Levenshtein

from recognizer import InputError
from recognizer.files import corpus_rows
from recognizer.handwriting._ink import Grey


@dataclass(frozen=True)
class TranscribedLine:
    """A picture of one line of handwriting, and its true text."""

    picture: Grey
    text: str
    writer: str = ""
    language: str = ""
    path: str = ""


def read_transcribed_lines(corpus: Path, split: str) -> Iterator[TranscribedLine]:
    """Yields the lines of one split. Raises `InputError` if a picture cannot be read."""
    for location, cells in corpus_rows(corpus, split, ("writer", "language", "text")):
        try:
            with location.open("rb") as file:
                picture = np.asarray(Image.open(file).convert("L"))
        except OSError as error:
            raise InputError(f"{location}: missing or unreadable ({error})") from error
        yield TranscribedLine(
            picture, cells["text"], cells["writer"], cells["language"], cells["path"]
        )


def character_error(pairs: Iterable[tuple[str, str]]) -> float:
    """Returns the character error rate of some pairs of a reference and a reading."""
    counts = [(Levenshtein.distance(truth, read), len(truth)) for truth, read in pairs]
    return sum(errors for errors, _ in counts) / max(1, sum(length for _, length in counts))
