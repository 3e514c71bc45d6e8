from ._front import bands_of
from ._lexicon import pronunciations, words_of
from ._model import HMM_KIND, HmmModel, load_hmm
from ._recognizer import HmmRecognizer

__all__ = [
    "HMM_KIND",
    "HmmModel",
    "HmmRecognizer",
    "bands_of",
    "load_hmm",
    "pronunciations",
    "words_of",
]
