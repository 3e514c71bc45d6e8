"""A phone scorer that puts our phone head on the encoder of an installed Whisper base."""

import functools
from pathlib import Path

import numpy as np

from recognizer import InputError
from recognizer.files import load_model
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.models._acoustic import (
    SHIPPED_MODEL,
    WHISPER_HEAD_FOLDER,
    WHISPER_HEAD_KIND,
    AcousticModel,
    Sounds,
    softmax,
    sounds_of,
)
from recognizer.speech.models._fusion import fused
from recognizer.speech.models._network import TIME_KERNEL, NetworkStream

_FRAME_SECONDS = 0.02
_SHORTEST_SAMPLES, _BLOCK_SAMPLES = SAMPLE_RATE_HZ // 4, 25 * SAMPLE_RATE_HZ


class WhisperScorer:
    """It hears whole utterances, and so cannot stream."""

    def __init__(self, whisper: Path, head: Path) -> None:
        # Imported late, since its library takes a while to load and most sites never need it.
        from recognizer.speech.models._whisper_encoder import WhisperEncoder

        stored = load_model(head, WHISPER_HEAD_KIND)
        self.version, self._symbols = stored.version, tuple(stored.settings["symbols"])
        self._weights = {name: array.astype(np.float32) for name, array in stored.arrays.items()}
        wrong = InputError.worded(
            "Hearing with Whisper needs the multilingual Whisper of size base."
        )
        try:
            self._encoder = WhisperEncoder(whisper, threads=1)
        except (RuntimeError, ValueError) as error:
            raise wrong from error
        width = self._encoder.encode(np.zeros(_SHORTEST_SAMPLES, np.float32)).shape[1]
        if not self._encoder.is_multilingual or width != self._weights["project.weight"].shape[1]:
            raise wrong

    def sounds(self, samples: Samples, student: AcousticModel) -> Sounds:
        """What the two hear together."""
        starts = range(0, max(len(samples), 1), _BLOCK_SAMPLES)
        blocks = (samples[at : at + _BLOCK_SAMPLES] for at in starts)
        return Sounds.joined([fused(self._block(b), sounds_of(b, student)) for b in blocks])

    def _block(self, samples: Samples) -> Sounds:
        encoding = self._encoder.encode(
            np.pad(samples, (0, max(_SHORTEST_SAMPLES - len(samples), 0)))
        )
        logits = NetworkStream(self._weights, TIME_KERNEL // 2).read_encoding(encoding)
        return Sounds(softmax(logits), self._symbols, len(samples) / SAMPLE_RATE_HZ, _FRAME_SECONDS)


@functools.lru_cache(maxsize=1)
def load_whisper_scorer(
    whisper: Path, head: Path = SHIPPED_MODEL / WHISPER_HEAD_FOLDER
) -> WhisperScorer:
    return WhisperScorer(whisper, head)
