"""The phone scorers and the transcribers that are installed, by name."""

from typing import TYPE_CHECKING

from recognizer import EngineRegistry

if TYPE_CHECKING:
    from recognizer.speech import PhoneScorer, Transcriber

PHONE_SCORERS: "EngineRegistry[PhoneScorer]" = EngineRegistry(
    "phone scorer",
    "locutorio.phone_scorers",
    {"builtin": "recognizer.speech.models:shipped_scorer"},
    members=("version", "score", "stream"),
)
TRANSCRIBERS: "EngineRegistry[Transcriber]" = EngineRegistry(
    "transcriber",
    "locutorio.transcribers",
    {"builtin": "recognizer.speech.dictation:shipped_transcriber"},
    members=("version", "abilities", "transcribe"),
)
