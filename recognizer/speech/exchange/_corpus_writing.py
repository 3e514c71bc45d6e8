"""Writes utterances as a zip: our corpus, a Common Voice folder or a Kaldi data folder."""

import re
import zipfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import IO

from recognizer.files import MANIFEST, tab_separated
from recognizer.language import without_accents
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, encode_audio
from recognizer.speech.exchange._corpus_reading import CorpusEntry

_Tables = Mapping[str, str]


def _tsv(header: str, rows: Iterable[Sequence[str]]) -> str:
    return tab_separated([header.split(), *rows])


def _manifest(rows: Sequence[CorpusEntry]) -> _Tables:
    cells = ((row.path, row.speaker, row.language, row.split, row.text) for row in rows)
    return {MANIFEST: _tsv("path speaker language split text", cells)}


def _common_voice(rows: Sequence[CorpusEntry]) -> _Tables:
    header = "client_id path sentence up_votes down_votes age gender accents locale segment"

    def cells(row: CorpusEntry) -> list[str]:
        known = {
            "client_id": row.speaker,
            "path": row.path.removeprefix("clips/"),
            "sentence": row.text,
            "up_votes": "0",
            "down_votes": "0",
            "locale": row.language,
        }
        return [known.get(column, "") for column in header.split()]

    splits = {
        f"{split}.tsv": _tsv(header, (cells(row) for row in rows if row.split == split))
        for split in ("train", "dev", "test")
    }
    return {"validated.tsv": _tsv(header, map(cells, rows)), **splits}


def _kaldi(rows: Sequence[CorpusEntry]) -> _Tables:
    """Writes sorted tables, with each utterance named after its speaker, as Kaldi demands."""
    numbers = {
        speaker: number for number, speaker in enumerate(sorted({row.speaker for row in rows}))
    }
    ids = {
        name: f"{number:05}_{re.sub(r'[^a-z0-9]+', '_', without_accents(name))[:30]}"
        for name, number in numbers.items()
    }
    tables: dict[str, list[str]] = {}
    by_speaker: dict[tuple[str, str], list[str]] = {}
    for number, row in enumerate(rows):
        speaker, folder = ids[row.speaker], f"data/{row.split}"
        key = f"{speaker}-{number:06}"
        by_speaker.setdefault((folder, speaker), []).append(key)
        for name, value in (("wav.scp", row.path), ("text", row.text), ("utt2spk", speaker)):
            tables.setdefault(f"{folder}/{name}", []).append(f"{key} {value}\n")
    for (folder, speaker), keys in by_speaker.items():
        tables.setdefault(f"{folder}/spk2utt", []).append(f"{speaker} {' '.join(keys)}\n")
    return {path: "".join(sorted(lines)) for path, lines in tables.items()}


@dataclass(frozen=True)
class Layout:
    """One way to lay out a corpus: its audio encoding, and how its tables are written."""

    title: str
    encoding: str
    tables: Callable[[Sequence[CorpusEntry]], _Tables]


CORPUS_LAYOUTS = {
    "manifest": Layout("Locutorio", "flac", _manifest),
    "common_voice": Layout("Common Voice", "mp3", _common_voice),
    "kaldi": Layout("Kaldi", "wav", _kaldi),
}


def write_corpus(
    clips: Iterable[tuple[CorpusEntry, Samples]], layout: Layout, output: IO[bytes]
) -> None:
    """Writes the clips and their tables to `output`, as a zip in that layout.

    Each entry's `path` is only a stem for its file's name.
    """
    rows = []
    with zipfile.ZipFile(output, "w") as archive:
        for utterance, samples in clips:
            rows.append(replace(utterance, path=f"clips/{utterance.path}.{layout.encoding}"))
            archive.writestr(rows[-1].path, encode_audio(samples, SAMPLE_RATE_HZ, layout.encoding))
        for path, text in layout.tables(rows).items():
            archive.writestr(path, text, zipfile.ZIP_DEFLATED)
