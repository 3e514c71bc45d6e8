"""Reads the sound of audio and video files, whatever their names say they are."""

import contextlib
import io
import itertools
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO

import av
import numpy as np
import soxr
from av.stream import Disposition

from recognizer import FileError
from recognizer.speech.audio._channels import Mixer, channels_of, in_range
from recognizer.speech.audio._repairs import Clock, full_scale_of
from recognizer.speech.audio._samples import SAMPLE_RATE_HZ, Samples
from recognizer.speech.audio._signatures import (
    are_gaps_damage,
    is_cut_short,
    not_media_error,
    undecodable_error,
)

MAX_FILE_SECONDS = 3600
#: A longer step in a broadcast stream's clock is a splice, and no pause.
MAX_BROADCAST_STEP_SECONDS = 10
# Encoders pad, and headers round.
_MISSING_SECONDS_TOLERATED = 0.5
_MISSING_SHARE_TOLERATED = 0.02
_BLOCK_SECONDS = 0.4
_MAX_BAD_PACKETS = 200
# A length that is guessed from the bit rate can be this many times too long.
_MAX_GUESS_EXCESS = 8
# These keep floating-point samples as they were given, at any scale.
_UNBOUNDED_CODECS = ("pcm_f", "wavpack")
# Where MP3 files were joined, their tags reach the decoder as if they were sound.
_MP3_TAGS = (b"ID3", b"TAG", b"APETAGEX")
_COMMENTARY = Disposition.comment | Disposition.visual_impaired


def read_audio(
    source: Path | str | bytes,
    rate_hz: int = SAMPLE_RATE_HZ,
    *,
    max_seconds: float = MAX_FILE_SECONDS,
) -> Samples:
    """Decodes the default sound track of any common audio or video file, as mono samples.

    `source` is the file's path or its content. Raises `InputError` if it cannot be read, or is
    longer than `max_seconds`.
    """
    blocks = audio_blocks(source, rate_hz, max_seconds=max_seconds)
    return np.concatenate([np.zeros(0, np.float32), *blocks])


def audio_blocks(
    source: Path | str | bytes, rate_hz: int = SAMPLE_RATE_HZ, *, max_seconds: float
) -> Iterator[Samples]:
    """Yields what `read_audio` returns, a block at a time."""
    name = "audio" if isinstance(source, bytes) else str(source)
    try:
        with io.BytesIO(source) if isinstance(source, bytes) else open(source, "rb") as file:
            yield from SoundTrack(file, name, max_seconds).blocks(rate_hz)
    except OSError as error:
        raise FileError(name, "cannot be read (%(reason)s)", reason=error.strerror) from error


