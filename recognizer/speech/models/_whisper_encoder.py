"""Whisper's encoder, frozen, which turns audio into vectors for our phone head."""

from pathlib import Path

import ctranslate2
import numpy as np
from faster_whisper.feature_extractor import FeatureExtractor

from recognizer.speech.audio import Frames, Samples

MAX_SECONDS = 29


class WhisperEncoder:
    def __init__(self, folder: Path, threads: int) -> None:
        self._model = ctranslate2.models.Whisper(
            str(folder), compute_type="int8", intra_threads=threads
        )
        self.is_multilingual: bool = self._model.is_multilingual
        self._features = FeatureExtractor(feature_size=self._model.n_mels)

    def encode(self, samples: Samples) -> Frames:
        """One vector every 20 ms. The clip is not padded to 30 s, which saves most of the work."""
        features = np.ascontiguousarray(self._features(samples)[None], np.float32)
        encoded = self._model.encode(ctranslate2.StorageView.from_array(features))
        return np.array(encoded).squeeze(0)
