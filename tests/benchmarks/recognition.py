"""Real speakers whom the model never heard."""

import datetime as dt
import functools
import time

from dialogue.answers import demo_answers
from dialogue.domains import cinema, reception
from dialogue.management import Customisation
from recognizer.speech import SAMPLE_RATE_HZ, load_acoustic_model
from recognizer.speech.dictation import ScorerTranscriber, for_lines, shipped_transcriber
from recognizer.speech.models import FusedScorer, load_whisper_scorer
from tests.benchmarks.common import (
    SPANISH,
    CountingEar,
    Figure,
    held_out,
    scored_words,
    telephone_band,
    with_noise,
)
from tests.benchmarks.data import shared
from tests.benchmarks.understanding import task_of
from tests.reference import converted_whisper_base, text_encoder

_CHUNK_SAMPLES = SAMPLE_RATE_HZ // 4
_NOW = dt.datetime(2026, 12, 21, 10)


def measure():
    yield from words()
    rows = held_out("es-sentences-test")
    clips = [row.samples() for row in rows]
    seconds = sum(map(len, clips)) / SAMPLE_RATE_HZ

    recognizer = _call("cinema", Customisation()).recognizer()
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

    yield from outside_the_domain()
    yield from outside_the_domain(CountingEar())


def outside_the_domain(ear=None):
    """With `ear`, the lines are as a site has them: with the encoder, and the demo's answers."""
    rows, noises = held_out("es-sentences-test"), [row.samples() for row in held_out("noise")]
    for domain in ("cinema", "reception"):
        customisation = Customisation()
        if ear:
            customisation = Customisation(answers=(*demo_answers(domain),), encoder=text_encoder())
        begin = functools.partial(_call, domain, customisation, ear)
        for name, exchanges, limit in (
            ("Test noises", [begin().listen(sound) for sound in noises], 0.03),
            ("Unrelated real sentences", [begin().listen(row.samples()) for row in rows], 0.1),
            ("The same, typed,", [begin().read(row.text) for row in rows], 0.1),
        ):
            share = sum(task_of(each) != "unknown" for each in exchanges) / len(exchanges)
            line = f"{domain}, with the second ear" if ear else domain
            yield Figure(
                f"{name} taken for a request, {line} ({len(exchanges)})", share, at_most=limit
            )
            talk = sum(each.intent != task_of(each) for each in exchanges) / len(exchanges)
            yield Figure("Taken for a question or a complaint", talk)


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


def _call(domain, customisation, ear=None):
    if domain == "cinema":
        box_office = cinema.MemoryBoxOffice(cinema.demo_programme(_NOW.date()))
        start = functools.partial(cinema.start_conversation, box_office, lambda: _NOW)
    else:
        start = functools.partial(reception.start_conversation, reception.demo_directory)
    conversation = start(_customisation=customisation)
    conversation.follow_language()
    conversation.second_ear = ear
    return conversation
