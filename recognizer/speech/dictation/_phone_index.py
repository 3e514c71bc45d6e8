"""A recording's phone scores, kept small, so that it can be searched without hearing it again."""

import zlib

import numpy as np

from recognizer.language import Language
from recognizer.speech.audio import Frames, Samples
from recognizer.speech.decoding import frame_scores, with_unknown
from recognizer.speech.models import AcousticModel

_STEPS_PER_NAT = 4


def phone_scores(samples: Samples, model: AcousticModel, language: Language) -> Frames:
    """Score audio for the index, whose frames are those of our own acoustic models."""
    return frame_scores(model.score(samples).in_language(language))


def packed_scores(scores: Frames) -> bytes:
    """Compress scores. The unknown word's column is left out, since it follows from the others."""
    return zlib.compress(np.round(-scores[:, :-1] * _STEPS_PER_NAT).astype(np.uint8).tobytes())


def unpacked_scores(content: bytes, language: Language) -> Frames:
    """Restore what `packed_scores` compressed, to a quarter of a nat."""
    steps = np.frombuffer(zlib.decompress(content), np.uint8).reshape(
        -1, len(language.allophones) + 1
    )
    return with_unknown(steps.astype(np.float32) / np.float32(-_STEPS_PER_NAT))
