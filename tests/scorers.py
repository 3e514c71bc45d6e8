"""Engines that are unlike ours, to show what assumes our shape and our habits."""

import numpy as np

from recognizer.speech import (
    TRANSCRIBERS,
    PhoneScorer,
    Sounds,
    Transcriber,
    Transcript,
    load_acoustic_model,
)


class Rearranged(PhoneScorer):
    """It cannot stream. Its frames are half as long, its phones reversed, and one is missing."""

    version = "rearranged-1"

    def __init__(self, language="es"):
        self._model = load_acoustic_model()
        self._symbols = ("", *(each for each in self._model.symbols[:0:-1] if each != "ʊ"))

    def score(self, samples):
        sounds = self._model.score(samples).with_symbols(self._symbols)
        posteriors = sounds.posteriors / sounds.posteriors.sum(axis=1, keepdims=True)
        halves = np.repeat(posteriors, 2, axis=0)
        return Sounds(halves, self._symbols, sounds.seconds, sounds.frame_seconds / 2)


class Forgetful(Transcriber):
    """Our own words, but none for a clip in which a house is mentioned."""

    version = "forgetful-1"

    def __init__(self, language):
        self._ours = TRANSCRIBERS.open("builtin", language)

    def transcribe(self, clips, hints):
        for heard in self._ours.transcribe(clips, hints):
            yield Transcript() if "casa" in heard.text else heard
