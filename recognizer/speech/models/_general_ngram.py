"""The shipped n-grams, for speech about anything."""

import functools
from pathlib import Path

from recognizer.language import Language
from recognizer.search import NGram, read_arpa

NGRAM_FILE = "ngram.arpa.gz"


@functools.cache
def general_ngram(language: Language) -> NGram:
    return read_arpa(Path(__file__).parents[1] / "shipped" / f"ngram-{language.code}" / NGRAM_FILE)
