from ._grader import MAX_SECONDS, Verdict, shipped_grader, words_to_say
from ._training import train_grader

__all__ = ["MAX_SECONDS", "Verdict", "shipped_grader", "train_grader", "words_to_say"]
