"""The answers that an admin writes, and finding the one that a caller asks for."""

from dialogue.answers._answer import (
    MAX_ANSWER_CHARACTERS,
    MAX_ANSWERS,
    MAX_QUESTION_CHARACTERS,
    Answer,
)
from dialogue.answers._book import CHECK_FROM, SURE_FROM, AnswerBook, Match
from dialogue.answers._grouping import group_questions
from dialogue.answers._sheet import answer_rows, demo_answers, read_answers
from dialogue.answers._topics import topic_questions
from dialogue.answers._training import train_matchers

__all__ = [
    "CHECK_FROM",
    "MAX_ANSWERS",
    "MAX_ANSWER_CHARACTERS",
    "MAX_QUESTION_CHARACTERS",
    "SURE_FROM",
    "Answer",
    "AnswerBook",
    "Match",
    "answer_rows",
    "demo_answers",
    "group_questions",
    "read_answers",
    "topic_questions",
    "train_matchers",
]
