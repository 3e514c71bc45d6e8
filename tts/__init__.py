"""Concatenative speech synthesis. Nothing here knows of Django."""

from tts.units import Voice, shipped_voice

__all__ = ["Voice", "shipped_voice"]
