"""Each language's general n-gram, for speech about anything."""

import functools
from pathlib import Path

from recognizer.language import Language
from recognizer.search import NGram, read_arpa

NGRAM_FILE = "ngram.arpa.gz"
_SHIPPED = Path(__file__).parents[1] / "shipped"


@functools.cache
def general_ngram(language: Language) -> NGram:
    """Read the n-gram that came with a language."""
    return read_arpa(language.data_path("ngram", _SHIPPED / f"ngram-{language.code}") / NGRAM_FILE)
