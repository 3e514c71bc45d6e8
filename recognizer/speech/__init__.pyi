from ._transcript import Transcript, Word
from .audio import SAMPLE_RATE_HZ, read_audio
from .decoding import Recognizer, Utterance
from .models import AcousticModel, load_acoustic_model

__all__ = [
    "SAMPLE_RATE_HZ",
    "AcousticModel",
    "Recognizer",
    "Transcript",
    "Utterance",
    "Word",
    "load_acoustic_model",
    "read_audio",
]
