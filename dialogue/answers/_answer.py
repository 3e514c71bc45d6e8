"""One question and its answer."""

from dataclasses import dataclass

#: In one sheet.
MAX_ANSWERS = 5000
MAX_QUESTION_CHARACTERS = 200
#: About a minute of speech.
MAX_ANSWER_CHARACTERS = 1000


@dataclass(frozen=True)
class Answer:
    """What an admin wants said when a caller asks something.

    Several with the same `text` are one answer, with more ways to ask for it.
    """

    question: str
    text: str
    #: The code of the language that both are written in.
    language: str
