"""Resamples and encodes audio. Samples are mono float32, between -1 and 1."""

import contextlib
import io
import wave
from collections.abc import Callable, Iterable, Iterator

import av
import numpy as np
import soxr
from numpy.typing import NDArray

Samples = NDArray[np.float32]

SAMPLE_RATE_HZ = 16_000
# For each format: FFmpeg's container and codec.
ENCODINGS = {
    "mp3": ("mp3", "libmp3lame"),
    "opus": ("ogg", "libopus"),
    "aac": ("adts", "aac"),
    "flac": ("flac", "flac"),
    "wav": ("wav", "pcm_s16le"),
    "pcm": ("s16le", "pcm_s16le"),
}
_BITS_PER_SECOND = 64_000
_PROMPT_MUXING = {"flush_packets": "1"}


def resample(samples: Samples, from_hz: int, to_hz: int) -> Samples:
    """Returns the same sound at another sample rate."""
    return np.asarray(soxr.resample(samples, from_hz, to_hz), np.float32)


def to_pcm16(samples: Samples) -> bytes:
    """Returns the samples as little-endian 16-bit integers, clipping any that are too loud."""
    return bytes(np.round(np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes())


def from_pcm16(pcm: bytes) -> Samples:
    """Reads samples from little-endian 16-bit integers."""
    return np.frombuffer(pcm, "<i2").astype(np.float32) / np.float32(32768)


def to_wav(samples: Samples, rate_hz: int) -> bytes:
    """Returns the content of a 16-bit mono WAV file."""
    content = io.BytesIO()
    with wave.open(content, "wb") as wav:
        wav.setparams((1, 2, rate_hz, 0, "NONE", ""))
        wav.writeframes(to_pcm16(samples))
    return content.getvalue()


def encode_audio(
    samples: Samples, rate_hz: int, encoding: str, bits_per_second: int = _BITS_PER_SECOND
) -> bytes:
    """Returns the content of a mono audio file in one of the `ENCODINGS`."""
    content = io.BytesIO()
    with _encoder(content, rate_hz, encoding, bits_per_second, {}) as write:
        write(samples)
    return content.getvalue()


def encode_stream(pieces: Iterable[Samples], rate_hz: int, encoding: str) -> Iterator[bytes]:
    """Yields a mono audio file as its sound arrives, in chunks of which none is empty.

    Its header cannot give its length, since that is written first.
    """
    pipe = _Pipe()
    with _encoder(pipe, rate_hz, encoding, _BITS_PER_SECOND, _PROMPT_MUXING) as write:
        for samples in filter(len, pieces):
            write(samples)
            yield from pipe.emptied()
    yield from pipe.emptied()


class _Pipe:
    """Collects what FFmpeg writes. It cannot seek, so FFmpeg never goes back to a header."""

    def __init__(self) -> None:
        self._written = bytearray()

    def write(self, data: bytes) -> None:
        self._written += data

    def emptied(self) -> list[bytes]:
        chunk, self._written = bytes(self._written), bytearray()
        return [chunk] if chunk else []


@contextlib.contextmanager
def _encoder(
    output: io.BytesIO | _Pipe,
    rate_hz: int,
    encoding: str,
    bits_per_second: int,
    options: dict[str, str],
) -> Iterator[Callable[[Samples], None]]:
    container_name, codec = ENCODINGS[encoding]
    with av.open(output, "w", format=container_name, container_options=options) as container:
        stream = container.add_stream(codec, rate=rate_hz, layout="mono")
        assert isinstance(stream, av.AudioStream)
        stream.bit_rate = bits_per_second
        yield lambda samples: container.mux(stream.encode(_frame(samples, rate_hz)))
        container.mux(stream.encode(None))


def at_speed(samples: Samples, rate_hz: int, speed: float) -> Samples:
    """Returns the sound faster or slower, at the same pitch. `speed` is from 0.25 to 4."""
    graph = av.filter.Graph()
    # In two steps, because one goes no lower than a half.
    steps = [graph.add("atempo", f"{speed**0.5:f}") for _ in range(2)]
    source = graph.add_abuffer(sample_rate=rate_hz, format="flt", layout="mono")
    graph.link_nodes(source, *steps, graph.add("abuffersink")).configure()
    graph.push(_frame(samples, rate_hz))
    graph.push(None)
    pieces = [samples[:0]]
    with contextlib.suppress(av.EOFError):
        while True:
            pieces.append(graph.pull().to_ndarray()[0])
    return np.concatenate(pieces)


def _frame(samples: Samples, rate_hz: int) -> av.AudioFrame:
    frame = av.AudioFrame.from_ndarray(samples[None], format="flt", layout="mono")
    frame.sample_rate = rate_hz
    return frame
