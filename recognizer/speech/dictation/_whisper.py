"""Whisper as a transcriber. It only writes words; the checks around it time and judge them."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from recognizer import InputError
from recognizer.speech._transcriber import NO_HINTS, Ability, Hints, Transcriber
from recognizer.speech._transcript import Transcript, Word
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.checking import WINDOWS_AT_ONCE, CheckedTranscriber
from recognizer.speech.dictation._corrections import spread
from recognizer.speech.dictation._whisper_model import (
    WINDOW_SAMPLES,
    WhisperModel,
    WrittenWord,
    load_whisper,
)
from recognizer.speech.models import in_blocks


class WhisperTranscriber(CheckedTranscriber):
    """Transcribes with the Whisper in a folder, in any language that it knows."""

    def __init__(self, folder: Path, version: str, language_code: str) -> None:
        if not (model := load_whisper(folder)).knows(language_code):
            raise InputError(f"{version} does not know the language {language_code!r}.")
        engine = _Unchecked(model, version, language_code)
        if "turbo" in version:
            # It was trained without translations, and answers in the language that it hears.
            engine.abilities -= {Ability.TRANSLATION}
        super().__init__(engine, language_code)


@dataclass(eq=False)
class _Unchecked:
    """Whisper alone, which hears each clip in a pass of its own and shares out its time."""

    model: WhisperModel
    version: str
    language_code: str
    task: str = "transcribe"
    abilities: frozenset[Ability] = frozenset(
        {Ability.WINDOWS, Ability.TRANSLATION, Ability.IDENTIFICATION, Ability.TURNS}
    )

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterator[Transcript]:
        blocks = [in_blocks(clip, WINDOW_SAMPLES) for clip in clips]
        heard = self._written(list(itertools.chain(*blocks)), hints)
        for clip, windows in zip(clips, blocks, strict=True):
            written = list(itertools.chain(*itertools.islice(heard, len(windows))))
            if self.task == "translate":
                # Only the checks can tell which variants are words.
                written = [word._replace(variants=()) for word in written]
            yield Transcript(_timed(written, clip))

    def transcribe_turn(
        self, clip: Samples, hints: Hints, other_languages: Mapping[str, float]
    ) -> Transcript:
        known = {code: odds for code, odds in other_languages.items() if self.model.knows(code)}
        code, written = self.model.written_turn(clip, {self.language_code: 0.0} | known, hints)
        return Transcript(_timed(written, clip), language=code if code in known else "")

    def to_english(self) -> Transcriber:
        return replace(self, task="translate", abilities=frozenset())

    def language_chances(self, clip: Samples) -> dict[str, float]:
        return self.model.language_chances(clip)

    def _written(self, windows: list[Samples], hints: Hints) -> Iterator[list[WrittenWord]]:
        while windows:
            # Windows that are written together share a prompt, and `before` is only the first's.
            count = 1 if hints.before else WINDOWS_AT_ONCE
            yield from self.model.written(windows[:count], self.language_code, self.task, hints)
            windows, hints = windows[count:], replace(hints, before="")


def _timed(written: Sequence[WrittenWord], clip: Samples) -> tuple[Word, ...]:
    times = spread([word.text for word in written], 0, len(clip) / SAMPLE_RATE_HZ)
    return tuple(
        Word(text, at.start_seconds, at.end_seconds, round(chance, 4), variants)
        for (text, chance, variants), at in zip(written, times, strict=True)
    )
