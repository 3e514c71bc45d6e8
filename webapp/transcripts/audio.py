"""A recording's prepared sound and phone index, in storage."""

import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import IO

import numpy as np
from django.core.files.base import ContentFile, File

from recognizer import FileError
from recognizer.language import get_language
from recognizer.speech import load_acoustic_model
from recognizer.speech.audio import Frames, Samples, SoundTrack
from recognizer.speech.dictation import (
    PEAKS_PER_SECOND,
    Peaks,
    chunk_spans,
    packed_scores,
    phone_scores,
    read_prepared,
    unpacked_scores,
    write_prepared,
)
from recognizer.speech.models import SCORE_SECONDS
from webapp.jobs.stages import Progress
from webapp.transcripts.models import PhoneIndex, Recording

MAX_SECONDS = 6 * 3600
# About 60 dB below full scale.
_SILENT_PEAK = 8


@dataclass(frozen=True)
class Prepared:
    """A recording's sound as mono WAV at 16 kHz, with the peaks that draw its waveform."""

    wav: IO[bytes]
    peaks: Peaks

    @classmethod
    def of(cls, blocks: Iterable[Samples], on_seconds: Callable[[float], None]) -> "Prepared":
        wav = tempfile.TemporaryFile()  # noqa: SIM115 (it lives until it is stored)
        return cls(wav, write_prepared(blocks, wav, on_seconds))

    @classmethod
    def of_media(
        cls, file: IO[bytes], name: str, recording: Recording, progress: Progress
    ) -> "Prepared":
        """Decodes a media file. Any damage is noted on `recording`, which the caller saves."""
        track = SoundTrack(file, name, MAX_SECONDS)
        expected_seconds = track.declared_seconds or MAX_SECONDS
        prepared = cls.of(track.blocks(), lambda seconds: progress(seconds / expected_seconds))
        if track.is_damaged:
            recording.notice = Recording.Notice.DAMAGED
        if not prepared.seconds:
            raise FileError(name, "its sound track is empty")
        return prepared

    @property
    def seconds(self) -> float:
        return len(self.peaks) / PEAKS_PER_SECOND

    def attach_to(self, recording: Recording) -> None:
        """Stores the sound and its peaks as a recording's files. The caller saves the row."""
        recording.seconds = self.seconds
        if self.peaks.max(initial=0) <= _SILENT_PEAK:
            recording.notice = recording.notice or Recording.Notice.SILENT
        with self.wav:
            recording.audio.save("audio", File(self.wav), save=False)
        recording.peaks.save("peaks", ContentFile(self.peaks.tobytes()), save=False)

    def store_in(self, recording: Recording, index: Iterable[PhoneIndex]) -> None:
        """Saves a new recording with this sound and that phone index."""
        self.attach_to(recording)
        recording.save()
        recording.phone_index.add(*index, bulk=False)

    def index(self, language: str) -> list[PhoneIndex]:
        """Returns the unsaved phone index of each chunk of the sound."""
        return [
            index_of(read_prepared(self.wav, *chunk), chunk[0], language)
            for chunk in chunk_spans(self.peaks)
        ]


def samples_of(recording: Recording, start_seconds: float, end_seconds: float) -> Samples:
    """Reads a stretch of a recording's sound."""
    with recording.audio.open("rb") as file:
        return read_prepared(file, start_seconds, end_seconds)


def chunks_of(recording: Recording) -> list[tuple[float, float]]:
    """Returns the start and end, in seconds, of each chunk that a worker takes."""
    with recording.peaks.open("rb") as file:
        return chunk_spans(np.frombuffer(file.read(), np.uint8))


def index_of(samples: Samples, start_seconds: float, language: str) -> PhoneIndex:
    """Returns the unsaved phone index of a stretch of sound that begins at that time."""
    model = load_acoustic_model()
    scores = packed_scores(phone_scores(samples, model, get_language(language)))
    return PhoneIndex(start_seconds=start_seconds, scores=scores, model_version=model.version)


def joined_scores(index: Iterable[PhoneIndex], seconds: float, language_code: str) -> Frames:
    """Returns a whole recording's phone scores. A frame between two stretches is a blank."""
    language = get_language(language_code)
    scores = np.full(
        (round(seconds / SCORE_SECONDS) + 2, len(language.allophones) + 2), -10, np.float32
    )
    scores[:, [0, -1]] = 0
    for row in index:
        stretch = unpacked_scores(bytes(row.scores), language)
        first = round(row.start_seconds / SCORE_SECONDS)
        scores[first : first + len(stretch)] = stretch
    return scores
