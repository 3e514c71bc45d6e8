"""Reads a corpus: a zip or a folder that holds media and a tab-separated `manifest.tsv`."""

import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from recognizer import InputError
from recognizer.files._tables import read_table
from recognizer.files._text_files import decode_text, read_text

MANIFEST = "manifest.tsv"
#: More text for language models, a sentence to a line. A corpus need not have it.
SENTENCES = "sentences.txt"

_Rows = list[tuple[Path | zipfile.Path, Mapping[str, str]]]


def corpus_rows(corpus: Path, split: str, columns: Sequence[str]) -> _Rows:
    """Returns the location and the cells of each row in one split of a corpus.

    `split` has no default, so that nobody trains on test rows by a slip.
    """
    rows = _manifest_rows(corpus, ("split", *columns))
    return [(medium, cells) for medium, cells in rows if cells["split"].lower() == split]


def listed_rows(source: Path, columns: Sequence[str]) -> _Rows:
    """Returns every row of a corpus, or of a table whose paths start from its own folder."""
    if source.is_dir() or zipfile.is_zipfile(source):
        return _manifest_rows(source, columns)
    rows = read_table(read_text(source), str(source), ("path", *columns), is_tsv_unquoted=True)
    return [(source.parent / row.cells["path"], row.cells) for row in rows]


def _manifest_rows(corpus: Path, columns: Sequence[str]) -> _Rows:
    try:
        root = corpus if corpus.is_dir() else zipfile.Path(corpus)
        manifest = decode_text((root / MANIFEST).read_bytes(), f"{corpus}/{MANIFEST}")
    except (OSError, zipfile.BadZipFile) as error:
        raise InputError(f"{corpus}: not a zip or a folder with a {MANIFEST}") from error
    rows = read_table(manifest, f"{corpus}/{MANIFEST}", ("path", *columns), is_tsv_unquoted=True)
    return [(root / row.cells["path"], row.cells) for row in rows]


def tab_separated(rows: Iterable[Sequence[str]]) -> str:
    """Writes rows as tab-separated text, without quoting.

    A cell that a spreadsheet would take for a formula or a quotation gets a space before it.
    """
    lines = ("\t".join(re.sub(r'^(?=[=+\-@"])', " ", cell) for cell in row) for row in rows)
    return "".join(f"{line}\n" for line in lines)