class SoundTrack:
    """The default sound track of a file, which is decoded on demand.

    Making one reads only the header, and raises `FileError` if that shows the file to be unusable.
    """

    def __init__(self, file: IO[bytes], name: str, max_seconds: float) -> None:
        self._file, self._name, self._max_seconds = file, name, max_seconds
        #: As the header has it, or 0.
        self.declared_seconds = 0.0
        self.decoded_seconds = 0.0
        self._has_bad_packets = False
        self._has_gaps = False
        with open_container(file, name) as container:
            if not (stream := main_sound(container)):
                raise not_media_error(file, name) or FileError(name, "has no sound track")
            if not stream.codec_context:
                raise undecodable_error(file, name, "unknown codec")
            self._track_number = container.streams.audio.index(stream)
            self._is_unbounded = stream.codec_context.name.startswith(_UNBOUNDED_CODECS)
            self._start_seconds = (container.start_time or 0) / av.time_base
            if stream.duration and stream.time_base:
                self.declared_seconds = float(stream.duration * stream.time_base)
            else:
                self.declared_seconds = (container.duration or 0) / av.time_base
            # Ogg counts as a broadcast, but its clock counts samples, and does not jump ahead.
            may_be_spliced = is_broadcast(container) and container.format.name != "ogg"
            is_length_guessed = container.format.name in ("mp3", "aac")
            # A video's picture may well outlast its sound, and so may another track.
            is_length_its_own = bool(stream.duration) or len(container.streams) == 1
            self._is_length_sure = is_length_its_own and not (is_length_guessed or may_be_spliced)
            whole_seconds = (container.duration or 0) / av.time_base or max_seconds
        self._max_gap_seconds = MAX_BROADCAST_STEP_SECONDS if may_be_spliced else whole_seconds
        if not may_be_spliced:
            excess = _MAX_GUESS_EXCESS if is_length_guessed else 1
            check_length(self.declared_seconds / excess, max_seconds, name)

    @property
    def is_damaged(self) -> bool:
        """Tells whether part of the sound is missing. It is known only after decoding."""
        is_missing = self._is_length_sure and is_shorter_than_declared(
            self.decoded_seconds, self.declared_seconds
        )
        has_hole = self._has_gaps and are_gaps_damage(self._file)
        return is_missing or has_hole or self._has_bad_packets or is_cut_short(self._file)

    def blocks(self, rate_hz: int = SAMPLE_RATE_HZ) -> Iterator[Samples]:
        """Yields the sound in mono, a block at a time, so that memory stays bounded.

        The source's rate and channels may change on the way.
        """
        mixer = Mixer()
        return _resampled(((mixer.mono(block), hz) for block, hz in self._decoded()), rate_hz)

    def stereo_blocks(self) -> Iterator[Samples]:
        """Yields the sound as `blocks` does, but with a column for each of two channels.

        Sound with any other number of channels has its mix in both.
        """
        mixer = Mixer()

        def pair(block: Samples) -> Samples:
            return block if block.shape[1] == 2 else np.column_stack([mixer.mono(block)] * 2)

        return _resampled(((pair(block), hz) for block, hz in self._decoded()), SAMPLE_RATE_HZ, 2)

    def _decoded(self) -> Iterator[tuple[Samples, int]]:
        """Yields blocks with a column for each channel, each with its sample rate."""
        scale = full_scale_of(map(channels_of, self._frames())) if self._is_unbounded else 1
        self.decoded_seconds = 0.0
        for block, rate_hz in _gathered(self._with_silences()):
            self.decoded_seconds += len(block) / rate_hz
            check_length(self.decoded_seconds, self._max_seconds, self._name)
            yield in_range(block / np.float32(scale)), rate_hz
        if not self.decoded_seconds and self.is_damaged:
            raise undecodable_error(self._file, self._name, "no sound could be decoded")

    def _with_silences(self) -> Iterator[tuple[Samples, int]]:
        """Yields each frame's channels, after silence if the sound starts late or drops out."""
        clock = Clock(self._start_seconds, self._max_gap_seconds)
        for frame in self._frames():
            channels, rate_hz = channels_of(frame), frame.sample_rate
            missing = round(clock.silence_before(frame.time, frame.samples / rate_hz) * rate_hz)
            self._has_gaps |= missing > 0
            for done in range(0, missing, rate_hz):
                shape = min(missing - done, rate_hz), channels.shape[1]
                yield np.zeros(shape, np.float32), rate_hz
            yield channels, rate_hz

    def _frames(self) -> Iterator[av.AudioFrame]:
        self._file.seek(0)
        is_big_endian = self._file.read(4) == b"RIFX"
        with open_container(self._file, self._name) as container:
            stream = container.streams.audio[self._track_number]
            yield from self._frames_of(container, stream, is_big_endian=is_big_endian)

    def _frames_of(
        self, container: av.container.InputContainer, stream: av.AudioStream, *, is_big_endian: bool
    ) -> Iterator[av.AudioFrame]:
        decoder = stream.codec_context
        if is_big_endian and decoder.name.endswith("le"):
            # FFmpeg opens big-endian WAV with the little-endian decoder, and hears noise.
            swapped = av.CodecContext.create(decoder.name.removesuffix("le") + "be", "r")
            assert isinstance(swapped, av.AudioCodecContext)
            swapped.sample_rate = decoder.sample_rate
            swapped.layout = decoder.layout
            decoder = swapped
        bad_packets = 0
        try:
            for packet in container.demux(stream):
                try:
                    yield from decoder.decode(packet)
                except av.FFmpegError:
                    if bytes(packet).startswith(_MP3_TAGS):
                        continue
                    self._has_bad_packets, bad_packets = True, bad_packets + 1
                    if bad_packets > _MAX_BAD_PACKETS:
                        return
        except av.FFmpegError:
            self._has_bad_packets = True


