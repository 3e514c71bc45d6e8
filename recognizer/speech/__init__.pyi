from ._registry import PHONE_SCORERS, TRANSCRIBERS
from ._transcriber import (
    Ability,
    GrammarTranscriber,
    Hints,
    IdentifyingTranscriber,
    Transcriber,
    TranslatingTranscriber,
    TurnTranscriber,
)
from ._transcript import Transcript, Word
from .audio import SAMPLE_RATE_HZ, read_audio
from .decoding import Recognizer, Utterance
from .models import AcousticModel, PhoneScorer, ScoreStream, Sounds, load_acoustic_model

__all__ = [
    "PHONE_SCORERS",
    "SAMPLE_RATE_HZ",
    "TRANSCRIBERS",
    "Ability",
    "AcousticModel",
    "GrammarTranscriber",
    "Hints",
    "IdentifyingTranscriber",
    "PhoneScorer",
    "Recognizer",
    "ScoreStream",
    "Sounds",
    "Transcriber",
    "Transcript",
    "TranslatingTranscriber",
    "TurnTranscriber",
    "Utterance",
    "Word",
    "load_acoustic_model",
    "read_audio",
]
