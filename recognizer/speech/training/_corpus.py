"""Reads and writes the corpora of speech that recipes train on."""

import zipfile
from dataclasses import dataclass
from pathlib import Path

from recognizer import InputError
from recognizer.files import MANIFEST, corpus_rows
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, read_audio

_COLUMNS = ("path", "speaker", "language", "split", "text")


@dataclass(frozen=True)
class CorpusRecording:
    """One row of a corpus of speech. Its audio is read only when it is asked for."""

    location: Path | zipfile.Path
    speaker: str
    language: str
    text: str
    #: As the manifest has it.
    path: str = ""

    @property
    def base_language(self) -> str:
        """Returns the language's code without its region: "es" for "es-MX"."""
        return self.language.lower().replace("_", "-").partition("-")[0]

    def samples(self, rate_hz: int = SAMPLE_RATE_HZ) -> Samples:
        """Decodes its audio. Raises `InputError` if that is missing or unreadable."""
        try:
            return read_audio(self.location.read_bytes(), rate_hz)
        except (OSError, InputError) as error:
            raise InputError(f"{self.location}: missing or unreadable ({error})") from error


def read_corpus(corpus: Path, split: str) -> list[CorpusRecording]:
    """Returns the rows in one split of a corpus, which is a zip or a folder."""
    rows = corpus_rows(corpus, split, ("speaker", "language", "text"))
    return [
        CorpusRecording(at, cells["speaker"], cells["language"], cells["text"], cells["path"])
        for at, cells in rows
        # A row without a path is a turn that a caller typed.
        if cells["path"]
    ]


class CorpusWriter:
    """Adds training rows to a corpus folder, carrying on where an interrupted run stopped."""

    def __init__(self, folder: Path) -> None:
        (folder / "clips").mkdir(parents=True, exist_ok=True)
        self._folder = folder
        if not (folder / MANIFEST).exists():
            self._append(*_COLUMNS)
        self.count = len(read_corpus(folder, "train"))

    def add(self, media: bytes, suffix: str, speaker: str, language: str, text: str) -> None:
        """Stores an audio file's content under a new name, and lists it in the manifest."""
        path = f"clips/{self.count:05d}{suffix}"
        (self._folder / path).write_bytes(media)
        self._append(path, speaker, language, "train", " ".join(text.split()))
        self.count += 1

    def _append(self, *cells: str) -> None:
        with open(self._folder / MANIFEST, "a", encoding="utf-8") as manifest:
            print(*cells, sep="\t", file=manifest)
