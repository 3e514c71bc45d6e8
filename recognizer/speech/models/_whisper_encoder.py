"""Whisper's encoder, frozen, which turns audio into vectors for our phone head."""

from pathlib import Path

import ctranslate2
import numpy as np
from faster_whisper.feature_extractor import FeatureExtractor

from recognizer.speech.audio import Frames, Samples

MAX_SECONDS = 29


class WhisperEncoder:
    """The first half of a faster-whisper model, run in 8 bits."""

    def __init__(self, folder: Path, threads: int) -> None:
        self._model = ctranslate2.models.Whisper(
            str(folder), compute_type="int8", intra_threads=threads
        )
        self.is_multilingual: bool = self._model.is_multilingual
        self._features = FeatureExtractor(feature_size=self._model.n_mels)

    def encode(self, samples: Samples) -> Frames:
        """Return a vector for every 20 ms. Not padding the clip to 30 s saves most of the work."""
        features = np.ascontiguousarray(self._features(samples)[None], np.float32)
        encoded = self._model.encode(ctranslate2.StorageView.from_array(features))
        return np.array(encoded).squeeze(0)
