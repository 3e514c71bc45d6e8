"""A recording's prepared sound and phone index, in storage."""

import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import IO

import numpy as np
import soxr
from django.core.files.base import ContentFile, File

from recognizer import FileError
from recognizer.language import get_language
from recognizer.speech import load_acoustic_model
from recognizer.speech.audio import SAMPLE_RATE_HZ, Frames, Samples, SoundTrack, from_pcm16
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
from webapp.core.storage import replace_file
from webapp.jobs.stages import Progress
from webapp.transcripts.models import Dictation, PhoneIndex, Recording

MAX_SECONDS = 6 * 3600
# About 60 dB below full scale.
_SILENT_PEAK = 8
_BLOCK_SECONDS = 60
_PIECES_IN_A_QUERY = 20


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
            replace_file(recording.audio, File(self.wav))
        replace_file(recording.peaks, ContentFile(self.peaks.tobytes()))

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
    """Reads a stretch of a recording's sound, also while it is being dictated."""
    if end_seconds > recording.seconds and (dictation := unfiled_dictation(recording)):
        blocks = dictated_blocks(dictation, start_seconds, end_seconds)
        return np.concatenate([np.zeros(0, np.float32), *blocks])
    with recording.audio.open("rb") as file:
        return read_prepared(file, start_seconds, end_seconds)


def unfiled_dictation(recording: Recording) -> Dictation | None:
    """Returns the recording's dictation, if that has sound which the recording's file lacks."""
    dictations = Dictation.objects.filter(recording=recording, pieces__isnull=False)
    return dictations.select_related("recording").first()


def dictated_blocks(
    dictation: Dictation, start_seconds: float, end_seconds: float
) -> Iterator[Samples]:
    """Yields a stretch of a dictation: what its recording's file has of it, and then the rest."""
    rate_hz = dictation.rate_hz
    first, end = round(start_seconds * rate_hz), round(end_seconds * rate_hz)
    filed_count = dictation.pieces.values_list("first_sample", flat=True).first()
    filed_seconds = (end if filed_count is None else min(filed_count, end)) / rate_hz
    if start_seconds < filed_seconds:
        with dictation.recording.audio.open("rb") as file:
            for start in np.arange(start_seconds, filed_seconds, _BLOCK_SECONDS).tolist():
                yield read_prepared(file, start, min(start + _BLOCK_SECONDS, filed_seconds))
    resampler = soxr.ResampleStream(rate_hz, SAMPLE_RATE_HZ, 1)
    pieces = dictation.pieces.filter(end_sample__gt=first, first_sample__lt=end)
    for piece in pieces.iterator(_PIECES_IN_A_QUERY):
        wanted = slice(max(first - piece.first_sample, 0), end - piece.first_sample)
        yield resampler.resample_chunk(from_pcm16(bytes(piece.pcm))[wanted])
    yield resampler.resample_chunk(np.zeros(0, np.float32), last=True)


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
