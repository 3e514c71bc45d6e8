"""Finds the answer that a caller's turn asks for."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy.special import expit
from sklearn.feature_extraction.text import HashingVectorizer

from dialogue.answers._answer import Answer
from recognizer.meaning import TextEncoder

#: From this probability, an answer is said at once.
SURE_FROM = 0.7
#: From this one, it is worth asking whether the caller means its question.
CHECK_FROM = 0.3

LETTERS = HashingVectorizer(
    analyzer="char_wb", ngram_range=(3, 5), strip_accents="unicode", alternate_sign=False
)


class Match(NamedTuple):
    """The best answer for a turn, and the probability that it really answers it."""

    answer: Answer
    probability: float


class AnswerBook:
    """A line's answers, ready to be matched with turns in one language."""

    def __init__(
        self, answers: Iterable[Answer], language: str, encoder: TextEncoder | None = None
    ) -> None:
        self.answers = tuple(answers)
        self._own = [answer for answer in self.answers if answer.language == language]
        self._encoder = encoder
        questions = [answer.question for answer in self._own] or [""]
        self._letters = LETTERS.transform(questions)
        self._vectors = encoder.encode(questions) if encoder else np.zeros(0)

    def match(self, text: str) -> Match | None:
        """Returns the likeliest answer, however unlikely, or None if there is none to give."""
        if not self._own:
            return None
        scores = (self._letters @ LETTERS.transform([text]).T).toarray()[:, 0]
        if self._encoder:
            scores = (scores + self._vectors @ self._encoder.encode([text])[0]) / 2
        best = int(scores.argmax())
        return Match(self._own[best], float(expit(12 * (scores[best] - 0.42))))
