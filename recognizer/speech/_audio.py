"""Reading, resampling and writing audio. Samples are mono float32 between -1 and 1."""

import io
import struct
import wave
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import av
import numpy as np
import soxr
from numpy.typing import NDArray

from recognizer._errors import InputError

Samples = NDArray[np.float32]

SAMPLE_RATE_HZ = 16_000
MAX_FILE_SECONDS = 3600


def read_audio(
    source: Path | str | bytes,
    rate_hz: int = SAMPLE_RATE_HZ,
    *,
    max_seconds: float = MAX_FILE_SECONDS,
) -> Samples:
    """Decode the first sound track of any common audio or video file, or of its content."""
    name = "audio" if isinstance(source, bytes) else str(source)
    blocks = [np.zeros(0, np.float32)]
    length = 0
    try:
        # FFmpeg is handed an open file, so that a name is never taken for a URL.
        with io.BytesIO(source) if isinstance(source, bytes) else open(source, "rb") as file:
            for block in _resampled(_decoded(file, name), rate_hz):
                blocks.append(block)
                length += len(block)
                if length > max_seconds * rate_hz:
                    raise InputError(f"{name}: longer than the limit of {max_seconds:g} seconds")
    except av.FFmpegError as error:
        raise InputError(f"{name}: not audio that can be read ({error.strerror})") from error
    except OSError as error:
        raise InputError(f"{name}: cannot be read ({error.strerror})") from error
    return np.concatenate(blocks)


def _decoded(file: BinaryIO, name: str) -> Iterator[tuple[Samples, int]]:
    """Yield mono blocks, each with its rate."""
    signature = file.read(4)
    file.seek(0)
    if not signature:
        raise InputError(f"{name}: the file is empty")
    if signature == b"RIFX":
        yield _decoded_rifx(file, name)
        return
    # No protocols: a playlist must not make FFmpeg open other files or addresses.
    with av.open(file, "r", options={"protocol_whitelist": "none"}) as container:
        if not container.streams.audio:
            raise InputError(f"{name}: has no sound track")
        to_float = av.AudioResampler(format="fltp")
        for frame in container.decode(audio=0):
            for planar in to_float.resample(frame):
                yield planar.to_ndarray().mean(axis=0, dtype=np.float32), planar.sample_rate


def _decoded_rifx(file: BinaryIO, name: str) -> tuple[Samples, int]:
    """Big-endian WAV, which FFmpeg reads as noise."""
    from scipy.io import wavfile

    try:
        rate_hz, stored = wavfile.read(file)
    except (ValueError, ArithmeticError, EOFError, UnboundLocalError, struct.error) as error:
        raise InputError(f"{name}: not audio that can be read ({error})") from error
    samples = stored.astype(np.float32)
    if stored.dtype.kind != "f":
        samples = samples / 2 ** (8 * stored.dtype.itemsize - 1) - (stored.dtype.kind == "u")
    return samples.reshape(len(samples), -1).mean(axis=1), rate_hz


def _resampled(blocks: Iterator[tuple[Samples, int]], rate_hz: int) -> Iterator[Samples]:
    resampler = None
    for block, source_rate_hz in blocks:
        resampler = resampler or soxr.ResampleStream(source_rate_hz, rate_hz, 1)
        # Floating-point files may hold anything.
        yield resampler.resample_chunk(np.clip(np.nan_to_num(block), -1, 1))
    if resampler:
        yield resampler.resample_chunk(np.zeros(0, np.float32), last=True)


def resample(samples: Samples, from_hz: int, to_hz: int) -> Samples:
    return np.asarray(soxr.resample(samples, from_hz, to_hz), np.float32)


def to_pcm16(samples: Samples) -> bytes:
    return bytes(np.round(np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes())


def from_pcm16(pcm: bytes) -> Samples:
    return np.frombuffer(pcm, "<i2").astype(np.float32) / np.float32(32768)


def to_wav(samples: Samples, rate_hz: int) -> bytes:
    content = io.BytesIO()
    with wave.open(content, "wb") as wav:
        wav.setparams((1, 2, rate_hz, 0, "NONE", ""))
        wav.writeframes(to_pcm16(samples))
    return content.getvalue()


def to_opus(samples: Samples, rate_hz: int, bits_per_second: int) -> bytes:
    content = io.BytesIO()
    with av.open(content, "w", format="ogg") as container:
        stream = container.add_stream("libopus", rate=rate_hz, layout="mono")
        stream.bit_rate = bits_per_second
        frame = av.AudioFrame.from_ndarray(samples[None], format="flt", layout="mono")
        frame.sample_rate = rate_hz
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return content.getvalue()
