"""A running site: an hour of audio through its workers, and saves in a large corpus."""

import json
import os
import random
import shutil
import tempfile
import time
import urllib.request

import django
import numpy as np

from recognizer.speech import SAMPLE_RATE_HZ, Word
from recognizer.speech.audio import encode_audio
from tests.benchmarks.common import SPANISH, Figure, held_out
from tests.site import Site

_SEGMENTS, _SEGMENTS_IN_A_RECORDING, _SAVES = 100_000, 1000, 200


def measure():
    home = tempfile.mkdtemp()
    os.environ |= {"LOCUTORIO_HOME": home, "DJANGO_SETTINGS_MODULE": "webapp.settings"}
    os.environ["LOCUTORIO_DOWNLOADS"] = "0"
    django.setup()
    from django.contrib.auth.models import User
    from django.db import connection

    from webapp.corpora.models import Corpus

    rows = held_out("es-sentences-test")
    with Site(home) as site:
        corpus, user = (
            Corpus.objects.create(name="Benchmark"),
            User.objects.create_user("annotator"),
        )
        corpus.memberships.create(user=user)
        yield from _an_hour(site, corpus, user, rows)
        yield from _saves(site, corpus, user, rows)
        connection.close()
    shutil.rmtree(home)


def _an_hour(site, corpus, user, rows):
    from django.core.files.base import ContentFile

    from webapp.transcripts import intake

    samples = np.resize(np.concatenate([row.samples() for row in rows]), 3600 * SAMPLE_RATE_HZ)
    media = ContentFile(encode_audio(samples, SAMPLE_RATE_HZ, "mp3"), "hour.mp3")
    started, peak_bytes = time.monotonic(), 0
    job = intake.add_recording(corpus, user, media, "locutorio")
    while job.is_active:
        workers = site.processes(" -P -m ")
        peak_bytes = max(peak_bytes, sum(process.memory_full_info().pss for process in workers))
        time.sleep(0.5)
        job.refresh_from_db()
    assert job.state == "done", job.error
    yield Figure(
        "An hour of MP3, from upload to done, our engine",
        time.monotonic() - started,
        "{:.0f} s",
        at_most=240,
    )
    yield Figure(
        "Peak memory of all workers meanwhile", peak_bytes / 1e6, "{:.0f} MB", at_most=1000
    )


def _saves(site, corpus, user, rows):
    from django.test import Client

    from webapp.corpora.history import changing
    from webapp.transcripts.jobs.transcription import new_segment
    from webapp.transcripts.models import CorpusRecording

    chance, sentences = random.Random(0), [SPANISH.words(row.text) for row in rows]

    def segment(start):
        spoken = enumerate(chance.choice(sentences))
        return new_segment(
            start,
            start + 5,
            [Word(w, start + n / 4, start + (n + 1) / 4, chance.random()) for n, w in spoken],
        )

    for _ in range(_SEGMENTS // _SEGMENTS_IN_A_RECORDING):
        with changing(CorpusRecording.objects.create(corpus=corpus, title="filler")) as change:
            change.add(segment(6 * number) for number in range(_SEGMENTS_IN_A_RECORDING))
    (client := Client()).force_login(user)
    headers = {
        "Cookie": f"sessionid={client.session.session_key}; csrftoken={'a' * 32}",
        "X-CSRFToken": "a" * 32,
    }
    opener, delays_ms = urllib.request.build_opener(urllib.request.ProxyHandler({})), []
    for row in list(corpus.segments.order_by("pk")[:_SAVES]):
        edit = {
            "id": str(row.pk),
            "version": row.version,
            "page": "",
            "fields": {"text": f"y {row.text}", "status": "corrected"},
        }
        url, body = f"{site.url}/recordings/{row.document_id}/edits/", json.dumps({"edits": [edit]})
        started = time.monotonic()
        with opener.open(urllib.request.Request(url, body.encode(), headers)) as response:
            assert json.load(response)["segments"][0]["version"] > row.version
        delays_ms.append(1000 * (time.monotonic() - started))
    name = f"A save over HTTP among {_SEGMENTS:,} segments"
    yield Figure(f"{name}, median", np.median(delays_ms), "{:.0f} ms", at_most=100)
    yield Figure(f"{name}, 95th percentile", np.quantile(delays_ms, 0.95), "{:.0f} ms", at_most=100)
