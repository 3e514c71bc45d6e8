"""Whisper, through faster-whisper, from a folder. It never downloads anything."""

import functools
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from recognizer import FileError
from recognizer.speech._transcript import Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples

# Whisper costs the same for any audio up to 30 s, so short clips share a pass.
_WINDOW_SAMPLES = 28 * SAMPLE_RATE_HZ
# Text that compresses better than this is a phrase stuck in a loop.
_MAX_COMPRESSION_RATIO = 2.4
_MAX_HINTS = 40
# A word that follows a pause is stamped from the pause's start, so its end is the surer clue.
_ANCHOR_BEFORE_END_SECONDS = 0.1


@functools.lru_cache(maxsize=1)
def load_whisper(folder: Path) -> Any:
    from faster_whisper import WhisperModel

    # Without its tokenizer the library would fetch one.
    for name in ("model.bin", "tokenizer.json"):
        if not (folder / name).is_file():
            raise FileError(folder, "not a faster-whisper model: it has no %(file)s", file=name)
    try:
        return WhisperModel(
            str(folder), "cpu", compute_type="int8", cpu_threads=1, local_files_only=True
        )
    except Exception as error:  # The tokenizer's errors have no class of their own.
        raise FileError(folder, "not a faster-whisper model (%(reason)s)", reason=error) from error


class WhisperEngine:
    def __init__(
        self, folder: Path, version: str, language_code: str, vocabulary: Sequence[str] = ()
    ) -> None:
        self.version, self._model, self._language_code = (
            version,
            load_whisper(folder),
            language_code,
        )
        self._hints = ", ".join(vocabulary[:_MAX_HINTS])

    def transcribe(self, clips: Sequence[Samples], before: str = "") -> Iterator[Sequence[Word]]:
        window: list[Samples] = []
        for clip in clips:
            if window and sum(map(len, window)) + len(clip) > _WINDOW_SAMPLES:
                yield from self._one_pass(window, before)
                window, before = [], ""
            window.append(clip)
        if window:
            yield from self._one_pass(window, before)

    def _one_pass(self, clips: Sequence[Samples], before: str) -> list[list[Word]]:
        passages, _ = self._model.transcribe(
            np.concatenate(clips),
            language=self._language_code,
            initial_prompt=before or None,
            hotwords=self._hints or None,
            word_timestamps=True,
            condition_on_previous_text=False,
            temperature=(0.0, 0.4),
            compression_ratio_threshold=_MAX_COMPRESSION_RATIO,
        )
        edges = np.cumsum([0, *map(len, clips)]) / SAMPLE_RATE_HZ
        found: list[list[Word]] = [[] for _ in clips]
        for passage in passages:
            for word in (
                passage.words if passage.compression_ratio <= _MAX_COMPRESSION_RATIO else ()
            ):
                anchor = max(word.end - _ANCHOR_BEFORE_END_SECONDS, word.start)
                index = int(np.searchsorted(edges[1:-1], anchor))
                times = np.clip([word.start, word.end], *edges[index : index + 2]) - edges[index]
                start, end = times.round(3).tolist()
                _add(found[index], word.word, start, end, float(word.probability))
        return found


def _add(words: list[Word], text: str, start: float, end: float, probability: float) -> None:
    """Our words are what lies between spaces, and Whisper cuts "7,50" and "a-b" in pieces."""
    if words and not text.startswith(" "):
        last = words.pop()
        text, start, probability = (
            last.text + text,
            last.start_seconds,
            min(probability, last.confidence),
        )
    words += (Word(token, start, end, round(probability, 3)) for token in text.split())
