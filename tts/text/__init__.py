"""Turns text into what a voice must say: phrases, and each phone's context."""

from tts.text._contexts import SOUNDS, Contexts, Feature, note_neighbours, phrase_contexts
from tts.text._phrasing import Phrase, Tune, clauses, phrases

__all__ = [
    "SOUNDS",
    "Contexts",
    "Feature",
    "Phrase",
    "Tune",
    "clauses",
    "note_neighbours",
    "phrase_contexts",
    "phrases",
]
