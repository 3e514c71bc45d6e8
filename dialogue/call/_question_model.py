"""The language model of free questions, for a line that has answers and no second ear to spare."""

import functools
import heapq
import math
import threading
from collections.abc import Hashable

from dialogue.answers import topic_questions
from recognizer.language import Language
from recognizer.search import UNKNOWN, estimate_ngram
from recognizer.speech import PhoneScorer, Recognizer
from recognizer.speech.models import general_ngram

_OWN_QUESTION_WEIGHT = 2.0
_COMMON_WORDS = 10_000
# Against all the words of the questions together.
_COMMON_WORDS_WEIGHT = 2.0
_UNKNOWN_WORD_WEIGHT = 0.02


def question_recognizer(
    language: Language, questions: tuple[str, ...], model: PhoneScorer | None
) -> Recognizer | None:
    """Returns a recogniser of the admin's questions, the shipped topics' and any common word.

    It is apart from the domain's own, so that a line's answers never make a booking harder to hear.
    While another thread is building it, this returns None and does not wait.
    """
    claim, built = _place_for(language, questions, model)
    if not built and claim.acquire(blocking=False):
        built.append(_recognizer(language, questions, model))
    return built[0] if built else None


@functools.lru_cache(maxsize=12)
def _place_for(*key: Hashable) -> "tuple[threading.Lock, list[Recognizer]]":
    """Returns the lock that a recogniser's builder takes for good, and the list that it goes in."""
    return threading.Lock(), []


def _recognizer(
    language: Language, questions: tuple[str, ...], model: PhoneScorer | None
) -> Recognizer:
    shipped = (way for ways in topic_questions(language.code).values() for way in ways)
    sentences = [
        *((language.words(question), 1.0) for question in shipped),
        *((language.words(question), _OWN_QUESTION_WEIGHT) for question in questions),
    ]
    total = sum(len(words) for words, _ in sentences) or 1
    counts = {word: _COMMON_WORDS_WEIGHT * total * chance for chance, word in _common(language)}
    ngram = estimate_ngram(sentences, extra_counts=counts | {UNKNOWN: _UNKNOWN_WORD_WEIGHT * total})
    return Recognizer(ngram.network(), language, model, runners_up=0)


def _common(language: Language) -> list[tuple[float, str]]:
    """Returns the language's commonest words, each after its probability."""
    chances = general_ngram(language).log_probabilities
    words = ((math.exp(chances[key]), key[0]) for key in chances if len(key) == 1)
    return heapq.nlargest(_COMMON_WORDS, (each for each in words if each[1].isalpha()))
