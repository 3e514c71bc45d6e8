"""Finds the answer that a caller's turn asks for."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import softmax

from dialogue.answers._answer import Answer
from dialogue.answers._evidence import for_answers, for_no_answer
from dialogue.answers._letters import words_of
from dialogue.answers._matcher import Matcher, shipped_matcher, weighed
from dialogue.answers._reading import Readings
from recognizer.language import base_code
from recognizer.meaning import TextEncoder

#: From this probability, an answer is said at once.
SURE_FROM = 0.5
#: From this one, it is worth asking whether the caller means its question.
CHECK_FROM = 0.3

# Only so many are weighed in full. The matcher was fitted on sheets of about this size.
_SHORTLIST = 24


class Match(NamedTuple):
    """The best answer for a turn, and the probability that it really answers it."""

    answer: Answer
    probability: float


class AnswerBook:
    """A line's answers, ready to be matched with turns in one language.

    It never changes, and threads may share it. Making one reads each answer that this process has
    not read before, which with the encoder takes about 15 ms.
    """

    def __init__(
        self, answers: Iterable[Answer], language: str, encoder: TextEncoder | None = None
    ) -> None:
        self._answers = tuple(answers)
        own = base_code(language)
        by_language: dict[str, list[Answer]] = {}
        for answer in self._answers:
            # Letters alone cannot match across languages.
            if (code := base_code(answer.language)) == own or encoder:
                by_language.setdefault(code, []).append(answer)
        shelves = {code: _Shelf(its, shipped_matcher(encoder)) for code, its in by_language.items()}
        self._own = shelves.pop(own, None)
        self._foreign = tuple(shelves.values())

    @property
    def answers(self) -> tuple[Answer, ...]:
        """All that it was given, in every language."""
        return self._answers

    def match(self, text: str) -> Match | None:
        """Returns the likeliest answer, however unlikely. It is None if there is none to consider.

        An answer in another language is given only if it is sure, and the book's own language
        has none for its question.
        """
        if not words_of(text):
            return None
        foreign = (shelf.match(text) for shelf in self._foreign)
        if not self._own:
            return max(foreign, key=lambda found: found.probability, default=None)
        own = self._own.match(text)
        if own.probability < SURE_FROM:
            for found in foreign:
                if found.probability >= SURE_FROM and not self._own.covers(found.answer):
                    return found
        return own


class _Shelf:
    """The answers of one language, read and indexed."""

    def __init__(self, answers: Sequence[Answer], matcher: Matcher) -> None:
        self._answers = answers
        self._matcher = matcher
        self._verbatim = {tuple(words_of(answer.question)): answer for answer in answers[::-1]}
        self._questions = matcher.reader.read([answer.question for answer in answers])
        self._wholes = matcher.reader.read([whole_text(answer) for answer in answers])
        self._by_letters = (self._questions.letters + self._wholes.letters).T.tocsr()
        self._summaries = _summaries(self._questions) + _summaries(self._wholes)

    def match(self, text: str) -> Match:
        if answer := self._verbatim.get(tuple(words_of(text))):
            return Match(answer, 1.0)
        reader, weights = self._matcher.reader, self._matcher.answer_weights
        turn = reader.read([text])
        rows = self._shortlist(turn)
        evidence = for_answers(reader.model, turn, self._questions.at(rows), self._wholes.at(rows))
        scores = weighed(evidence, weights)[0]
        # Rows with one text are not rivals, so only the best of them stands.
        rivals: dict[str, int] = {}
        for place in np.argsort(-scores, kind="stable"):
            rivals.setdefault(self._answers[rows[place]].text, int(place))
        places = list(rivals.values())
        no_answer = weighed(for_no_answer(reader.model, turn), weights)
        probabilities = softmax(np.r_[scores[places], no_answer])
        return Match(self._answers[rows[places[0]]], float(probabilities[0]))

    def covers(self, other: Answer) -> bool:
        """Tells whether one of these may well answer another's question."""
        return self.match(other.question).probability >= CHECK_FROM

    def _shortlist(self, turn: Readings) -> NDArray[np.intp]:
        rough = self._summaries @ _summaries(turn)[0]
        rough += (turn.letters @ self._by_letters).toarray()[0]
        count = min(_SHORTLIST, len(rough))
        return np.sort(np.argpartition(-rough, count - 1)[:count])


def whole_text(answer: Answer) -> str:
    """Returns an answer's question and text together, which say more than either does."""
    return f"{answer.question} {answer.text}"


def _summaries(texts: Readings) -> NDArray[np.float32]:
    return np.hstack([texts.profiles, texts.meanings])
