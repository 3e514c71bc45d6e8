"""Telling, from its first sounds, speech that wants the floor from a cough or an "ajá"."""

from collections.abc import Sequence

import numpy as np

from recognizer.speech import Recognizer
from recognizer.speech._acoustic import PosteriorStream
from recognizer.speech._audio import Samples

# The network would rather say nothing than guess at a sound that it has only begun to hear.
_BLANK_WEIGHT = 0.2
# The breath before a first vowel is often heard as one of these.
_BREATHS = ("l", "d", "b", "x")


def may_be_murmur(samples: Samples, recognizer: Recognizer, murmurs: Sequence[str]) -> bool:
    """Whether the sound so far has no phones, or starts like one of `murmurs` and is no longer."""
    language = recognizer.language
    posteriors = PosteriorStream(recognizer.model, language).feed(samples, final=True)
    posteriors[:, 0] *= _BLANK_WEIGHT
    path, phones = posteriors.argmax(axis=1), list(language.allophones)
    heard = tuple(phones[unit - 1] for unit in path[np.diff(path, prepend=0) != 0] if unit)
    heard = heard[1:] if heard and heard[0] in _BREATHS else heard
    # A soft "j" is often heard as an "s", so after that one more phone has to agree.
    starts = heard[:2], tuple("x" if phone == "s" else phone for phone in heard[:3])
    return any(
        start == murmur[: len(start)] and len(heard) <= len(murmur) + 1
        for start in starts
        for word in murmurs
        for murmur in language.pronunciations(word)
    )
