"""Videos for tests, with known changes."""

import functools
import io
from fractions import Fraction

import av
import numpy as np
from scipy.ndimage import zoom


def pan(seed, count, speed_px=1, size=(160, 90)):
    """A camera moving across blotches of colour."""
    width, height = size
    knots = np.random.default_rng(seed).uniform(20, 220, (8, 14 + count * speed_px // 10, 3))
    scene = zoom(knots, (height / 8, width / 14, 1), order=1)
    return [scene[:, n * speed_px :][:, :width] for n in range(count)]


def joined(old, new, kind, count):
    """Their last and first `count` frames make the change."""
    middle = []
    for n, (first, second) in enumerate(zip(old[len(old) - count :], new, strict=False)):
        share = (n + 1) / (count + 1)
        if kind == "fade":
            middle.append(first * max(1 - 2 * share, 0) + second * max(2 * share - 1, 0))
        else:
            is_uncovered = (np.arange(first.shape[1]) < share * first.shape[1])[:, None]
            weight = is_uncovered if kind == "wipe" else share
            middle.append(first * (1.0 - weight) + second * weight)
    return [*old[: len(old) - count], *middle, *new[count:]]


def encoded_video(frames, container="mp4", codec="libx264", times=None, sound=None, rotation=0):
    """At 25 frames a second, unless `times` has each one's. `sound` is at 16 kHz."""
    content, tick = io.BytesIO(), Fraction(1, 25 if times is None else 1000)
    with av.open(content, "w", format=container) as output:
        height, width, _ = frames[0].shape
        picture = output.add_stream(codec, 25, width=width, height=height, time_base=tick)
        if rotation:
            picture.set_display_rotation(rotation)
        voice = sound is not None and output.add_stream("aac", 16_000, layout="mono")
        for number, pixels in enumerate(frames):
            frame = av.VideoFrame.from_ndarray(np.clip(pixels, 0, 255).astype(np.uint8))
            frame.pts, frame.time_base = (
                number if times is None else round(times[number] * 1000),
                tick,
            )
            output.mux(picture.encode(frame))
            if voice and len(block := sound[number * 640 :][:640]):
                heard = av.AudioFrame.from_ndarray(np.float32(block)[None], "fltp", "mono")
                heard.sample_rate, heard.pts = 16_000, number * 640
                output.mux(voice.encode(heard))
        output.mux([*picture.encode(), *(voice.encode() if voice else ())])
    return content.getvalue()


def three_shot_frames():
    """A cut at frame 50, and a dissolve from 100 to 119."""
    return joined([*pan(1, 50), *pan(2, 70)], pan(3, 80), "dissolve", 20)


@functools.cache
def three_shots():
    return encoded_video(three_shot_frames())
