"""The voice encoder, which turns speech into a vector that says whose voice it is."""

import functools
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from recognizer import InputError
from recognizer.files import load_model
from recognizer.speech.audio import HOP_SAMPLES, Frames, Samples
from recognizer.speech.speakers._moments import MOMENT_SAMPLES, in_blocks, runs, speech_moments
from recognizer.speech.speakers._resemblyzer import EXCERPT_FRAMES, embeddings, mel_powers

#: A vector of length one. The dot product of two is higher the more alike the voices are.
Voiceprint = NDArray[np.float32]

VOICE_ENCODER_KIND = "voice-encoder"
SHIPPED_MODEL = Path(__file__).parents[1] / "shipped" / "voiceprints"

_FRAMES_IN_MOMENT = MOMENT_SAMPLES // HOP_SAMPLES
_EXCERPT_MOMENTS = EXCERPT_FRAMES // _FRAMES_IN_MOMENT
_STEP_MOMENTS = 4


@dataclass(frozen=True, eq=False)
class VoiceEncoder:
    """Describes voices, by Resemblyzer's network and a linear back end of our own.

    Only voiceprints of one `version` can be compared:

        likeness = encoder.voiceprint(one) @ encoder.voiceprint(other)
    """

    version: str
    mean: NDArray[np.float32]
    projection: NDArray[np.float32]

    def voiceprint(self, *clips: Samples) -> Voiceprint:
        """Returns the voiceprint of the one person who speaks in all the clips.

        Raises `InputError` if they have no speech.
        """
        blocks = (block for clip in clips for block in in_blocks([clip]))
        total = np.sum([self.moments(b, speech_moments(b)).sum(axis=0) for b in blocks], axis=0)
        if not total.any():
            raise InputError("No speech was found.")
        return unit_length(total)

    def moments(self, samples: Samples, is_speech: NDArray[np.bool_]) -> Frames:
        """Returns a vector for each moment of speech. Any sum of them points to a voiceprint.

        It is the mean of the overlapping excerpts that the moment is in. None crosses a pause.
        """
        spans = [span for run in runs(is_speech) for span in _excerpts_of(*run)]
        powers = mel_powers(samples)
        found = embeddings(
            [powers[a * _FRAMES_IN_MOMENT : b * _FRAMES_IN_MOMENT] for a, b in spans]
        )
        weights = np.zeros((len(is_speech), len(spans)), np.float32)
        for column, (start, end) in enumerate(spans):
            weights[start:end, column] = np.hanning(end - start + 2)[1:-1]
        weights = weights[is_speech] / weights[is_speech].sum(axis=1, keepdims=True)
        return np.asarray(weights @ unit_length((found - self.mean) @ self.projection))


@functools.lru_cache(maxsize=2)
def load_voice_encoder(folder: Path = SHIPPED_MODEL) -> VoiceEncoder:
    """Reads the folder of a voice encoder's back end. The default is the shipped one."""
    stored = load_model(folder, VOICE_ENCODER_KIND)
    return VoiceEncoder(stored.version, stored.arrays["mean"], stored.arrays["projection"])


def unit_length(vectors: NDArray[np.floating]) -> NDArray[np.float32]:
    """Scales a vector, or each row of a matrix, to length one. Zeros stay as they are."""
    lengths = np.linalg.norm(vectors, axis=-1, keepdims=True)
    return np.asarray(vectors / np.maximum(lengths, 1e-9), np.float32)


def _excerpts_of(start: int, end: int) -> list[tuple[int, int]]:
    """Returns evenly spaced excerpts that cover a run of moments."""
    slack = max(end - start - _EXCERPT_MOMENTS, 0)
    starts = np.linspace(start, start + slack, 1 + -(-slack // _STEP_MOMENTS), dtype=int)
    return [(first, min(first + _EXCERPT_MOMENTS, end)) for first in starts.tolist()]
