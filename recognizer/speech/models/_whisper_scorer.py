"""A phone scorer that puts our phone head on the encoder of an installed Whisper base."""

import functools
from pathlib import Path

import numpy as np

from recognizer import InputError
from recognizer.files import load_model
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech.models._acoustic import SHIPPED_MODEL
from recognizer.speech.models._network import TIME_KERNEL, NetworkStream
from recognizer.speech.models._scorer import PhoneScorer, in_blocks
from recognizer.speech.models._sounds import Sounds, softmax

# The head is stored under the name of its part in distillation.
WHISPER_HEAD_KIND = "speech-teacher"
WHISPER_HEAD_FOLDER = "teacher"
_FRAME_SECONDS = 0.02
_SHORTEST_SAMPLES = SAMPLE_RATE_HZ // 4
_BLOCK_SAMPLES = 25 * SAMPLE_RATE_HZ


class WhisperScorer(PhoneScorer):
    """A larger and slower phone scorer than ours, which hears whole utterances."""

    def __init__(self, whisper: Path, head: Path) -> None:
        # Imported late, since its library takes a while to load and most sites never need it.
        from recognizer.speech.models._whisper_encoder import WhisperEncoder

        stored = load_model(head, WHISPER_HEAD_KIND)
        self.version = stored.version
        self._symbols = tuple(stored.settings["symbols"])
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

    def score(self, samples: Samples) -> Sounds:
        """Score a whole stretch of audio, in blocks that fit Whisper's window."""
        return Sounds.joined([self._block(each) for each in in_blocks(samples, _BLOCK_SAMPLES)])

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
    """Put a phone head, by default the shipped one, on the Whisper base in that folder."""
    return WhisperScorer(whisper, head)
