"""Tells the language of some speech, from four kinds of evidence or a weighted sum of them.

`pprlm` and `ranking` judge the order of the phones that were heard, `acoustic` judges how much
there is of each, and `words` is how well each language's dictation fits.
"""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from recognizer.files import load_model
from recognizer.language import Language, get_language
from recognizer.speech.audio import SAMPLE_RATE_HZ, Frames, Samples
from recognizer.speech.decoding import Recognizer
from recognizer.speech.identification import _phonotactics
from recognizer.speech.models import (
    AcousticModel,
    Sounds,
    general_ngram,
    load_acoustic_model,
    softmax,
)
from recognizer.speech.turns import speech_regions

IDENTIFIER_KIND = "language-identifier"
SHIPPED_MODEL = Path(__file__).parents[1] / "shipped" / "languages"
#: The kinds of evidence that each method weighs.
METHODS = {
    "pprlm": ("pprlm",),
    "ranking": ("ranking",),
    "acoustic": ("acoustic",),
    "words": ("words",),
    "phones": ("pprlm", "ranking", "acoustic"),
    "fusion": ("pprlm", "ranking", "acoustic", "words"),
}
#: It searches no words, and so suits a caller who is waiting.
_QUICK_METHOD = "phones"
_MAX_HEARD_SAMPLES = 60 * SAMPLE_RATE_HZ
# Each language is counted as having this many more segments, so that none is ever ruled out.
_UNSEEN_SEGMENTS = 1.0
_MAX_SEARCHED_SAMPLES = 10 * _MAX_HEARD_SAMPLES
# Added to the count of phones, so that a very short turn is not taken for a telling one.
_PRIOR_PHONES = 10
# A search that may pass over doubtful phones fits any language.
_BLANK_WEIGHT = 0.3


@dataclass(frozen=True, eq=False)
class Identifier:
    """A trained model that tells some languages apart by their sound."""

    languages: Sequence[Language]
    arrays: Mapping[str, NDArray[Any]]
    #: The one that did best on speakers held back.
    method: str = "fusion"
    version: str = ""

    def identify(self, samples: Samples) -> dict[str, float]:
        """Returns each language's probability, from the first minute of speech.

        The result is empty if there is no speech.
        """
        if not len(speech := opening_speech(samples)):
            return {}
        odds = self.log_odds(load_acoustic_model().score(speech))
        return dict(zip(odds, softmax(np.array([*odds.values()])).tolist(), strict=True))

    def languages_of(self, clips: Sequence[Samples]) -> list[str]:
        """Returns the language code of each of one recording's segments."""
        model = load_acoustic_model()
        return self.in_one_recording([self.log_odds(model.score(clip)) for clip in clips])

    def in_one_recording(self, odds: Sequence[Mapping[str, float]]) -> list[str]:
        """Chooses each segment's language from its log odds. A doubtful one goes with the rest."""
        table = np.array([[*each.values()] for each in odds]).reshape(-1, len(self.languages))
        chances = softmax(table)
        others = chances.sum(axis=0) - chances + _UNSEEN_SEGMENTS
        return [self.languages[best].code for best in (table + np.log(others)).argmax(axis=1)]

    def log_odds(self, sounds: Sounds, *, is_quick: bool = False) -> dict[str, float]:
        """Returns each language's log odds. With `is_quick`, no words are searched for."""
        # It learnt from the shipped model's columns, and a call may be heard by another scorer.
        sounds = sounds.with_symbols(load_acoustic_model().symbols)
        method = _QUICK_METHOD if is_quick else self.method
        odds = self.weighed(method, {kind: self.evidence(kind, sounds) for kind in METHODS[method]})
        return {each.code: float(n) for each, n in zip(self.languages, odds, strict=True)}

    def weighed(self, method: str, evidence: Mapping[str, Frames]) -> Frames:
        """Sums the kinds of evidence that `method` uses into each language's log odds."""
        rows = np.array([evidence[kind] for kind in METHODS[method]])
        return np.asarray(self.arrays[f"{method}.weights"] @ rows + self.arrays[f"{method}.bias"])

    def evidence(self, kind: str, sounds: Sounds) -> Frames:
        """Returns one kind of evidence for each language, less the mean of them all."""
        if kind == "acoustic":
            scores = self.arrays["acoustic"] @ phone_shares(sounds)
        else:
            # Errors come in runs, so twice the speech is less than twice as telling.
            scores = self._summed(kind, sounds) / np.sqrt(sounds.phone_count + _PRIOR_PHONES)
        return np.asarray(scores - scores.mean(), np.float32)

    def _summed(self, kind: str, sounds: Sounds) -> Frames:
        if kind == "ranking":
            units = _phonotactics.heard_as(sounds, None)
            return _phonotactics.ranking_scores(units, self.arrays["ranked"])
        if kind == "pprlm":
            by_ear = [
                _phonotactics.trigram_scores(
                    _phonotactics.heard_as(sounds, ear), self.arrays[f"trigrams.{ear.code}"]
                )
                for ear in self.languages
            ]
            return np.asarray(np.mean(by_ear, axis=0))
        bolder = replace(sounds, posteriors=sounds.posteriors.copy())
        bolder.posteriors[:, 0] *= _BLANK_WEIGHT
        scores = [_dictation(each, load_acoustic_model()).decode(bolder) for each in self.languages]
        likelihoods = np.array([each.log_likelihood for each in scores], np.float32)
        return likelihoods if likelihoods.all() else np.zeros_like(likelihoods)


def opening_speech(samples: Samples) -> Samples:
    """Returns the first minute of a recording's speech, without its pauses. It may be empty."""
    spans = speech_regions(samples[:_MAX_SEARCHED_SAMPLES])
    speech = np.concatenate([samples[:0], *(samples[start:end] for start, end in spans)])
    return speech[:_MAX_HEARD_SAMPLES]


def phone_shares(sounds: Sounds) -> Frames:
    """Returns the root of each phone's share of the speech, and a one for the bias."""
    return np.append(np.sqrt(sounds.posteriors[:, 1:].sum(axis=0) / (sounds.phone_count + 1)), 1)


@functools.cache
def shipped_identifier(folder: Path = SHIPPED_MODEL) -> Identifier:
    """Loads the identifier in `folder`, by default the shipped one, and keeps it."""
    stored = load_model(folder, IDENTIFIER_KIND)
    languages = [get_language(code) for code in stored.settings["languages"]]
    return Identifier(languages, stored.arrays, stored.settings["method"], stored.version)


@functools.cache
def _dictation(language: Language, model: AcousticModel) -> Recognizer:
    return Recognizer(general_ngram(language).network(), language, model, runners_up=0)
