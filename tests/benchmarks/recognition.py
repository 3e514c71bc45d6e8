"""Real speakers whom the model never heard."""

import datetime as dt
import functools
import time

from dialogue.domains import cinema, reception
from recognizer.speech import SAMPLE_RATE_HZ, _transcribers, load_acoustic_model
from recognizer.speech._ears import ear_of
from tests.benchmarks.common import Figure, held_out, scored_words, shared

_CHUNK_SAMPLES = SAMPLE_RATE_HZ // 8


def measure():
    model = load_acoustic_model()
    one_of = _transcribers.for_lines(shared("data/speech/es-words-500.txt"), ear_of(model, "es"))
    rows = held_out("es-words-test")
    right = sum(scored_words(one_of(row.samples())[0]) == scored_words(row.text) for row in rows)
    yield Figure(
        f"es-words-test, one of 500 words ({len(rows)} clips)", right / len(rows), at_least=0.88
    )

    rows = held_out("es-sentences-test")
    clips = [row.samples() for row in rows]
    seconds = sum(map(len, clips)) / SAMPLE_RATE_HZ

    now = dt.datetime(2026, 12, 21, 10)
    box_office = cinema.MemoryBoxOffice(cinema.demo_programme(now.date()))
    start = functools.partial(cinema.start_conversation, box_office, lambda: now)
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
        heard = begin().recognizer().recognize
        for name, exchanges, limit in (
            ("Test noises", [begin().hear(heard(sound)) for sound in noises], 0.03),
            ("Unrelated real sentences", [begin().hear(heard(sound)) for sound in clips], 0.1),
            ("The same, typed,", [begin().read(text) for text in texts], 0.1),
        ):
            share = sum(each.intent != "unknown" for each in exchanges) / len(exchanges)
            yield Figure(
                f"{name} taken for a request, {domain} ({len(exchanges)})", share, at_most=limit
            )


def _reception():
    return reception.start_conversation(reception.demo_directory)
