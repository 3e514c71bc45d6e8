"""The `pronunciation` recipe: fitting the grader to a corpus with experts' scores."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from rapidfuzz.distance import Levenshtein
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.model_selection import GroupKFold, cross_val_predict

from recognizer import InputError
from recognizer.files import corpus_rows, save_model
from recognizer.language import Language, from_arpabet
from recognizer.speech.audio import Frames, read_audio
from recognizer.speech.models import load_acoustic_model
from recognizer.speech.pronunciation._evidence import Evidence, evidence_of
from recognizer.speech.pronunciation._grader import KIND, Grader, words_to_say

log = logging.getLogger(__name__)

COLUMNS = ("speaker", "text", "accuracy", "word_accuracy", "phones", "phone_accuracy")
#: Experts' scores below these are weak.
WEAK_SOUND = 1.5
WEAK_WORD = 8.0
# Of honest readings, the share that may be taken for another text.
_MISTAKEN_SHARE = 0.005
_FOLDS = 5
_OTHER_TEXT_EVERY = 3


@dataclass(frozen=True)
class _Scored:
    """A corpus's row, and the evidence found in its recording."""

    cells: Mapping[str, str]
    found: Evidence

    def numbers(self, column: str) -> list[float]:
        return [float(each) for each in self.cells[column].split()]


def train_grader(corpora: Sequence[Path], language: Language, output: Path) -> None:
    """Fit a grader to the train rows of corpora that have `COLUMNS`, and save it in `output`."""
    rows, mismatched = _heard(corpora, language)
    weights: dict[str, Frames] = {}
    grader = Grader(weights, language.code)

    sounds = [pair for row in rows for pair in _scored_sounds(row, grader, language)]
    weights["sound"] = _fitted(Ridge(30), sounds)
    words = [
        (grader.word_features(word, language), score)
        for row in rows
        if len(scores := row.numbers("word_accuracy")) == len(row.found.words)
        for word, score in zip(row.found.words, scores, strict=True)
    ]
    weights["word"] = _fitted(_monotone(), words)
    sentences = [
        (grader.sentence_features(r.found, language), *r.numbers("accuracy")) for r in rows
    ]
    weights["sentence"] = _fitted(_monotone(), sentences)
    weights["weak_below"] = np.array(
        [_limit(grader, "sound", sounds, WEAK_SOUND), _limit(grader, "word", words, WEAK_WORD)],
        np.float32,
    )

    honest = np.array([grader.mismatch_features(row.found) for row in rows])
    pairs = [*((f, 0) for f in honest), *((grader.mismatch_features(f), 1) for f in mismatched)]
    weights["mismatch"] = _fitted(LogisticRegression(C=10, max_iter=1000), pairs)
    weights["mismatch"][-1] -= np.quantile(grader.predict("mismatch", honest), 1 - _MISTAKEN_SHARE)

    features, wanted = map(np.array, zip(*sentences, strict=True))
    speakers = [row.cells["speaker"] for row in rows]
    unseen = cross_val_predict(
        _monotone(), features, wanted, groups=speakers, cv=GroupKFold(_FOLDS)
    )
    correlation = round(float(np.corrcoef(unseen, wanted)[0, 1]), 3)
    log.info("Correlation on speakers held back: %s", correlation)
    save_model(output, KIND, {"language": language.code, "validation_r": correlation}, weights)


def _heard(corpora: Sequence[Path], language: Language) -> tuple[list[_Scored], list[Evidence]]:
    """Find the evidence of each recording against its text, and of some against another's."""
    listed = [row for corpus in corpora for row in corpus_rows(corpus, "train", COLUMNS)]
    if len({cells["speaker"] for _, cells in listed}) < _FOLDS:
        raise InputError(f"This recipe needs {_FOLDS} speakers or more.")
    rows, mismatched = [], []
    for number, (location, cells) in enumerate(listed):
        sounds = load_acoustic_model().score(read_audio(location.read_bytes()))
        if found := evidence_of(sounds, words_to_say(cells["text"], language), language):
            rows.append(_Scored(cells, found))
        if (
            number % _OTHER_TEXT_EVERY == 0
            and (text := listed[number - 1][1]["text"]) != cells["text"]
        ):
            mismatched.append(evidence_of(sounds, words_to_say(text, language), language))
    return rows, list(filter(None, mismatched))


def _scored_sounds(
    row: _Scored, grader: Grader, language: Language
) -> Iterator[tuple[Frames, float]]:
    """Yield the features and the experts' score of each phone that they and we name alike."""
    pairs = zip(row.cells["phones"].split(), row.numbers("phone_accuracy"), strict=False)
    theirs = [(phone, score) for name, score in pairs for phone in from_arpabet((name,))]
    ours = [phone for word in row.found.words for phone in word.phones]
    features = np.vstack([grader.sound_features(word, language) for word in row.found.words])
    for block in Levenshtein.opcodes(ours, [phone for phone, _ in theirs]).as_matching_blocks():
        yield from ((features[block.a + n], theirs[block.b + n][1]) for n in range(block.size))


def _monotone() -> Any:
    """Make a regression with no negative weight, so that a better sound never scores lower."""
    return Ridge(3, positive=True)


def _fitted(model: Any, pairs: Sequence[tuple[Any, ...]]) -> Frames:
    model.fit(*map(np.array, zip(*pairs, strict=True)))
    return np.append(model.coef_, model.intercept_).astype(np.float32)


def _limit(grader: Grader, model: str, pairs: Sequence[tuple[Frames, float]], weak: float) -> float:
    """Find the score under which we mark as many sounds or words weak as the experts do."""
    features, scores = map(np.array, zip(*pairs, strict=True))
    return float(np.quantile(grader.predict(model, features), np.mean(scores < weak)))
