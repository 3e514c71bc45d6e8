"""From evidence to scores, by linear models that were fitted to experts' scores."""

import enum
import functools
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Levenshtein

from recognizer import InputError
from recognizer.files import load_model
from recognizer.language import PHONES, Language, SpokenWord
from recognizer.speech.audio import SAMPLE_RATE_HZ, Frames, Samples
from recognizer.speech.models import load_acoustic_model
from recognizer.speech.pronunciation._evidence import Evidence, WordEvidence, evidence_of
from recognizer.speech.turns import VoiceActivity

KIND = "pronunciation-grader"
SHIPPED_MODEL = Path(__file__).parents[1] / "shipped" / "pronunciation"
MAX_SECONDS = 30
MAX_CHARACTERS = 200
#: The scores from which grades 2 to 5 start.
_GRADE_STEPS = (4.0, 5.5, 7.0, 8.0)
_SILENT_PEAK = 0.004
_MIN_SPEECH_PROBABILITY = 0.3
# A short text needs this much more log odds, shared among its phones, to be called another one.
_DOUBT_IN_SHORT_TEXTS = 8.0


class Verdict(enum.StrEnum):
    """Whether a recording was graded, or why it was not."""

    GRADED = "graded"
    SILENCE = "silence"
    NOISE = "noise"
    OTHER_TEXT = "other_text"


@dataclass(frozen=True)
class SoundScore:
    """How well one phone of a word's standard reading was said."""

    phone: str
    #: From 0 to 2.
    score: float
    weak: bool


@dataclass(frozen=True)
class WordScore:
    """How well one word was said, from 0 to 10, and when, in seconds."""

    word: str
    start: float
    end: float
    score: float
    weak: bool
    sounds: Sequence[SoundScore]


@dataclass(frozen=True)
class Assessment:
    """The grade of one recording of a text, with the scores of its words."""

    verdict: Verdict
    #: From 0 to 10, as a word's is. It is 0, with no grade, unless the text was read.
    score: float = 0.0
    grade: int | None = None
    words: Sequence[WordScore] = ()

    def as_json(self) -> dict[str, object]:
        return asdict(self)


@dataclass(frozen=True, eq=False)
class Grader:
    """Grades recordings of known texts, by one linear model for each kind of score."""

    #: For each model, a row of weights with its bias last.
    weights: Mapping[str, Frames]
    #: The language of the experts' scores. Only in it is each phone's own difficulty known.
    language: str
    version: str = ""

    def assess(self, samples: Samples, text: str, language: Language) -> Assessment:
        """Grade a recording of a text. Raises `InputError` if either is too long."""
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
        grade = 1 + sum(score >= step for step in _GRADE_STEPS)
        return Assessment(Verdict.GRADED, score, grade, scored)

    def sound_features(self, word: WordEvidence, language: Language) -> Frames:
        """Return a row for each of a word's phones: its goodness, and which phone it is."""
        identity = np.array([[phone == each for each in PHONES] for phone in word.phones])
        return np.hstack([word.goodness, identity * (language.code == self.language)])

    def word_features(self, word: WordEvidence, language: Language) -> Frames:
        """Return a word's features. More of any is better, so no weight needs to be negative."""
        sounds = self.predict("sound", self.sound_features(word, language))
        contest = word.contest
        fit = max(contest.score / len(word.phones), -8)
        rivalry = contest.density, -np.log(contest.rank), -float(contest.sounds_foreign)
        return np.array([sounds.mean(), sounds.min(), fit, *rivalry])

    def sentence_features(self, found: Evidence, language: Language) -> Frames:
        """Return the mean of the words' features, and those of the text as a whole."""
        words = np.array([self.word_features(word, language) for word in found.words])
        lengths = [len(word.phones) for word in found.words]
        whole = -found.phone_error, -abs(found.length_ratio), found.clarity
        return np.array([*np.average(words, 0, lengths), *whole])

    @staticmethod
    def mismatch_features(found: Evidence) -> Frames:
        """Return the features that tell a poor reading from a reading of some other text."""
        goodness = np.concatenate([word.goodness for word in found.words]).mean(axis=0)
        whole = found.phone_error, abs(found.length_ratio), min(found.misfit, 10), found.clarity
        return np.array([*goodness, *whole])

    def predict(self, model: str, features: Frames) -> Frames:
        """Apply one of the linear models, to one row of features or to several."""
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
            for phone, each in _on_standard_reading(word, scores)
        ]
        start, end = (round(n * frame_seconds, 2) for n in (word.start_frame, word.end_frame))
        return WordScore(word.spoken.text, start, end, score, score < weak_word, sounds)

    def _bounded(self, model: str, features: Frames, highest: float) -> float:
        return round(float(self.predict(model, features).clip(0, highest)), 2)


def _on_standard_reading(word: WordEvidence, scores: Sequence[float]) -> list[tuple[str, float]]:
    """Move the scores of the phones that were aligned to the nearest standard reading's phones.

    Learners take what they are shown as the model, so it is never a merely tolerated reading.
    """
    standard = min(word.spoken.standard, key=lambda each: Levenshtein.distance(each, word.phones))
    moved = []
    for step in Levenshtein.opcodes(standard, word.phones):
        for offset, phone in enumerate(standard[step.src_start : step.src_end]):
            # A phone that the tolerated reading drops has the score of the one before it.
            said = step.dest_start - 1 if step.tag == "delete" else step.dest_start + offset
            moved.append((phone, scores[max(said, 0)]))
    return moved


def words_to_say(text: str, language: Language) -> list[SpokenWord]:
    """Return the words of a text to practise. Raises `InputError` if it cannot be one."""
    if len(text) > MAX_CHARACTERS:
        raise InputError.worded("A text may have up to %(most)s characters.", most=MAX_CHARACTERS)
    # A text all in capitals is no string of initials.
    words = language.spoken_words(text.lower() if text.isupper() else text)
    if not (words and all(word.standard for word in words)):
        raise InputError.worded("“%(text)s” cannot be pronounced.", text=text)
    return words


def _has_speech(samples: Samples) -> bool:
    louder = samples * np.float32(0.5 / np.abs(samples).max())
    windows = VoiceActivity().feed(np.pad(louder, 4000))
    return any(probability >= _MIN_SPEECH_PROBABILITY for _, probability in windows)


@functools.cache
def shipped_grader(folder: Path = SHIPPED_MODEL) -> Grader:
    """Load the grader that comes with the package, or the one in `folder`, once."""
    stored = load_model(folder, KIND)
    return Grader(stored.arrays, stored.settings["language"], stored.version)
