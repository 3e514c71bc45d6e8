"""Speech recognition: audio, turn detection, acoustic models and their training."""

import importlib
from typing import TYPE_CHECKING

from recognizer.speech._audio import SAMPLE_RATE_HZ
from recognizer.speech._media import read_audio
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

if TYPE_CHECKING:
    from recognizer.speech._acoustic import AcousticModel, load_acoustic_model
    from recognizer.speech._recognizer import Recognizer, Utterance
else:

    def __getattr__(name: str) -> object:
        """The decoder takes a while to load, and those who only read media need none of it."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(f"{__name__}._recognizer"), name)
