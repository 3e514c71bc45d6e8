"""A text as the runs of letters in its words, which survive endings and misspellings."""

import functools
import re
import zlib
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from recognizer.files import without_accents
from recognizer.meaning import as_spoken

#: Each run is hashed to one of this many columns, so that no vocabulary is needed.
COLUMNS = 2**18

_RUN_LENGTHS = (3, 4, 5)


def words_of(text: str) -> list[str]:
    """Returns a text's words, in lower case and without accents."""
    return re.findall(r"[^\W_]+", without_accents(as_spoken(text)))


def columns_of(text: str) -> NDArray[np.int32]:
    """Returns the columns of a text's runs, in order and each once."""
    columns = {column for word in words_of(text) for column in _word_columns(word)}
    return np.array(sorted(columns), np.int32)


def unit_rows(texts: Sequence[NDArray[np.int32]], rarity: NDArray[np.float32]) -> csr_array:
    """Returns a row of unit length for each text's columns, in which rarer runs weigh more."""
    weights = [rarity[columns] for columns in texts]
    values = np.concatenate([weight / (np.linalg.norm(weight) or 1) for weight in weights])
    starts = np.cumsum([0, *map(len, texts)], dtype=np.int32)
    return csr_array((values, np.concatenate(texts), starts), shape=(len(texts), COLUMNS))


@functools.lru_cache(maxsize=20_000)
def _word_columns(word: str) -> tuple[int, ...]:
    edged = f" {word} "
    runs = (edged[at : at + size] for size in _RUN_LENGTHS for at in range(len(edged) - size + 1))
    return tuple(zlib.crc32(run.encode()) % COLUMNS for run in (edged, *runs))
