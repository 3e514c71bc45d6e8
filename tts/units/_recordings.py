"""Keeps a voice's audio as Opus, decoded a stretch at a time, so that loading costs nothing."""

import itertools
from collections.abc import Iterable

import av
import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import Samples
from tts.units._inventory import VOICE_RATE_HZ, Inventory

PACKET_SAMPLES = VOICE_RATE_HZ // 50
_BITS_PER_SECOND = 40_000
_DELAY_SAMPLES = VOICE_RATE_HZ // 400
# A decoder that starts in mid-stream needs this many packets to settle.
_WARM_UP_PACKETS = 6
_DECODED_RATE_HZ = 48_000


def pack_recordings(recordings: Iterable[Samples]) -> tuple[NDArray[np.uint8], NDArray[np.int32]]:
    """Encodes the recordings end to end, and returns the packets and where each starts."""
    encoder = av.CodecContext.create("libopus", "w")
    assert isinstance(encoder, av.AudioCodecContext)
    encoder.sample_rate, encoder.layout, encoder.format = VOICE_RATE_HZ, "mono", "flt"
    encoder.bit_rate = _BITS_PER_SECOND
    # Low delay rules out Opus's speech mode, whose packets depend on a long past.
    encoder.options = {"application": "lowdelay"}
    packets: list[bytes] = []
    for samples in recordings:
        frame = av.AudioFrame.from_ndarray(samples[None], format="flt", layout="mono")
        frame.sample_rate = VOICE_RATE_HZ
        packets += map(bytes, encoder.encode(frame))
    packets += map(bytes, encoder.encode(None))
    starts = np.cumsum([0, *map(len, packets)], dtype=np.int32)
    return np.frombuffer(b"".join(packets), np.uint8), starts


class RecordingReader:
    """Decodes any stretch of a voice's audio. Each thread needs its own."""

    def __init__(self, inventory: Inventory) -> None:
        self._packets, self._starts = inventory.packets, inventory.packet_starts
        decoder = av.CodecContext.create("opus", "r")
        assert isinstance(decoder, av.AudioCodecContext)
        decoder.layout = "mono"
        self._decoder = decoder

    def read(self, start: int, end: int) -> Samples:
        """Returns those samples, with silence for any outside the recordings."""
        first = max(start // PACKET_SAMPLES - _WARM_UP_PACKETS, 0)
        last = (end + _DELAY_SAMPLES) // PACKET_SAMPLES
        self._decoder.flush_buffers()
        decoded = [
            frame.to_ndarray()[0]
            for begin, stop in itertools.pairwise(self._starts[first : last + 2].tolist())
            for frame in self._decoder.decode(av.Packet(self._packets[begin:stop].tobytes()))
        ]
        # Nothing above half our rate was encoded, so dropping samples aliases nothing.
        samples = np.concatenate(decoded)[:: _DECODED_RATE_HZ // VOICE_RATE_HZ]
        length, offset = end - start, start + _DELAY_SAMPLES - first * PACKET_SAMPLES
        return np.pad(samples, length)[length + offset : 2 * length + offset]
