"""Reads a video's picture and sound in one pass, whatever its name says it is."""

import contextlib
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import IO

import av
import numpy as np
from av.video.reformatter import VideoReformatter
from numpy.typing import NDArray

from recognizer import FileError
from recognizer.speech.audio import (
    MAX_BROADCAST_STEP_SECONDS,
    check_length,
    is_broadcast,
    is_cut_short,
    is_shorter_than_declared,
    main_sound,
    not_media_error,
    open_container,
    undecodable_error,
)

MAX_VIDEO_SECONDS = 6 * 3600
MAX_FRAMES = 1_500_000
MAX_PIXELS = 8192 * 4320
_MAX_BAD_PACKETS = 200
# A shorter one is a stamp out of order or repeated, as in many AVI files.
_MIN_STEP_SECONDS = 1e-4
_DEFAULT_FRAMES_PER_SECOND = Fraction(25)

#: Takes a frame of sound, and when it starts.
Listener = Callable[[av.AudioFrame, float], None]


class VideoTrack:
    """The picture of a video file, which is decoded on demand.

    Making one reads only the header, and raises `FileError` if that shows the file to be unusable.
    """

    def __init__(self, file: IO[bytes], name: str) -> None:
        self._file, self.name = file, name
        if error := not_media_error(file, name):
            raise error
        with self.opened() as (container, stream):
            decoder, sound = stream.codec_context, main_sound(container)
            if decoder.width * decoder.height > MAX_PIXELS:
                raise FileError(name, "its picture is larger than the limit of 8K")
            self.has_sound = bool(sound and sound.codec_context)
            self.frame_rate = (
                stream.guessed_rate or stream.average_rate or _DEFAULT_FRAMES_PER_SECOND
            )
            self._is_broadcast = is_broadcast(container)
            start_seconds = (container.start_time or 0) / av.time_base
            #: A broadcast stream's clock starts anywhere, so its times count from its own start.
            self.origin_seconds = start_seconds if self._is_broadcast else 0.0
            #: When the sound that `read_audio` gives starts.
            self.sound_start_seconds = start_seconds - self.origin_seconds
            self._own_seconds = (
                float(stream.duration * stream.time_base)
                if stream.duration and stream.time_base
                else 0.0
            )
            self.declared_seconds = self._own_seconds or (container.duration or 0) / av.time_base
        if not self._is_broadcast:
            check_length(self.declared_seconds, MAX_VIDEO_SECONDS, name)
        self._bad_packets, self._decoded_seconds = 0, 0.0

    @property
    def is_damaged(self) -> bool:
        """Tells whether part of the picture is missing. It is known only after decoding."""
        # A broadcast's declared length includes the jumps of its clock.
        is_missing = not self._is_broadcast and is_shorter_than_declared(
            self._decoded_seconds, self._own_seconds
        )
        return is_missing or self._bad_packets > 0 or is_cut_short(self._file)

    @contextlib.contextmanager
    def opened(self) -> Iterator[tuple[av.container.InputContainer, av.VideoStream]]:
        """Opens the file afresh, and gives its container and its first video stream."""
        with open_container(self._file, self.name) as container:
            # A record's cover is no video.
            streams = [
                s
                for s in container.streams.video
                if not s.disposition & av.stream.Disposition.attached_pic
            ]
            if not streams:
                raise FileError(self.name, "has only sound, and no picture")
            if not streams[0].codec_context:
                raise undecodable_error(self._file, self.name, "unknown codec")
            yield container, streams[0]

    def frames(self, listener: Listener | None = None) -> Iterator[tuple[av.VideoFrame, float]]:
        """Yields each frame with its presentation time, which always moves forward.

        The sound, if there is any, goes to `listener` on the way.
        """
        self._bad_packets, count, first, last, splices = 0, 0, 0.0, 0.0, 0.0
        usual_step = float(1 / self.frame_rate)
        for frame in self._decoded(wants_sound=bool(listener) and self.has_sound):
            stamp = None if frame.time is None else frame.time - self.origin_seconds + splices
            if isinstance(frame, av.AudioFrame):
                assert listener
                listener(frame, last if stamp is None else stamp)
                continue
            if stamp is None or (count and stamp < last + _MIN_STEP_SECONDS):
                seconds = last + usual_step * bool(count)
            else:
                seconds = stamp
            may_be_spliced = count and self._is_broadcast
            if (
                may_be_spliced
                and stamp is not None
                and abs(stamp - last) > MAX_BROADCAST_STEP_SECONDS
            ):
                seconds = last + usual_step
                splices += seconds - stamp
            if not count:
                first = seconds
            last = seconds
            count += 1
            shown = (
                float(frame.duration * frame.time_base) if frame.duration and frame.time_base else 0
            )
            self._decoded_seconds = last - first + max(shown, usual_step)
            check_length(last - first, MAX_VIDEO_SECONDS, self.name)
            if count > MAX_FRAMES:
                raise FileError(
                    self.name, "has more than the limit of %(limit)s frames", limit=MAX_FRAMES
                )
            yield frame, seconds
        if not count:
            raise undecodable_error(self._file, self.name, "no picture could be decoded")

    def _decoded(self, *, wants_sound: bool) -> Iterator[av.VideoFrame | av.AudioFrame]:
        with self.opened() as (container, stream):
            stream.thread_type = "AUTO"
            sound = [track] if wants_sound and (track := main_sound(container)) else []
            try:
                for packet in container.demux(stream, *sound):
                    is_picture = packet.stream is stream
                    self._bad_packets += is_picture and packet.is_corrupt
                    try:
                        yield from packet.decode()  # type: ignore[misc]
                    except av.FFmpegError:
                        self._bad_packets += is_picture
                    if self._bad_packets > _MAX_BAD_PACKETS:
                        return
            except av.FFmpegError:
                self._bad_packets += 1


class Resizer:
    """Shrinks frames to RGB arrays, and keeps its set-up from one frame to the next."""

    def __init__(self) -> None:
        self._shrinker, self._converter = VideoReformatter(), VideoReformatter()

    def __call__(self, frame: av.VideoFrame, width: int, height: int) -> NDArray[np.uint8]:
        """Shrinks and then converts, which is three times faster than doing both at once."""
        small = self._shrinker.reformat(
            frame, width, height, "yuv444p", interpolation="AREA", threads=1
        )
        return np.asarray(
            self._converter.reformat(small, format="rgb24", threads=1).to_ndarray(), np.uint8
        )
