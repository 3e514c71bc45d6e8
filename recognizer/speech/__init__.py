"""Speech recognition: audio, turn detection, acoustic models and their training."""

from recognizer.speech._acoustic import AcousticModel, load_acoustic_model
from recognizer.speech._audio import SAMPLE_RATE_HZ
from recognizer.speech._media import read_audio
from recognizer.speech._recognizer import Recognizer, Utterance
from recognizer.speech._transcript import Transcript, Word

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