def main_sound(container: av.container.InputContainer) -> av.AudioStream | None:
    """Returns the sound track that a player would choose, if the file has any."""

    def merit(stream: av.AudioStream) -> tuple[bool, ...]:
        can_be_decoded = bool(stream.codec_context and stream.codec_context.sample_rate)
        is_default = bool(stream.disposition & Disposition.default)
        return can_be_decoded, is_default, not stream.disposition & _COMMENTARY

    return max(container.streams.audio, key=merit, default=None)


def is_broadcast(container: av.container.InputContainer) -> bool:
    """Tells whether a file is a stream such as MPEG-TS, whose clock may start and jump anywhere."""
    return av.format.Flags.ts_discont in av.format.Flags(container.format.flags)


def _gathered(frames: Iterable[tuple[Samples, int]]) -> Iterator[tuple[Samples, int]]:
    """Joins frames of the same rate and channels into blocks that are long enough to mix."""
    for (rate_hz, _), alike in itertools.groupby(frames, lambda each: (each[1], each[0].shape[1])):
        pending, count = [], 0
        for channels, _ in alike:
            pending.append(channels)
            if (count := count + len(channels)) >= _BLOCK_SECONDS * rate_hz:
                yield np.concatenate(pending), rate_hz
                pending, count = [], 0
        if count:
            yield np.concatenate(pending), rate_hz


def _resampled(
    blocks: Iterable[tuple[Samples, int]], rate_hz: int, channel_count: int = 1
) -> Iterator[Samples]:
    for source_hz, alike in itertools.groupby(blocks, lambda each: each[1]):
        resampler = soxr.ResampleStream(source_hz, rate_hz, channel_count)
        for block, _ in alike:
            yield resampler.resample_chunk(block)
        yield resampler.resample_chunk(block[:0], last=True)


@contextlib.contextmanager
def open_container(file: IO[bytes], name: str) -> Iterator[av.container.InputContainer]:
    """Opens a media file from its start. Raises `FileError`, with the cause, if it cannot."""
    file.seek(0)
    # FFmpeg gets no name and no protocols, so it can neither trust an extension nor follow
    # a playlist to another file or address.
    try:
        opened = av.open(
            _Nameless(file), "r", options={"protocol_whitelist": "none"}, metadata_errors="ignore"
        )
    except (av.FFmpegError, OSError) as error:
        raise undecodable_error(file, name, error.strerror or "") from error
    with opened as container:
        yield container


def check_length(seconds: float, max_seconds: float, name: str) -> None:
    """Raises `FileError` if the file called `name` is longer than `max_seconds`."""
    if seconds > max_seconds:
        raise FileError(
            name, "longer than the limit of %(limit)s seconds", limit=f"{max_seconds:g}"
        )


def is_shorter_than_declared(decoded_seconds: float, declared_seconds: float) -> bool:
    """Tells whether more is missing from a track than padding and rounding explain."""
    missing = declared_seconds * (1 - _MISSING_SHARE_TOLERATED) - decoded_seconds
    return missing > _MISSING_SECONDS_TOLERATED


class _Nameless:
    """Wraps a file so that FFmpeg cannot see its name."""

    def __init__(self, file: IO[bytes]) -> None:
        self.read, self.tell, self._file = file.read, file.tell, file

    def seek(self, offset: int, whence: int = 0) -> int:
        try:
            self._file.seek(offset, whence)
        except (OSError, ValueError):
            return -1
        return self._file.tell()
