"""The linguistic context of each phone: what is asked for, and what each unit was recorded in."""

import enum

import numpy as np
from numpy.typing import NDArray

from recognizer.language import PHONES, VOWELS, Language
from tts.text._phrasing import Phrase

#: One row for each phone, one column for each Feature.
Contexts = NDArray[np.uint8]

#: Index 0 is the silence around a phrase.
SOUNDS = ("", *PHONES)
# Further from a phrase's ends than this, one syllable is like another.
_MAX_COUNTED_SYLLABLES = 3


class Feature(enum.IntEnum):
    """The columns of `Contexts`. Voices are stored with them in this order."""

    PHONE = 0
    PREVIOUS = enum.auto()
    NEXT = enum.auto()
    BEFORE_PREVIOUS = enum.auto()
    AFTER_NEXT = enum.auto()
    STRESS = enum.auto()
    #: Onset, nucleus or coda.
    PLACE_IN_SYLLABLE = enum.auto()
    STARTS_WORD = enum.auto()
    ENDS_WORD = enum.auto()
    SYLLABLES_BEFORE = enum.auto()
    SYLLABLES_AFTER = enum.auto()
    #: 0 until the phrase's last stress; then the tune, and whether on that stress or after it.
    CADENCE = enum.auto()
    #: The tune, and the quarter of the phrase.
    PROGRESS = enum.auto()
    FOLLOWS_STRESS = enum.auto()


def phrase_contexts(phrase: Phrase, language: Language) -> Contexts:
    """Returns a row of features for each phone of the phrase."""
    syllables = [
        (part.phones, part.stressed and _carries_stress(phrase, place, language), index, len(parts))
        for place, parts in enumerate(word.syllables for word in phrase.words)
        for index, part in enumerate(parts)
    ]
    stresses = [stressed for _, stressed, *_ in syllables]
    last_stress = max((n for n, stressed in enumerate(stresses) if stressed), default=0)
    rows = []
    for number, (phones, stressed, index, word_length) in enumerate(syllables):
        nucleus = next((n for n, phone in enumerate(phones) if phone in VOWELS), 0)
        syllables_after = len(syllables) - 1 - number
        cadence = 1 + 2 * phrase.tune + (number > last_stress) if number >= last_stress else 0
        rows += [
            {
                Feature.PHONE: SOUNDS.index(phone),
                Feature.STRESS: stressed,
                Feature.PLACE_IN_SYLLABLE: (place >= nucleus) + (place > nucleus),
                Feature.STARTS_WORD: index == 0 and place == 0,
                Feature.ENDS_WORD: index == word_length - 1 and place == len(phones) - 1,
                Feature.SYLLABLES_BEFORE: min(number, _MAX_COUNTED_SYLLABLES),
                Feature.SYLLABLES_AFTER: min(syllables_after, _MAX_COUNTED_SYLLABLES),
                Feature.CADENCE: cadence,
                Feature.PROGRESS: 4 * phrase.tune + 4 * number // len(syllables),
                Feature.FOLLOWS_STRESS: number > 0 and stresses[number - 1],
            }
            for place, phone in enumerate(phones)
        ]
    contexts = np.array([[row.get(feature, 0) for feature in Feature] for row in rows], np.uint8)
    note_neighbours(contexts)
    return contexts


def note_neighbours(contexts: Contexts) -> None:
    """Fills in the neighbours, in place, of phones that run from one silence to the next."""
    padded = np.pad(contexts[:, Feature.PHONE], 2)
    contexts[:, Feature.BEFORE_PREVIOUS], contexts[:, Feature.PREVIOUS] = padded[:-4], padded[1:-3]
    contexts[:, Feature.NEXT], contexts[:, Feature.AFTER_NEXT] = padded[3:-1], padded[4:]


def _carries_stress(phrase: Phrase, place: int, language: Language) -> bool:
    is_last = place == len(phrase.words) - 1
    return is_last or phrase.words[place].text not in language.unstressed_words
