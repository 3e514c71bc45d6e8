"""Fits the weights that turn the signs of a word into its probability of being right.

The speech is that of es-train on which the acoustic model was not trained, made harder.
"""

from dataclasses import replace
from unittest import mock

import numpy as np
from rapidfuzz.distance import Levenshtein
from sklearn.linear_model import LogisticRegression

from recognizer.speech.checking import _checked
from recognizer.speech.checking._doubts import Signs, judged
from recognizer.speech.dictation import WhisperTranscriber, for_dictation
from recognizer.speech.training import read_corpus
from tests.benchmarks.common import Figure, scored_words
from tests.benchmarks.data import shared
from tests.benchmarks.sounds import made_harder
from tests.reference import converted_whisper

_HELD_BACK = ("unknown", "pef_00610")


def are_right(said, words):
    """For each word, whether all that it is read as matches the reference."""
    spoken = [(n, each) for n, word in enumerate(words) for each in scored_words(word.text)]
    edits = Levenshtein.editops(scored_words(said), [each for _, each in spoken])
    wrong = {spoken[edit.dest_pos][0] for edit in edits if edit.tag != "delete"}
    return np.array([n not in wrong for n in range(len(words))])


def measure():
    rows = read_corpus(shared("data/speech/es-train.zip"), "train")
    rows = [row for row in rows if row.speaker.endswith(_HELD_BACK)]
    noises, chance = read_corpus(shared("data/speech/noise.zip"), "train"), np.random.default_rng(0)
    talk = np.concatenate(
        [made_harder(row.samples(), noises[chance.integers(100)].samples(), chance) for row in rows]
    )
    signs, signs_by_sound, is_right = [], [], []

    def noted(words, *others):
        plain = [replace(w, word=replace(w.word, confidence=1, alternatives=())) for w in words]
        verdicts = judged(words, *others)
        signs.extend(verdict.signs for verdict in verdicts)
        signs_by_sound.extend(
            verdict.signs._replace(own_odds=0, neighbours_odds=0)
            for verdict in judged(plain, *others)
        )
        return verdicts

    for name in ("whisper-small", "whisper-base"):
        with mock.patch.object(_checked, "judged", noted):
            heard = for_dictation(WhisperTranscriber(converted_whisper(name), name, "es"))(talk)
        is_right.extend(are_right(" ".join(row.text for row in rows), heard.transcript.words))
    for kind, table in (("with confidences", signs), ("by sound", signs_by_sound)):
        (weights,) = LogisticRegression(C=3, fit_intercept=False).fit(table, is_right).coef_
        for sign, weight in zip(Signs._fields, weights, strict=True):
            yield Figure(f"Weight of {sign}, {kind}", weight, "{:.2f}")
