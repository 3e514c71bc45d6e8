from ._phone_search import (
    frame_scores,
    phone_graph,
    spellings,
    timed_words,
    with_unknown,
    word_times,
)
from ._recognizer import Recognizer, Utterance

__all__ = [
    "Recognizer",
    "Utterance",
    "frame_scores",
    "phone_graph",
    "spellings",
    "timed_words",
    "with_unknown",
    "word_times",
]
