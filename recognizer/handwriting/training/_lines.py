"""Transcribed lines, from a corpus: a zip or a folder with pictures and a `manifest.tsv`."""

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
    picture: Grey
    text: str
    writer: str = ""
    language: str = ""
    path: str = ""


def read_transcribed_lines(corpus: Path, split: str) -> Iterator[TranscribedLine]:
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
    """Edits over reference characters, for pairs of a reference and a reading."""
    counts = [(Levenshtein.distance(truth, read), len(truth)) for truth, read in pairs]
    return sum(edits for edits, _ in counts) / max(1, sum(length for _, length in counts))
