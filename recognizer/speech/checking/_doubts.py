"""Judging each of an engine's words: its spelling, its alternatives, and whether it is right."""

import math
from collections.abc import Container, Sequence
from dataclasses import replace
from typing import NamedTuple

from recognizer.language import Language
from recognizer.speech._transcript import Word
from recognizer.speech.checking._evidence import Evidence
from recognizer.speech.checking._placing import Placed
from recognizer.speech.checking._rivals import Rival, bare, is_known, rewritten, rivals_of

#: About a fifth of a good engine's words are less likely than this to be right.
DOUBTFUL_BELOW = 0.9
_MAX_ALTERNATIVES = 5
_SURE_CONFIDENCE = 0.9
_LEAST_DOUBT = 0.002
_WORST_MISFIT = 5.0
_WEAKEST_RIVAL = -8.0
_MAX_MENDED_CONFIDENCE = 0.6
_MIN_MENDING_ADVANTAGE = 1.0
_PHONES_FOR_A_MENDED_ONE = 5
_MAX_MENDED_PHONES = 2
_ENDING_LETTERS = 2


class Signs(NamedTuple):
    """What tells whether a word is right. A weight for each makes its log odds."""

    constant: float
    #: The engine's own log odds for the word, and for the less sure of its neighbours.
    own_odds: float
    neighbours_odds: float
    #: How far its phones fall below the best ones, in nats for each.
    misfit: float
    #: 1 if neither the n-gram nor the hints have it.
    is_unknown: float
    #: The log odds of its best rival against it.
    rivalry: float


# Logistic regressions, as `make bench ARGS=doubts` fits them on training speech.
_WEIGHTS = Signs(0.56, 0.7, 0.21, -0.15, -1.24, -0.07)
#: For an engine that gives no confidences.
_WEIGHTS_BY_SOUND = Signs(1.78, 0.0, 0.0, -0.29, -2.61, -0.19)


class Judged(NamedTuple):
    """A word as it will be written, and the signs of whether it is right."""

    placed: Placed
    signs: Signs
    #: The engine gave no confidence.
    by_sound: bool

    def word(self) -> Word:
        """Return it with its probability of being right."""
        weights = _WEIGHTS_BY_SOUND if self.by_sound else _WEIGHTS
        odds = math.exp(sum(a * b for a, b in zip(weights, self.signs, strict=True)))
        chance = round(odds / (1 + odds), 3)
        return replace(self.placed.word, confidence=chance, is_doubtful=chance < DOUBTFUL_BELOW)


def judged(
    words: Sequence[Placed], evidence: Evidence, language: Language, terms: Container[str]
) -> list[Judged]:
    """Judge a clip's words. One that is no word, and sounds like one that is, is mended."""
    odds = [_log_odds(each.word.confidence) for each in words]
    # An engine that has no confidences gives every word the same one.
    by_sound = len(words) > 1 and len({each.word.confidence for each in words}) == 1
    result = []
    for index, each in enumerate(words):
        is_unknown = not is_known(each.word.text, language) and each.word.text not in terms
        # Searching for rivals is slow, and a known word that the engine is sure of has none.
        is_sure = not (by_sound or is_unknown) and each.word.confidence > _SURE_CONFIDENCE
        rivals = [] if is_sure else rivals_of(words, index, evidence, language)
        text = each.word.text
        others = [
            rewritten(text, rival.text) for rival in rivals if rival.advantage > _WEAKEST_RIVAL
        ]
        if is_unknown and rivals and _is_misspelt(each, rivals[0]):
            text, others = others[0], [text, *others[1:]]
        # An engine's own alternatives stay if they are names, which our n-gram could not judge.
        named = [other for other in each.word.alternatives if other in terms or " " in other]
        offered = (other for other in dict.fromkeys([*named, *others]) if bare(other) != bare(text))
        word = replace(each.word, text=text, alternatives=tuple(offered)[:_MAX_ALTERNATIVES])
        signs = Signs(
            constant=1.0,
            own_odds=odds[index],
            neighbours_odds=min(odds[index - 1 : index] + odds[index + 1 : index + 2] or odds),
            misfit=_WORST_MISFIT if each.misfit is None else min(each.misfit, _WORST_MISFIT),
            is_unknown=is_unknown,
            rivalry=max([_WEAKEST_RIVAL, *(rival.advantage for rival in rivals)]),
        )
        result.append(Judged(replace(each, word=word), signs, by_sound))
    return result


def _is_misspelt(each: Placed, rival: Rival) -> bool:
    """Tell whether an unknown word is its rival, badly written."""
    own = bare(each.word.text)
    stem = max(len(own), len(rival.text)) - _ENDING_LETTERS
    # Our n-gram lacks many a plural and tense of the words that it has.
    may_be_inflected = rival.edits > 0 and own[:stem] == rival.text[:stem]
    return (
        not may_be_inflected
        and each.word.confidence < _MAX_MENDED_CONFIDENCE
        and rival.advantage > _MIN_MENDING_ADVANTAGE
        and rival.edits <= min(each.phone_count // _PHONES_FOR_A_MENDED_ONE, _MAX_MENDED_PHONES)
    )


def _log_odds(chance: float) -> float:
    bounded = min(max(chance, _LEAST_DOUBT), 1 - _LEAST_DOUBT)
    return math.log(bounded / (1 - bounded))
