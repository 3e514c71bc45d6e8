"""Lists the utterances in a zipped corpus: ours, Common Voice's or Kaldi's."""

import math
import posixpath
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from recognizer import FileError
from recognizer.files import MANIFEST, Archive, Row, plain_line, read_table

_SPLITS = ("train", "dev", "test")
# Kaldi writes an end of -1 to say "to the end of the recording".
_OPEN_END_SECONDS = 1e6


@dataclass(frozen=True)
class CorpusEntry:
    """One row of a corpus that is imported or exported: some speech, and its text."""

    #: The archive's member.
    path: str
    text: str
    speaker: str = ""
    language: str = ""
    split: str = ""
    #: In seconds. None is the whole file.
    span: tuple[float, float] | None = None


def read_corpus_entries(archive: Archive) -> list[CorpusEntry]:
    """Returns the entries of a corpus in any of the three layouts.

    Raises `FileError` if it has none, or if any entry's file is missing.
    """
    found = list(_manifest(archive)) or list(_common_voice(archive)) or list(_kaldi(archive))
    if not found:
        raise FileError(
            archive.name,
            "not a corpus: it has no rows in a manifest.tsv, a validated.tsv or a wav.scp",
        )
    return found


def _manifest(archive: Archive) -> Iterator[CorpusEntry]:
    for table in archive.named(MANIFEST)[:1]:
        for row in _rows(archive, table, ["path", "text"]):
            if row.cells.get("intent") and not row.cells["path"]:
                # It is a turn that a caller typed.
                continue
            path = _member(archive, table, row.line_number, row.cells["path"])
            speaker, language, split = (
                row.cells.get(key, "") for key in ("speaker", "language", "split")
            )
            yield CorpusEntry(path, row.cells["text"], speaker, language.lower(), split.lower())


def _common_voice(archive: Archive) -> Iterator[CorpusEntry]:
    """Reads the splits' tables first, since validated.tsv repeats their rows unlabelled."""
    seen = set()
    for split in ("test", "dev", "train", "validated"):
        for table in archive.named(f"{split}.tsv"):
            for row in _rows(archive, table, ["path", "sentence"]):
                path = _member(archive, table, row.line_number, f"clips/{row.cells['path']}")
                if path not in seen:
                    seen.add(path)
                    speaker, language = row.cells.get("client_id", ""), row.cells.get("locale", "")
                    yield CorpusEntry(
                        path,
                        row.cells["sentence"],
                        speaker,
                        language.lower(),
                        split.removeprefix("validated"),
                    )


def _kaldi(archive: Archive) -> Iterator[CorpusEntry]:
    for table in archive.named("wav.scp"):
        folder = posixpath.dirname(table)
        split = next((split for split in _SPLITS if split in posixpath.basename(folder)), "")
        files, texts, speakers, segments = (
            _keyed(archive, posixpath.join(folder, name))
            for name in ("wav.scp", "text", "utt2spk", "segments")
        )
        paths = {}
        for key, (line, written) in files.items():
            if written.endswith("|"):
                raise FileError(table, "a command, which is never run; give the file's path", line)
            paths[key] = _member(archive, table, line, written)
        for key, (line, place) in (segments or files).items():
            try:
                recording, *times = place.split() if segments else [key]
                path, span = paths[recording], _span(times) if segments else None
            except (KeyError, ValueError):
                raise FileError(
                    posixpath.join(folder, "segments"),
                    "needs an utterance, a recording from wav.scp, a start and an end",
                    line,
                ) from None
            text, speaker = (column.get(key, (0, ""))[1] for column in (texts, speakers))
            yield CorpusEntry(path, text, speaker, "", split, span)


def _span(fields: Sequence[str]) -> tuple[float, float]:
    start, end = map(float, fields[:2])
    end = _OPEN_END_SECONDS if end == -1 else end
    if not 0 <= start < end < math.inf:
        raise ValueError
    return start, end


def _keyed(archive: Archive, path: str) -> dict[str, tuple[int, str]]:
    """Reads one of Kaldi's tables, as the line number and the value of each key."""
    lines = archive.text(path).split("\n") if path in archive else []
    fields = ((number, *plain_line(line).partition(" ")) for number, line in enumerate(lines, 1))
    return {key: (number, value) for number, key, _, value in fields if key}


def _rows(archive: Archive, table: str, columns: Sequence[str]) -> list[Row]:
    return read_table(archive.text(table), table, columns, is_tsv_unquoted=True)


def _member(archive: Archive, table: str, line: int, written: str) -> str:
    if not (path := archive.find(posixpath.dirname(table), written)):
        raise FileError(table, "the file %(path)s is missing", line, path=written)
    return path
