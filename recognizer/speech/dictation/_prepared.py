"""A recording made ready for work: one plain WAV that anything can seek in, and its peaks."""

import itertools
import wave
from collections.abc import Callable, Iterable, Iterator
from typing import IO

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, from_pcm16, to_pcm16

PEAKS_PER_SECOND = 100
Peaks = NDArray[np.uint8]

_PEAK_SAMPLES = SAMPLE_RATE_HZ // PEAKS_PER_SECOND
_BATCH_SAMPLES = 10 * SAMPLE_RATE_HZ
_CHUNK_PEAKS = 90 * PEAKS_PER_SECOND
_CUT_WITHIN_PEAKS = 15 * PEAKS_PER_SECOND
_PAUSE_PEAKS = 40
_STRETCH_SAMPLES = 300 * SAMPLE_RATE_HZ


def write_prepared(
    blocks: Iterable[Samples], output: IO[bytes], on_seconds: Callable[[float], None]
) -> Peaks:
    """Write audio as a WAV, telling `on_seconds` how much is done, and return its peaks.

    Peaks are square roots of amplitudes, from 0 to 255, so that quiet speech still shows.
    """
    peaks = bytearray()
    with wave.open(output, "wb") as wav:
        wav.setparams((1, 2, SAMPLE_RATE_HZ, 0, "NONE", ""))

        def write(samples: Samples) -> None:
            wav.writeframesraw(to_pcm16(samples))
            highest = np.abs(samples).reshape(-1, _PEAK_SAMPLES).max(axis=1)
            peaks.extend((np.sqrt(highest.clip(0, 1)) * 255).astype(np.uint8).tobytes())
            on_seconds(len(peaks) / PEAKS_PER_SECOND)

        pending, count = [np.zeros(0, np.float32)], 0
        for block in blocks:
            pending.append(block)
            if (count := count + len(block)) >= _BATCH_SAMPLES:
                whole, rest = np.split(np.concatenate(pending), [count - count % _PEAK_SAMPLES])
                write(whole)
                pending, count = [rest], len(rest)
        write(np.pad(np.concatenate(pending), (0, -count % _PEAK_SAMPLES)))
    return np.frombuffer(peaks, np.uint8)


def read_prepared(file: IO[bytes], start_seconds: float, end_seconds: float) -> Samples:
    """Read a stretch of a WAV that `write_prepared` made."""
    file.seek(0)
    with wave.open(file, "rb") as wav:
        start = min(max(round(start_seconds * SAMPLE_RATE_HZ), 0), wav.getnframes())
        wav.setpos(start)
        return from_pcm16(wav.readframes(max(round(end_seconds * SAMPLE_RATE_HZ) - start, 0)))


def chunk_spans(peaks: Peaks) -> list[tuple[float, float]]:
    """Cut a recording, at quiet moments, into spans of about a minute and a half, in seconds."""
    cuts = [0]
    while len(peaks) - cuts[-1] > _CHUNK_PEAKS + 2 * _CUT_WITHIN_PEAKS:
        first = cuts[-1] + _CHUNK_PEAKS - _CUT_WITHIN_PEAKS
        cuts.append(first + _quietest(peaks[first : first + 2 * _CUT_WITHIN_PEAKS]))
    seconds = [cut / PEAKS_PER_SECOND for cut in (*cuts, len(peaks))]
    return list(itertools.pairwise(seconds))


def in_stretches(blocks: Iterable[Samples]) -> Iterator[Samples]:
    """Gather audio as it is decoded into stretches of up to five minutes, cut at quiet moments."""
    pending, count = [np.zeros(0, np.float32)], 0
    for block in blocks:
        pending.append(block)
        if (count := count + len(block)) > _STRETCH_SAMPLES:
            samples = np.concatenate(pending)
            first = count - 2 * _CUT_WITHIN_PEAKS * _PEAK_SAMPLES
            levels = np.abs(samples[first:]).reshape(-1, _PEAK_SAMPLES).max(axis=1)
            cut = first + _quietest(levels) * _PEAK_SAMPLES
            pending, count = [samples[cut:].copy()], count - cut
            yield samples[:cut]
    yield np.concatenate(pending)


def _quietest(levels: Peaks | Samples) -> int:
    """Return the middle of the quietest pause among some peaks."""
    return int(np.convolve(levels, np.ones(_PAUSE_PEAKS), "valid").argmin()) + _PAUSE_PEAKS // 2
