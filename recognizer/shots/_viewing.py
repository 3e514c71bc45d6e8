"""Makes what a person needs to look at a video: stills, and a copy that browsers can play."""

import contextlib
import io
from collections.abc import Callable
from fractions import Fraction
from typing import IO

import av
import numpy as np
from av.video.reformatter import VideoReformatter
from PIL import Image

from recognizer.shots._video import Resizer, VideoTrack
from recognizer.speech.audio import Samples, SoundTrack

STILL_SIDE_PX = 240
PROXY_SIDE_PX = 854
# For each container that every browser plays: its type, and the codecs that they all play in it.
_PLAYABLE = {
    "mp4": ("video/mp4", {"h264", "aac", "mp3"}),
    "webm": ("video/webm", {"vp8", "vp9", "opus", "vorbis"}),
}
_TICKS_PER_SECOND = 90_000
_SOUND_RATE_HZ = 44_100
# Browsers disagree on where a file starts, if its clock starts later than this.
_LATEST_START_SECONDS = 0.05
_CLOCK_SLACK_SECONDS = 1e-3
_BLANK_STILL_SIZE_PX = (16, 9)
_JPEG_QUALITY = 80


def playable_type(track: VideoTrack) -> str:
    """Returns the video's media type if every browser can play it, and otherwise ""."""
    with track.opened() as (container, stream):
        streams = [stream, *container.streams.audio[:1]]
        codecs = {
            each.codec_context and each.codec_context.codec.canonical_name for each in streams
        }
        is_plain = stream.codec_context.pix_fmt in ("yuv420p", "yuvj420p")
        fitting = (
            kind
            for name, (kind, known) in _PLAYABLE.items()
            if name in container.format.name and codecs <= known
        )
        starts_on_time = abs(track.sound_start_seconds) < _LATEST_START_SECONDS
        return next(fitting, "") if is_plain and starts_on_time else ""


def still_jpeg(track: VideoTrack, seconds: float) -> bytes:
    """Returns a small JPEG of the frame on show then, or of the last readable one before."""
    picture = Image.new("RGB", _BLANK_STILL_SIZE_PX)
    wanted = seconds + track.origin_seconds + _CLOCK_SLACK_SECONDS
    with track.opened() as (container, stream):
        shown = None
        with contextlib.suppress(av.FFmpegError):
            container.seek(max(round(wanted * av.time_base), 0))
            for frame in container.decode(stream):
                if shown and (frame.time is None or frame.time > wanted):
                    break
                shown = frame
        if shown:
            size = _fitted(shown, stream.sample_aspect_ratio, STILL_SIDE_PX)
            picture = Image.fromarray(Resizer()(shown, *size)).rotate(shown.rotation, expand=True)
    picture.save(jpeg := io.BytesIO(), "JPEG", quality=_JPEG_QUALITY)
    return jpeg.getvalue()


def write_proxy(
    track: VideoTrack,
    sound: SoundTrack | None,
    output: IO[bytes],
    progress: Callable[[float], None],
) -> None:
    """Writes a copy that every browser plays: H.264 and AAC in MP4.

    It is upright and of one size throughout, and every frame keeps its own time.
    """
    with track.opened() as (_, stream):
        pixel_shape = stream.sample_aspect_ratio
    blocks = (block for block in (sound.blocks(_SOUND_RATE_HZ) if sound else ()) if len(block))
    with av.open(output, "w", format="mp4") as proxy:
        options = {"preset": "superfast", "crf": "27", "g": "25", "bf": "0"}
        picture = proxy.add_stream(
            "libx264", track.frame_rate, options, time_base=Fraction(1, _TICKS_PER_SECOND)
        )
        voice = proxy.add_stream("aac", _SOUND_RATE_HZ, layout="mono") if sound else None
        scaler = VideoReformatter()
        size = None
        written = round(track.sound_start_seconds * _SOUND_RATE_HZ)

        def write_sound_until(seconds: float) -> None:
            nonlocal written
            while (
                voice
                and written < seconds * _SOUND_RATE_HZ
                and (block := next(blocks, None)) is not None
            ):
                proxy.mux(voice.encode(_sound_frame(block, written)))
                written += len(block)

        for frame, seconds in track.frames():
            if not size:
                size, turns = _fitted(frame, pixel_shape, PROXY_SIDE_PX), round(frame.rotation / 90)
                picture.width, picture.height = size[:: -1 if turns % 2 else 1]
                # Players start at zero, so a late picture is on show from then.
                seconds = min(seconds, 0)
            shown = scaler.reformat(frame, *size, "rgb24" if turns else "yuv420p")
            if turns:
                shown = av.VideoFrame.from_ndarray(
                    np.ascontiguousarray(np.rot90(shown.to_ndarray(), turns), np.uint8)
                )
            shown.pts = round(seconds * _TICKS_PER_SECOND)
            shown.time_base = Fraction(1, _TICKS_PER_SECOND)
            shown.pict_type = av.video.frame.PictureType.NONE
            proxy.mux(picture.encode(shown))
            write_sound_until(seconds)
            progress(seconds / (track.declared_seconds or np.inf))
        write_sound_until(np.inf)
        proxy.mux([*picture.encode(), *(voice.encode() if voice else ())])


def _sound_frame(samples: Samples, first_sample: int) -> av.AudioFrame:
    frame = av.AudioFrame.from_ndarray(samples[None], format="fltp", layout="mono")
    frame.sample_rate = _SOUND_RATE_HZ
    frame.pts = first_sample
    frame.time_base = Fraction(1, _SOUND_RATE_HZ)
    return frame


def _fitted(frame: av.VideoFrame, pixel_shape: Fraction | None, side_px: int) -> tuple[int, int]:
    """Returns a size within `side_px`, in square pixels, and even, as H.264 needs."""
    width = frame.width * float(pixel_shape or 1)
    scale = min(side_px / max(width, frame.height), 1)
    return max(2, 2 * round(width * scale / 2)), max(2, 2 * round(frame.height * scale / 2))
