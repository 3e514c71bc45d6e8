"""Reads the sound of audio and video files, whatever their names say they are."""

import contextlib
import io
from collections.abc import Iterator
from pathlib import Path
from typing import IO

import av
import numpy as np
import soxr

from recognizer import FileError
from recognizer.speech.audio._samples import SAMPLE_RATE_HZ, Samples
from recognizer.speech.audio._signatures import is_cut_short, not_media_error, undecodable_error

MAX_FILE_SECONDS = 3600
# Encoders pad, and headers round.
_MISSING_SECONDS_TOLERATED = 0.5
_MISSING_SHARE_TOLERATED = 0.02
_MIN_GAP_SECONDS = 0.1
_MAX_SILENT_BLOCK_SECONDS = 10
_MAX_BAD_PACKETS = 200
# A length that is guessed from the bit rate can be this many times too long.
_MAX_GUESS_EXCESS = 8


def read_audio(
    source: Path | str | bytes,
    rate_hz: int = SAMPLE_RATE_HZ,
    *,
    max_seconds: float = MAX_FILE_SECONDS,
) -> Samples:
    """Decodes the first sound track of any common audio or video file, as mono samples.

    `source` is the file's path or its content. Raises `InputError` if it cannot be read, or is
    longer than `max_seconds`.
    """
    name = "audio" if isinstance(source, bytes) else str(source)
    try:
        with io.BytesIO(source) if isinstance(source, bytes) else open(source, "rb") as file:
            blocks = SoundTrack(file, name, max_seconds).blocks(rate_hz)
            return np.concatenate([np.zeros(0, np.float32), *blocks])
    except OSError as error:
        raise FileError(name, "cannot be read (%(reason)s)", reason=error.strerror) from error


class SoundTrack:
    """The first sound track of a file, which is decoded on demand.

    Making one reads only the header, and raises `FileError` if that shows the file to be unusable.
    """

    def __init__(self, file: IO[bytes], name: str, max_seconds: float) -> None:
        self._file, self._name, self._max_seconds = file, name, max_seconds
        #: As the header has it, or 0.
        self.declared_seconds = 0.0
        self.decoded_seconds = 0.0
        self._has_bad_packets = False
        with self._container() as container:
            if not container.streams.audio:
                raise not_media_error(file, name) or FileError(name, "has no sound track")
            stream = container.streams.audio[0]
            if stream.duration and stream.time_base:
                self.declared_seconds = float(stream.duration * stream.time_base)
            else:
                self.declared_seconds = (container.duration or 0) / av.time_base
            self._is_length_guessed = container.format.name in ("mp3", "aac")
            # A video's picture may well outlast its sound.
            self._is_length_sure = not self._is_length_guessed and bool(
                stream.duration or not container.streams.video
            )
        excess = _MAX_GUESS_EXCESS if self._is_length_guessed else 1
        check_length(self.declared_seconds / excess, max_seconds, name)

    @property
    def is_damaged(self) -> bool:
        """Tells whether part of the sound is missing. It is known only after decoding."""
        is_missing = self._is_length_sure and is_shorter_than_declared(
            self.decoded_seconds, self.declared_seconds
        )
        return is_missing or self._has_bad_packets or is_cut_short(self._file)

    def blocks(self, rate_hz: int = SAMPLE_RATE_HZ) -> Iterator[Samples]:
        """Yields the sound in mono, a block at a time, so that memory stays bounded.

        The source's rate and channels may change on the way.
        """
        resampler, resampled_from_hz, nothing = None, 0, np.zeros(0, np.float32)
        self.decoded_seconds = 0.0
        for block, source_hz in self._decoded():
            if not resampler or source_hz != resampled_from_hz:
                yield resampler.resample_chunk(nothing, last=True) if resampler else nothing
                resampler, resampled_from_hz = soxr.ResampleStream(source_hz, rate_hz, 1), source_hz
            self.decoded_seconds += len(block) / source_hz
            check_length(self.decoded_seconds, self._max_seconds, self._name)
            # Floating-point files may hold anything.
            yield resampler.resample_chunk(np.clip(np.nan_to_num(block), -1, 1))
        if resampler:
            yield resampler.resample_chunk(nothing, last=True)
        elif self.is_damaged:
            raise undecodable_error(self._file, self._name, "no sound could be decoded")

    def _decoded(self) -> Iterator[tuple[Samples, int]]:
        self._file.seek(0)
        is_big_endian = self._file.read(4) == b"RIFX"
        with self._container() as container:
            stream = container.streams.audio[0]
            origin = (container.start_time or 0) / av.time_base
            for frame in self._frames(container, stream, is_big_endian=is_big_endian):
                rate_hz = frame.sample_rate
                # Silence where a video's sound starts late or drops out keeps times true to it.
                if container.streams.video and frame.time is not None:
                    while (gap := frame.time - origin - self.decoded_seconds) > _MIN_GAP_SECONDS:
                        silent_seconds = min(gap, _MAX_SILENT_BLOCK_SECONDS)
                        yield np.zeros(round(silent_seconds * rate_hz), np.float32), rate_hz
                yield mono(frame), rate_hz

    def _frames(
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
                    self._has_bad_packets, bad_packets = True, bad_packets + 1
                    if bad_packets > _MAX_BAD_PACKETS:
                        return
        except av.FFmpegError:
            self._has_bad_packets = True

    @contextlib.contextmanager
    def _container(self) -> Iterator[av.container.InputContainer]:
        with open_container(self._file, self._name) as container:
            if container.streams.audio and not container.streams.audio[0].codec_context:
                raise undecodable_error(self._file, self._name, "unknown codec")
            yield container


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


def mono(frame: av.AudioFrame) -> Samples:
    """Returns the mean of a frame's channels, from -1 to 1, whatever its sample format."""
    # PyAV's own conversion fails on eight planes or more. A resampler is slow to set up.
    if frame.format.is_planar and frame.layout.nb_channels >= 8:
        frame = av.AudioResampler(format=frame.format.packed).resample(frame)[0]
    stored = frame.to_ndarray()
    stored = stored.T if frame.format.is_planar else stored.reshape(frame.samples, -1)
    samples: Samples = stored.mean(axis=1, dtype=np.float32)
    if stored.dtype.kind == "f":
        return samples
    full_scale = np.float32(2 ** (8 * stored.dtype.itemsize - 1))
    return samples / full_scale - np.float32(stored.dtype.kind == "u")
