"""A recording's phone scores, kept small, so that it can be searched without hearing it again."""

import zlib

import numpy as np

from recognizer.language import Language
from recognizer.speech.audio import Frames, Samples
from recognizer.speech.decoding import frame_scores, with_unknown
from recognizer.speech.models import AcousticModel, sounds_of

_STEPS_PER_NAT = 4


def phone_scores(samples: Samples, model: AcousticModel, language: Language) -> Frames:
    return frame_scores(sounds_of(samples, model).in_language(language))


def packed_scores(scores: Frames) -> bytes:
    """Without the unknown word's column, which follows from the others."""
    return zlib.compress(np.round(-scores[:, :-1] * _STEPS_PER_NAT).astype(np.uint8).tobytes())


def unpacked_scores(content: bytes, language: Language) -> Frames:
    steps = np.frombuffer(zlib.decompress(content), np.uint8).reshape(
        -1, len(language.allophones) + 1
    )
    return with_unknown(steps.astype(np.float32) / np.float32(-_STEPS_PER_NAT))
