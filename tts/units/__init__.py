"""The concatenative voice, which chooses recorded half-phones and joins them."""

from tts.units._inventory import KIND, RATE_HZ, Inventory
from tts.units._pitch import log_pitch
from tts.units._prosody import DURATION, fit_prosody, predict_prosody
from tts.units._recordings import pack
from tts.units._voice import Voice, shipped_voice

__all__ = [
    "DURATION",
    "KIND",
    "RATE_HZ",
    "Inventory",
    "Voice",
    "fit_prosody",
    "log_pitch",
    "pack",
    "predict_prosody",
    "shipped_voice",
]
