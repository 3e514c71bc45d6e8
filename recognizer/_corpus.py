"""Training corpora: a zip or a folder holding media and a tab-separated `manifest.tsv`."""

import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from recognizer._errors import InputError
from recognizer._tables import read_table
from recognizer._text_files import decode_text

MANIFEST = "manifest.tsv"
#: More text for language models, a sentence to a line. A corpus need not have it.
SENTENCES = "sentences.txt"


def corpus_rows(
    corpus: Path, split: str, columns: Sequence[str]
) -> list[tuple[Path | zipfile.Path, Mapping[str, str]]]:
    """Each medium of one split, with its cells. With no default, test rows are never a slip."""
    try:
        root = corpus if corpus.is_dir() else zipfile.Path(corpus)
        manifest = decode_text((root / MANIFEST).read_bytes(), f"{corpus}/{MANIFEST}")
    except (OSError, zipfile.BadZipFile) as error:
        raise InputError(f"{corpus}: not a zip or a folder with a {MANIFEST}") from error
    wanted = ("path", "split", *columns)
    rows = read_table(manifest, f"{corpus}/{MANIFEST}", wanted, is_tsv_unquoted=True)
    return [(root / r.cells["path"], r.cells) for r in rows if r.cells["split"].lower() == split]


def tab_separated(rows: Iterable[Sequence[str]]) -> str:
    """Unquoted. A leading space keeps a spreadsheet from taking a cell for a formula or a quote."""
    lines = ("\t".join(re.sub(r'^(?=[=+\-@"])', " ", cell) for cell in row) for row in rows)
    return "".join(f"{line}\n" for line in lines)
