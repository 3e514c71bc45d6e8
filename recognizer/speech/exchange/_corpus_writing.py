"""Writing utterances as a zip: our corpus, a Common Voice folder or a Kaldi data folder."""

import re
import zipfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import IO

from recognizer.files import tab_separated
from recognizer.language import without_accents
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, encode_audio
from recognizer.speech.exchange._corpus_reading import MANIFEST, CorpusEntry

_Tables = Mapping[str, str]


def _tsv(header: str, rows: Iterable[Sequence[str]]) -> str:
    return tab_separated([header.split(), *rows])


def _manifest(rows: Sequence[CorpusEntry]) -> _Tables:
    cells = ((row.path, row.speaker, row.language, row.split, row.text) for row in rows)
    return {MANIFEST: _tsv("path speaker language split text", cells)}


def _common_voice(rows: Sequence[CorpusEntry]) -> _Tables:
    def table(chosen: Iterable[CorpusEntry]) -> str:
        header = "client_id path sentence up_votes down_votes age gender accents locale segment"
        return _tsv(
            header,
            (
                (
                    r.speaker,
                    r.path.removeprefix("clips/"),
                    r.text,
                    "0",
                    "0",
                    "",
                    "",
                    "",
                    r.language,
                    "",
                )
                for r in chosen
            ),
        )

    splits = {
        f"{split}.tsv": table(r for r in rows if r.split == split)
        for split in ("train", "dev", "test")
    }
    return {"validated.tsv": table(rows), **splits}


def _kaldi(rows: Sequence[CorpusEntry]) -> _Tables:
    """Sorted, with each utterance's name led by its speaker's, as Kaldi's checks demand."""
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
    """Each utterance's `path` is only a stem for its file's name."""
    rows = []
    with zipfile.ZipFile(output, "w") as archive:
        for utterance, samples in clips:
            rows.append(replace(utterance, path=f"clips/{utterance.path}.{layout.encoding}"))
            archive.writestr(rows[-1].path, encode_audio(samples, SAMPLE_RATE_HZ, layout.encoding))
        for path, text in layout.tables(rows).items():
            archive.writestr(path, text, zipfile.ZIP_DEFLATED)
