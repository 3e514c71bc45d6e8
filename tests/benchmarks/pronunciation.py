"""Learners whom the grader never heard, against five experts' mean scores."""

import time

import numpy as np

from recognizer.files import corpus_rows
from recognizer.language import get_language
from recognizer.speech import read_audio
from recognizer.speech.pronunciation import Verdict, shipped_grader
from recognizer.speech.pronunciation._training import COLUMNS, WEAK_WORD
from tests.benchmarks.common import Figure, held_out
from tests.benchmarks.data import shared

_OTHER_TEXTS = 100


def measure():
    rows = corpus_rows(shared("data/speech/en-learners.zip"), "test", COLUMNS)
    clips, cells = [read_audio(at.read_bytes()) for at, _ in rows], [each for _, each in rows]

    def assess(samples, text, language="en"):
        return shipped_grader().assess(samples, text, get_language(language))

    found, seconds = [], []
    for clip, row in zip(clips, cells, strict=True):
        started = time.process_time()
        found.append(assess(clip, row["text"]))
        seconds.append(time.process_time() - started)
    r = np.corrcoef([each.score for each in found], [float(row["accuracy"]) for row in cells])[0, 1]
    yield Figure(f"Pearson r with sentence accuracy ({len(rows)} clips)", r, "{:.2f}", at_least=0.6)
    marks, theirs = np.array(
        [
            (word.weak, float(score) < WEAK_WORD)
            for each, row in zip(found, cells, strict=True)
            if len(scores := row["word_accuracy"].split()) == len(each.words)
            for word, score in zip(each.words, scores, strict=True)
        ]
    ).T
    yield Figure("Words marked weak that the experts scored under 8", theirs[marks].mean())
    yield Figure("Such words that were marked", marks[theirs].mean())
    yield Figure("Honest readings not graded", np.mean([each.grade is None for each in found]))
    others = [
        assess(clips[n], cells[n - 1]["text"])
        for n in range(0, len(rows), len(rows) // _OTHER_TEXTS)
    ]
    yield Figure(
        "Another sentence told apart", np.mean([e.verdict == Verdict.OTHER_TEXT for e in others])
    )
    noises = [assess(row.samples(), cells[0]["text"]) for row in held_out("noise")]
    yield Figure("Noises not graded", np.mean([each.grade is None for each in noises]))
    for name, language in (("en-sentences", "en"), ("es-words-test", "es")):
        grades = [assess(row.samples(), row.text, language).grade or 0 for row in held_out(name)]
        yield Figure(f"Grade 4 or 5 for the speakers of {name}", np.mean(np.array(grades) >= 4))
    yield Figure(
        "Processor time to grade, p95", 1000 * np.quantile(seconds, 0.95), "{:.0f} ms", at_most=1000
    )
