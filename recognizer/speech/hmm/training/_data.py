"""Transcribed utterances, and tuning a model on speakers who were held back."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from recognizer import InputError
from recognizer.learning import Outcome, error_rate, report_progress
from recognizer.search import NGram, estimate_ngram
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import FRAME_SECONDS, Frames
from recognizer.speech.hmm._front import bands_of
from recognizer.speech.hmm._lexicon import words_of
from recognizer.speech.hmm._model import HmmModel
from recognizer.speech.hmm._recognizer import HmmRecognizer, with_tuning
from recognizer.speech.training import read_corpus

MIN_SECONDS, MAX_HOURS = 20, 10
_HELD_BACK_EVERY, _MAX_HELD_BACK = 8, 300
_WORD_SCORES = (-1.0, -2.5, 0.5)


@dataclass(frozen=True)
class Spoken:
    path: str
    speaker: str
    words: Sequence[str]
    bands: Frames


def read_spoken(
    corpora: Sequence[Path], split: str = "train", language: str = ""
) -> tuple[list[Spoken], str]:
    """The rows in `language`, or else in the commonest one, which is returned too."""
    rows = [row for corpus in corpora for row in read_corpus(corpus, split) if row.text.strip()]
    language = (
        language or next(iter(Counter(row.base_language for row in rows).most_common(1)), ("",))[0]
    )
    spoken, seconds = [], 0.0
    for row in (row for row in rows if row.base_language == language):
        spoken.append(
            Spoken(row.path, row.speaker, words_of(row.text, language), bands_of(row.samples()))
        )
        if (seconds := seconds + len(spoken[-1].bands) * FRAME_SECONDS) > MAX_HOURS * 3600:
            raise InputError.worded(
                "This recipe takes up to %(hours)s hours of speech.", hours=MAX_HOURS
            )
        report_progress(0)
    if split == "train":
        check_enough(seconds)
    return spoken, language


def check_enough(seconds: float) -> None:
    if seconds < MIN_SECONDS:
        raise InputError.worded(
            "Too little to train on: %(seconds)s s of transcribed speech, of the %(least)s needed.",
            seconds=int(seconds),
            least=MIN_SECONDS,
        )


def held_back(spoken: Sequence[Spoken]) -> tuple[list[Spoken], list[Spoken]]:
    """Rows to learn from, and those of every eighth speaker, to tune on."""
    counts = Counter(row.speaker for row in spoken)
    chosen = sorted(counts)[_HELD_BACK_EVERY // 2 :: _HELD_BACK_EVERY]
    totals = itertools.accumulate(counts[speaker] for speaker in chosen)
    speakers = {
        speaker for speaker, total in zip(chosen, totals, strict=True) if total <= _MAX_HELD_BACK
    }
    return [r for r in spoken if r.speaker not in speakers], [
        r for r in spoken if r.speaker in speakers
    ]


def ngram_of(spoken: Sequence[Spoken], vocabulary: Sequence[str]) -> NGram:
    return estimate_ngram(
        ((row.words, 1.0) for row in spoken), 3, 0.85, dict.fromkeys(vocabulary, 0.5)
    )


def outcomes(model: HmmModel, spoken: Sequence[Spoken], adaptation: str = "") -> list[Outcome]:
    recognizer, found = HmmRecognizer(model), dict[int, Transcript]()
    for speaker in dict.fromkeys(row.speaker for row in spoken):
        own = {n: row for n, row in enumerate(spoken) if row.speaker == speaker}
        found |= dict(
            zip(
                own,
                recognizer.recognize_speaker([row.bands for row in own.values()], adaptation),
                strict=True,
            )
        )
    return [
        Outcome(r.path, r.speaker, r.words, found[n].text.split()) for n, r in enumerate(spoken)
    ]


def tuned(model: HmmModel, spoken: Sequence[Spoken]) -> tuple[HmmModel, float]:
    """With the scale and the word score that do best, and its word error then."""
    scores = [model.scores(row.bands) for row in spoken]

    def error(tried: HmmModel) -> float:
        heard = (each.text.split() for each in map(HmmRecognizer(tried).search, scores))
        return error_rate(
            [Outcome("", "", row.words, words) for row, words in zip(spoken, heard, strict=True)]
        )

    grid = itertools.product((1, 0.7, 1.4), _WORD_SCORES)
    errors = {
        (m := with_tuning(model, scale=model.tuning.scale * k, word_score=w)): error(m)
        for k, w in grid
    }
    return min(errors.items(), key=lambda pair: pair[1])
