"""Whisper, through faster-whisper, from a folder. It never downloads anything."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from recognizer import FileError
from recognizer.speech._transcriber import (
    NO_HINTS,
    Ability,
    Hints,
    IdentifyingTranscriber,
    Transcriber,
    TranslatingTranscriber,
)
from recognizer.speech._transcript import Transcript, Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.dictation._corrections import spread

# Whisper costs the same for any audio up to 30 s, so short clips share a pass.
_WINDOW_SAMPLES = 28 * SAMPLE_RATE_HZ
# Text that compresses better than this is a phrase stuck in a loop.
_MAX_COMPRESSION_RATIO = 2.4
_MAX_HINTS = 40
# A word that follows a pause is stamped from the pause's start, so its end is the surer clue.
_ANCHOR_BEFORE_END_SECONDS = 0.1


@functools.lru_cache(maxsize=1)
def load_whisper(folder: Path) -> Any:
    """Load the faster-whisper model in a folder, to run on one core."""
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


class WhisperTranscriber(TranslatingTranscriber, IdentifyingTranscriber):
    """Transcribes with the faster-whisper model in a folder, in any language that it knows."""

    abilities = frozenset({Ability.TRANSLATION, Ability.IDENTIFICATION})

    def __init__(self, folder: Path, version: str, language_code: str) -> None:
        self.version = version
        self._model = load_whisper(folder)
        self._language_code = language_code

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterator[Transcript]:
        window: list[Samples] = []
        for clip in clips:
            if window and sum(map(len, window)) + len(clip) > _WINDOW_SAMPLES:
                yield from self._one_pass(window, hints)
                window, hints = [], replace(hints, before="")
            window.append(clip)
        if window:
            yield from self._one_pass(window, hints)

    def to_english(self) -> Transcriber:
        return _Translator(self._model, self.version, self._language_code)

    def language_chances(self, clip: Samples) -> dict[str, float]:
        return dict(self._model.detect_language(clip)[2])

    def _one_pass(self, clips: Sequence[Samples], hints: Hints) -> list[Transcript]:
        passages, _ = self._model.transcribe(
            np.concatenate(clips),
            language=self._language_code,
            initial_prompt=hints.before or None,
            hotwords=", ".join(hints.vocabulary[:_MAX_HINTS]) or None,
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
        return [Transcript(tuple(words)) for words in found]


class _Translator(Transcriber):
    """Translates each clip in a pass of its own, since English words cannot be traced to a clip."""

    def __init__(self, model: Any, version: str, language_code: str) -> None:
        self.version = version
        self._model = model
        self._language_code = language_code

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterator[Transcript]:
        for clip in clips:
            passages, _ = self._model.transcribe(
                clip, self._language_code, "translate", temperature=0, without_timestamps=True
            )
            tokens = " ".join(passage.text for passage in passages).split()
            words = spread(tokens, 0, len(clip) / SAMPLE_RATE_HZ)
            yield Transcript(tuple(replace(word, is_typed=False) for word in words))


def _add(words: list[Word], text: str, start: float, end: float, probability: float) -> None:
    """Add a word, or join a piece to the last one: Whisper cuts "7,50" and "a-b" in pieces."""
    if words and not text.startswith(" "):
        last = words.pop()
        text, start, probability = (
            last.text + text,
            last.start_seconds,
            min(probability, last.confidence),
        )
    words += (Word(token, start, end, round(probability, 3)) for token in text.split())
