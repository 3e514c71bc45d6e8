"""Telling, from its first sounds, speech that wants the floor from a cough or an "ajá"."""

from collections.abc import Sequence

from recognizer.speech import Recognizer
from recognizer.speech._acoustic import likeliest_units, sounds_of
from recognizer.speech._audio import Samples

# The network would rather say nothing than guess at a sound that it has only begun to hear.
_BLANK_WEIGHT = 0.2
# The breath before a first vowel is often heard as one of these.
_BREATHS = ("l", "d", "t", "b", "x")
# What a half-hearted phone may be heard as.
_ALIKE = {"a": "o", "x": "sfθ", "u": "o"}


def may_be_murmur(samples: Samples, recognizer: Recognizer, murmurs: Sequence[str]) -> bool:
    """Whether the sound so far has no phones, or starts like one of `murmurs` and is no longer."""
    language = recognizer.language
    posteriors = sounds_of(samples, recognizer.model).in_language(language)
    phones = list(language.allophones)
    heard = tuple(phones[unit - 1] for unit in likeliest_units(posteriors, _BLANK_WEIGHT))
    heard = heard[1:] if heard and heard[0] in _BREATHS else heard
    return any(
        len(heard) <= len(murmur) + 1
        and all(
            phone in (meant, *_ALIKE.get(meant, ""))
            for phone, meant in zip(heard, murmur, strict=False)
        )
        for word in murmurs
        for murmur in language.pronunciations(word)
    )
