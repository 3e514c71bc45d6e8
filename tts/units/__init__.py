"""The concatenative voice, which chooses recorded half-phones and joins them."""

from tts.units._inventory import VOICE_KIND, VOICE_RATE_HZ, Inventory
from tts.units._pitch import log_pitch
from tts.units._prosody import DURATION_COLUMN, fit_prosody, predict_prosody
from tts.units._recordings import pack_recordings
from tts.units._voice import Voice, shipped_voice

__all__ = [
    "DURATION_COLUMN",
    "VOICE_KIND",
    "VOICE_RATE_HZ",
    "Inventory",
    "Voice",
    "fit_prosody",
    "log_pitch",
    "pack_recordings",
    "predict_prosody",
    "shipped_voice",
]
