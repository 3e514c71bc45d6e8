"""A worker's peak memory with Whisper small, for ten minutes and for three hours.

To be affordable, both recordings are mostly silence. Each has a whole chunk of unbroken speech,
which is the most that a worker ever holds, and the long one has another at its end.
"""

import os
import re
import shutil
import tempfile
import time
import wave
from pathlib import Path

import django
import numpy as np

from recognizer.speech import SAMPLE_RATE_HZ
from recognizer.speech.audio import to_pcm16
from recognizer.speech.identification import opening_speech
from tests.benchmarks.common import Figure, held_out
from tests.reference import converted_whisper
from tests.site import Site

_SPEECH_SECONDS = 90


def measure():
    home = tempfile.mkdtemp()
    os.environ |= {"LOCUTORIO_HOME": home, "DJANGO_SETTINGS_MODULE": "webapp.settings"}
    os.environ["LOCUTORIO_DOWNLOADS"] = "0"
    django.setup()
    from django.contrib.auth.models import User
    from django.core.files import File
    from django.db import connection

    from webapp.corpora.models import Corpus
    from webapp.transcripts import intake

    speech = np.concatenate([opening_speech(r.samples()) for r in held_out("es-sentences-test")])
    with Site(home) as site:
        site.run("install_whisper", converted_whisper("whisper-small"))
        corpus, user = Corpus.objects.create(name="Benchmark"), User.objects.create_user("owner")
        for minutes in (10, 180):
            _write(path := Path(home, f"{minutes}.wav"), speech, minutes)
            with path.open("rb") as file:
                job = intake.add_recording(corpus, user, File(file, path.name), "whisper-small")
            while job.is_active:
                time.sleep(1)
                job.refresh_from_db()
            assert job.state == "done", job.error
            peak_mb = max(map(_peak_mb, site.processes("-m celery")))
            yield Figure(f"A worker's peak, {minutes} minutes", peak_mb, "{:.0f} MB", at_most=1500)
        connection.close()
    shutil.rmtree(home)


def _write(path, speech, minutes):
    chunk = to_pcm16(speech[: _SPEECH_SECONDS * SAMPLE_RATE_HZ])
    closing = chunk if minutes > 10 else b""
    with wave.open(str(path), "wb") as wav:
        wav.setparams((1, 2, SAMPLE_RATE_HZ, 0, "NONE", ""))
        wav.writeframes(chunk)
        wav.writeframes(bytes(2 * 60 * minutes * SAMPLE_RATE_HZ - len(chunk + closing)))
        wav.writeframes(closing)


def _peak_mb(process):
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6
