"""Makes recordings ready for training, and keeps them in a cache so that it is done once."""

import hashlib
import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from recognizer.speech.audio import FRAME_SECONDS, HOP_SAMPLES, SAMPLE_RATE_HZ, Samples, log_mel
from recognizer.speech.models import MAX_SECONDS, WhisperEncoder
from recognizer.speech.training._corpus import CorpusRecording
from recognizer.speech.training._labels import SYMBOLS, spoken_phones

log = logging.getLogger(__name__)

_KEPT_SILENCE_FRAMES = 25
_SILENCE_BELOW_PEAK_DB = 32
# The lowest bands have hum and rumble even in a silence.
_RUMBLE_BANDS = 4
MIN_CLIP_SECONDS = 0.2
_CLIPS_BETWEEN_LOGS = 500


@dataclass
class PreparedClip:
    """One recording as the teacher and the student take it, with its phones."""

    speaker: str
    language: str
    #: Log-mel frames, every 10 ms.
    features: NDArray[np.float16]
    #: What the teacher hears, every 20 ms.
    encoding: NDArray[np.float16]
    #: Indices into SYMBOLS; empty where the text gave none.
    labels: NDArray[np.int64]

    @property
    def seconds(self) -> float:
        """Returns its length, after trimming."""
        return len(self.features) * FRAME_SECONDS

    @property
    def is_spanish(self) -> bool:
        """Tells whether it is in Spanish, of any region."""
        return self.language.startswith("es")


def prepare_clips(
    recordings: Sequence[CorpusRecording], encoder: WhisperEncoder, cache: Path
) -> list[PreparedClip]:
    """Trims, analyses and labels each recording. Those too short or too long are left out."""
    cache.mkdir(parents=True, exist_ok=True)
    clips = []
    for number, recording in enumerate(recordings):
        if number % _CLIPS_BETWEEN_LOGS == 0:
            log.info("Preparing clip %d of %d", number + 1, len(recordings))
        key = hashlib.sha256(recording.location.read_bytes() + recording.text.encode())
        path = cache / f"{key.hexdigest()[:24]}.npz"
        if not path.exists():
            samples = _trimmed(recording.samples())
            if not MIN_CLIP_SECONDS < len(samples) / SAMPLE_RATE_HZ < MAX_SECONDS:
                continue
            partial = path.with_suffix(".partial.npz")
            np.savez(
                partial,
                features=log_mel(samples).astype(np.float16),
                encoding=encoder.encode(samples).astype(np.float16),
                labels=np.array([SYMBOLS.index(p) for p in spoken_phones(recording)], np.int64),
            )
            partial.rename(path)
        with np.load(path) as arrays:
            clips.append(PreparedClip(recording.speaker, recording.language, **arrays))
    return clips


def _trimmed(samples: Samples) -> Samples:
    """Cuts long silences from either end, since they cost time and teach nothing."""
    level_db = 10 * np.log10(np.exp(log_mel(samples)[:, _RUMBLE_BANDS:]).sum(axis=1))
    if not len(level_db):
        return samples
    loud = np.flatnonzero(level_db > level_db.max() - _SILENCE_BELOW_PEAK_DB)
    first, last = max(loud[0] - _KEPT_SILENCE_FRAMES, 0), loud[-1] + _KEPT_SILENCE_FRAMES
    return samples[first * HOP_SAMPLES : last * HOP_SAMPLES]
