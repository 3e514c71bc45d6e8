"""Real speakers whom the model never heard."""

import datetime as dt
import time

from dialogue.domains import cinema, reception
from recognizer.speech import SAMPLE_RATE_HZ, load_acoustic_model
from recognizer.speech.dictation import ScorerTranscriber, for_lines, shipped_transcriber
from recognizer.speech.models import FusedScorer, load_whisper_scorer
from tests.benchmarks.common import (
    SPANISH,
    Figure,
    held_out,
    scored_words,
    telephone_band,
    with_noise,
)
from tests.benchmarks.data import shared
from tests.reference import converted_whisper_base

_CHUNK_SAMPLES = SAMPLE_RATE_HZ // 4


def measure():
    yield from words()
    rows = held_out("es-sentences-test")
    clips = [row.samples() for row in rows]
    seconds = sum(map(len, clips)) / SAMPLE_RATE_HZ

    now = dt.datetime(2026, 12, 21, 10)
    box_office = cinema.MemoryBoxOffice(cinema.demo_programme(now.date()))

    def start():
        return _following(cinema.start_conversation(box_office, lambda: now))

    recognizer = start().recognizer()
    started = time.process_time()
    for clip in clips:
        utterance = recognizer.listen()
        for at in range(0, len(clip), _CHUNK_SAMPLES):
            utterance.feed(clip[at : at + _CHUNK_SAMPLES])
            utterance.partial_text()
        utterance.finish()
    spent = time.process_time() - started
    yield Figure(
        "Decoding on one core, streaming as in a call",
        spent / seconds,
        "{:.3f} × real time",
        at_most=0.1,
    )

    noises = [row.samples() for row in held_out("noise")]
    texts = [row.text for row in held_out("es-sentences-test")]
    for domain, begin in (("cinema", start), ("reception", _reception)):
        for name, exchanges, limit in (
            ("Test noises", [begin().listen(sound) for sound in noises], 0.03),
            ("Unrelated real sentences", [begin().listen(sound) for sound in clips], 0.1),
            ("The same, typed,", [begin().read(text) for text in texts], 0.1),
        ):
            share = sum(each.intent != "unknown" for each in exchanges) / len(exchanges)
            yield Figure(
                f"{name} taken for a request, {domain} ({len(exchanges)})", share, at_most=limit
            )


def words():
    rows, noises = held_out("es-words-test"), [row.samples() for row in held_out("noise")]
    clean = [row.samples() for row in rows]
    noisy = [with_noise(clip, noises[n % len(noises)], 10) for n, clip in enumerate(clean)]
    shipped = shipped_transcriber("es")
    fused = FusedScorer(load_whisper_scorer(converted_whisper_base()), load_acoustic_model())
    rescored = ScorerTranscriber(fused, SPANISH)
    for name, transcriber, clips, target in (
        (f"es-words-test, one of 500 words ({len(rows)} clips)", shipped, clean, 0.94),
        ("With test noise at 10 dB", shipped, noisy, 0.85),
        ("In the telephone band", shipped, map(telephone_band, clean), 0.85),
        ("Clean, with the Whisper scorer", rescored, clean, 0.98),
    ):
        one_of = for_lines(shared("data/speech/es-words-500.txt"), transcriber, "es")
        heard = (scored_words(one_of(clip)[0]) for clip in clips)
        right = sum(each == scored_words(row.text) for each, row in zip(heard, rows, strict=True))
        yield Figure(name, right / len(rows), at_least=target)


def _reception():
    return _following(reception.start_conversation(reception.demo_directory))


def _following(conversation):
    conversation.follow_language()
    return conversation
