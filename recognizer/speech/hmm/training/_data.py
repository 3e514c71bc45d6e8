"""Reads transcribed speech, and tunes a model on speakers who were held back."""

import itertools
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from recognizer import InputError
from recognizer.language import Pronunciation
from recognizer.learning import Outcome, error_rate, report_progress
from recognizer.search import NGram, estimate_ngram
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import FRAME_SECONDS, Frames
from recognizer.speech.hmm._front import bands_of
from recognizer.speech.hmm._lexicon import pronunciations, words_of
from recognizer.speech.hmm._model import HmmModel
from recognizer.speech.hmm._recognizer import HmmRecognizer, with_tuning
from recognizer.speech.training import check_enough, check_pronounced, read_corpus

_MAX_HOURS = 10
_HELD_BACK_EVERY = 8
_MAX_HELD_BACK_ROWS = 300
# The settings that tuning tries. Of two that do equally well, the earlier is kept.
_SCALE_FACTORS = (1, 0.7, 1.4)
_WORD_SCORES = (-1.0, -2.5, 0.5)
_NGRAM_ORDER = 3
_NGRAM_DISCOUNT = 0.85
_LISTED_WORD_COUNT = 0.5


@dataclass(frozen=True)
class Spoken:
    """One row of a corpus, as its words and its log-mel bands."""

    path: str
    speaker: str
    words: Sequence[str]
    bands: Frames


def read_spoken(
    corpora: Sequence[Path], split: str = "train", language: str = ""
) -> tuple[list[Spoken], str]:
    """Returns the transcribed rows in one language, and that language's code.

    Without a `language`, it is the commonest in the corpora.
    """
    rows = [row for corpus in corpora for row in read_corpus(corpus, split) if row.text.strip()]
    if rows and not language:
        ((language, _),) = Counter(row.base_language for row in rows).most_common(1)
    spoken, seconds = [], 0.0
    for row in (row for row in rows if row.base_language == language):
        spoken.append(
            Spoken(row.path, row.speaker, words_of(row.text, language), bands_of(row.samples()))
        )
        if (seconds := seconds + len(spoken[-1].bands) * FRAME_SECONDS) > _MAX_HOURS * 3600:
            raise InputError.worded(
                "This recipe takes up to %(hours)s hours of speech.", hours=_MAX_HOURS
            )
        report_progress(0)
    if split == "train":
        check_enough(seconds)
    return spoken, language


def lexicon_of(words: Iterable[str], language: str) -> dict[str, list[Pronunciation]]:
    """Returns each word's pronunciations. Raises `InputError` if any word has none."""
    lexicon = {word: pronunciations(word, language) for word in sorted(set(words))}
    check_pronounced(lexicon, language)
    return lexicon


def held_back(spoken: Sequence[Spoken]) -> tuple[list[Spoken], list[Spoken]]:
    """Parts the rows into those to learn from, and those of every eighth speaker, to tune on."""
    counts = Counter(row.speaker for row in spoken)
    chosen = sorted(counts)[_HELD_BACK_EVERY // 2 :: _HELD_BACK_EVERY]
    totals = itertools.accumulate(counts[speaker] for speaker in chosen)
    speakers = {
        speaker
        for speaker, total in zip(chosen, totals, strict=True)
        if total <= _MAX_HELD_BACK_ROWS
    }
    learnt = [row for row in spoken if row.speaker not in speakers]
    return learnt, [row for row in spoken if row.speaker in speakers]


def ngram_of(spoken: Sequence[Spoken], vocabulary: Sequence[str]) -> NGram:
    """Estimates an n-gram of the rows' words, which also knows all of `vocabulary`."""
    sentences = ((row.words, 1.0) for row in spoken)
    extra_counts = dict.fromkeys(vocabulary, _LISTED_WORD_COUNT)
    return estimate_ngram(sentences, _NGRAM_ORDER, _NGRAM_DISCOUNT, extra_counts)


def outcomes(model: HmmModel, spoken: Sequence[Spoken], adaptation: str = "") -> list[Outcome]:
    """Recognises the rows a speaker at a time, so that the model may adapt to each."""
    recognizer, found = HmmRecognizer(model), dict[int, Transcript]()
    for speaker in dict.fromkeys(row.speaker for row in spoken):
        own = {n: row for n, row in enumerate(spoken) if row.speaker == speaker}
        heard = recognizer.recognize_speaker([row.bands for row in own.values()], adaptation)
        found.update(zip(own, heard, strict=True))
    return [
        Outcome(r.path, r.speaker, r.words, found[n].text.split()) for n, r in enumerate(spoken)
    ]


def tuned(model: HmmModel, spoken: Sequence[Spoken]) -> tuple[HmmModel, float]:
    """Returns the model with the scale and word score that do best, and its word error then."""
    scores = [model.scores(row.bands) for row in spoken]

    def error(tried: HmmModel) -> float:
        heard = (each.text.split() for each in map(HmmRecognizer(tried).search, scores))
        return error_rate(
            [Outcome("", "", row.words, words) for row, words in zip(spoken, heard, strict=True)]
        )

    candidates = (
        with_tuning(model, scale=model.tuning.scale * factor, word_score=word_score)
        for factor, word_score in itertools.product(_SCALE_FACTORS, _WORD_SCORES)
    )
    return min(((each, error(each)) for each in candidates), key=lambda pair: pair[1])
