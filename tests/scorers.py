"""A phone scorer that is shaped unlike ours, to show what assumes our shape."""

import numpy as np

from recognizer.speech import PhoneScorer, Sounds, load_acoustic_model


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
