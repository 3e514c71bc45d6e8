"""From evidence to scores, by linear models that were fitted to experts' scores."""

import enum
import functools
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from recognizer import InputError
from recognizer.files import load_model
from recognizer.language import PHONES, Language
from recognizer.speech.audio import SAMPLE_RATE_HZ, Frames, Samples
from recognizer.speech.models import load_acoustic_model
from recognizer.speech.pronunciation._evidence import Evidence, WordEvidence, evidence_of
from recognizer.speech.turns import speech_activity

KIND = "pronunciation-grader"
SHIPPED_MODEL = Path(__file__).parents[1] / "shipped" / "pronunciation"
MAX_SECONDS, MAX_CHARACTERS = 30, 200
#: The scores from which grades 2 to 5 start.
_GRADE_STEPS = (4.0, 5.5, 7.0, 8.0)
_SILENT_PEAK, _MIN_SPEECH_PROBABILITY = 0.004, 0.3
# A short text needs this much more log odds, shared among its phones, to be called another one.
_DOUBT_IN_SHORT_TEXTS = 8.0


class Verdict(enum.StrEnum):
    GRADED = "graded"
    SILENCE = "silence"
    NOISE = "noise"
    OTHER_TEXT = "other_text"


@dataclass(frozen=True)
class SoundScore:
    phone: str
    #: From 0 to 2.
    score: float
    weak: bool


@dataclass(frozen=True)
class WordScore:
    word: str
    start: float
    end: float
    score: float
    weak: bool
    sounds: Sequence[SoundScore]


@dataclass(frozen=True)
class Assessment:
    verdict: Verdict
    #: From 0 to 10, as a word's is. It is 0, with no grade, unless the text was read.
    score: float = 0.0
    grade: int | None = None
    words: Sequence[WordScore] = ()

    def as_json(self) -> dict[str, object]:
        return asdict(self)


@dataclass(frozen=True, eq=False)
class Grader:
    """Each model is a row of weights, with its bias last."""

    weights: Mapping[str, Frames]
    #: Of the experts' scores. Only there is each phone's own difficulty known.
    language: str
    version: str = ""

    def assess(self, samples: Samples, text: str, language: Language) -> Assessment:
        words = words_to_say(text, language)
        if len(samples) > (MAX_SECONDS + 1) * SAMPLE_RATE_HZ:
            raise InputError.worded("Speak for up to %(seconds)s seconds.", seconds=MAX_SECONDS)
        if np.abs(samples).max(initial=0) < _SILENT_PEAK:
            return Assessment(Verdict.SILENCE)
        # Silence around it lets a clip that was cut close be heard whole.
        sounds = load_acoustic_model().score(np.pad(samples, (0, SAMPLE_RATE_HZ // 10)))
        if sounds.phone_count < 1 or not _has_speech(samples):
            return Assessment(Verdict.NOISE)
        if not (found := evidence_of(sounds, words, language)) or self._is_other_text(found):
            return Assessment(Verdict.OTHER_TEXT)
        score = self._bounded("sentence", self.sentence_features(found, language), 10)
        scored = [self._word(word, language, sounds.frame_seconds) for word in found.words]
        return Assessment(Verdict.GRADED, score, 1 + sum(score >= s for s in _GRADE_STEPS), scored)

    def sound_features(self, word: WordEvidence, language: Language) -> Frames:
        identity = np.array([[phone == each for each in PHONES] for phone in word.phones])
        return np.hstack([word.goodness, identity * (language.code == self.language)])

    def word_features(self, word: WordEvidence, language: Language) -> Frames:
        """More of any is better, as in a sentence's, so that no weight needs to be negative."""
        sounds, contest = self.predict("sound", self.sound_features(word, language)), word.contest
        fit = max(contest.score / len(word.phones), -8)
        rivalry = contest.density, -np.log(contest.rank), -float(contest.sounds_foreign)
        return np.array([sounds.mean(), sounds.min(), fit, *rivalry])

    def sentence_features(self, found: Evidence, language: Language) -> Frames:
        words = np.array([self.word_features(word, language) for word in found.words])
        lengths = [len(word.phones) for word in found.words]
        whole = -found.phone_error, -abs(found.length_ratio), found.clarity
        return np.array([*np.average(words, 0, lengths), *whole])

    @staticmethod
    def mismatch_features(found: Evidence) -> Frames:
        goodness = np.concatenate([word.goodness for word in found.words]).mean(axis=0)
        whole = found.phone_error, abs(found.length_ratio), min(found.misfit, 10), found.clarity
        return np.array([*goodness, *whole])

    def predict(self, model: str, features: Frames) -> Frames:
        return np.asarray(features @ self.weights[model][:-1] + self.weights[model][-1])

    def _is_other_text(self, found: Evidence) -> bool:
        if np.mean([word.contest.sounds_foreign for word in found.words]) >= 0.5:
            return False
        doubt = _DOUBT_IN_SHORT_TEXTS / sum(len(word.phones) for word in found.words)
        return bool(self.predict("mismatch", self.mismatch_features(found)) > doubt)

    def _word(self, word: WordEvidence, language: Language, frame_seconds: float) -> WordScore:
        weak_sound, weak_word = self.weights["weak_below"].tolist()
        scores = self.predict("sound", self.sound_features(word, language)).clip(0, 2).tolist()
        score = self._bounded("word", self.word_features(word, language), 10)
        sounds = [
            SoundScore(phone, round(each, 2), each < weak_sound)
            for phone, each in zip(word.phones, scores, strict=True)
        ]
        start, end = (round(n * frame_seconds, 2) for n in (word.start_frame, word.end_frame))
        return WordScore(word.text, start, end, score, score < weak_word, sounds)

    def _bounded(self, model: str, features: Frames, highest: float) -> float:
        return round(float(self.predict(model, features).clip(0, highest)), 2)


def words_to_say(text: str, language: Language) -> list[str]:
    if len(text) > MAX_CHARACTERS:
        raise InputError.worded("A text may have up to %(most)s characters.", most=MAX_CHARACTERS)
    # A text all in capitals is no string of initials.
    words = language.words(text.lower() if text.isupper() else text)
    if not (words and all(map(language.pronunciations, words))):
        raise InputError.worded("“%(text)s” cannot be pronounced.", text=text)
    return words


def _has_speech(samples: Samples) -> bool:
    louder = samples * np.float32(0.5 / np.abs(samples).max())
    return bool(speech_activity(np.pad(louder, 4000)).max() >= _MIN_SPEECH_PROBABILITY)


@functools.cache
def shipped_grader(folder: Path = SHIPPED_MODEL) -> Grader:
    stored = load_model(folder, KIND)
    return Grader(stored.arrays, stored.settings["language"], stored.version)
