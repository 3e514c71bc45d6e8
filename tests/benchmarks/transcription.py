"""Both engines on real speakers, and keyword spotting on the same sentences."""

import time

import numpy as np

from recognizer.speech import SAMPLE_RATE_HZ, load_acoustic_model
from recognizer.speech.dictation import (
    ScorerTranscriber,
    Spotter,
    WhisperTranscriber,
    phone_count,
    phone_scores,
    transcribed,
    unpacked_scores,
)
from recognizer.speech.dictation._phone_index import packed_scores
from tests.benchmarks.common import SPANISH, Figure, held_out, word_error_rate
from tests.reference import converted_whisper_base

_MIN_KEYWORD_PHONES = 6


def measure():
    rows = held_out("es-sentences-test")
    clips, texts = [row.samples() for row in rows], [row.text for row in rows]
    seconds = sum(map(len, clips)) / SAMPLE_RATE_HZ
    engines = {
        "Our engine": ScorerTranscriber(load_acoustic_model(), SPANISH),
        "Whisper base": WhisperTranscriber(converted_whisper_base(), "", "es"),
    }
    for name, engine in engines.items():
        # Loading is not timed, and ours builds its search at first use.
        list(engine.transcribe([]))
        started = time.process_time()
        heard = [
            " ".join(w.text for p in transcribed(clip, {"es": engine}.get, "es") for w in p.words)
            for clip in clips
        ]
        spent = time.process_time() - started
        yield Figure(f"{name} on es-sentences-test, WER", word_error_rate(texts, heard))
        yield Figure(
            f"{name} on es-sentences-test, one core", spent / seconds, "{:.3f} × real time"
        )

    keyword_count, found_share, false_alarms = spotting(clips, texts)
    yield Figure(f"Keyword spotting, occurrences found ({keyword_count} keywords)", found_share)
    yield Figure("Keyword spotting, false alarms for a keyword in an hour", false_alarms, "{:.1f}")


def spotting(clips, texts):
    """Every long word of the sentences is looked for in all of them.

    A hit is right if the sentence has the keyword's letters, as "casas" has those of "casa".
    """
    model, sentences = load_acoustic_model(), [SPANISH.words(text) for text in texts]
    indexes = [
        unpacked_scores(packed_scores(phone_scores(clip, model, SPANISH)), SPANISH)
        for clip in clips
    ]
    keywords = {
        w for words in sentences for w in words if phone_count(w, SPANISH) >= _MIN_KEYWORD_PHONES
    }
    found, false_alarms = [], 0
    for keyword in keywords:
        spotter = Spotter(keyword, SPANISH)
        for words, scores in zip(sentences, indexes, strict=True):
            count = len(spotter.hits(scores))
            found += [count > n for n in range(words.count(keyword))]
            false_alarms += max(count - "".join(words).count(keyword), 0)
    hours = sum(map(len, clips)) / SAMPLE_RATE_HZ / 3600
    return len(keywords), np.mean(found), false_alarms / len(keywords) / hours
