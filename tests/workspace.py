"""Fixtures for annotators' work: a corpus, its people and a recording."""

import functools
import io
import uuid

import pytest
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.core.files.base import ContentFile
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from recognizer.shots import VideoTrack, analyse
from recognizer.speech import Word
from tests.footage import three_shots
from tests.media import talk
from tests.site import eventually
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus
from webapp.jobs.models import Job
from webapp.transcripts.audio import Prepared
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import Recording
from webapp.videos import changes
from webapp.videos.models import Video

PASSWORD = "un caballo verde"
MISHEARD = [
    ("buenos días a todos", 0.9),
    ("mañana bamos a casa de su loca", 0.3),
    ("muchas gracias por la tarde", 0.7),
]


@functools.cache
def _hashed_password():
    return make_password(PASSWORD)


def signed_in(name, corpus=None, role="annotator"):
    client = Client(headers={"Accept-Language": "en"})
    client.user = User.objects.create(username=name, password=_hashed_password())
    if corpus:
        corpus.memberships.create(user=client.user, role=role)
    client.force_login(client.user)
    return client


@pytest.fixture
def corpus(db):
    return Corpus.objects.create(name="Entrevistas")


@pytest.fixture
def annotator(corpus):
    return signed_in("annotator", corpus)


@pytest.fixture
def reviewer(corpus):
    return signed_in("reviewer", corpus, "reviewer")


@pytest.fixture
def admin(db):
    client = signed_in("boss")
    User.objects.filter(pk=client.user.pk).update(is_superuser=True, is_staff=True)
    return client


@pytest.fixture
def outsider(db):
    return signed_in("outsider", Corpus.objects.create(name="Otro"), "reviewer")


@pytest.fixture
def recording(corpus):
    """Three segments, as a poor recogniser might have left them."""
    samples, starts = talk()
    recording, prepared = (
        Recording(corpus=corpus, title="charla.wav"),
        Prepared.of([samples], float),
    )
    prepared.store_in(recording, prepared.index("es"))
    segments = []
    for start, (text, confidence) in zip(starts, MISHEARD, strict=True):
        times = [round(start + 0.1 + 0.28 * n, 3) for n in range(9)]
        words = [
            Word(word, *times[n : n + 2], confidence, ("vamos",) * (word == "bamos"))
            for n, word in enumerate(text.split())
        ]
        segments.append(new_segment(start, start + 2.6, words, speaker="Ana"))
    with changing(recording) as change:
        change.add(segments)
    return recording


@pytest.fixture
def video(corpus):
    analysis = analyse(VideoTrack(io.BytesIO(three_shots()), "corto.mp4"))
    video = Video(corpus=corpus, title="corto.mp4", frame_rate=25, content_type="video/mp4")
    video.original = ContentFile(three_shots(), "mp4")
    video.timeline = ContentFile(changes.packed_timeline(analysis), "timeline")
    video.save()
    changes.replace_candidates(video, analysis)
    return video


def texts(recording):
    return list(recording.segments.standing().values_list("text", flat=True))


def edit(segment=None, page="", **fields):
    key, version = (segment.pk, segment.version) if segment else (uuid.uuid4(), 0)
    return {"id": str(key), "version": version, "page": page, "fields": fields}


def save(client, recording, *edits):
    return client.post(
        f"{recording.get_absolute_url()}edits/", {"edits": edits}, "application/json"
    )


def upload(client, corpus, files, **fields):
    sent = [SimpleUploadedFile(name, content) for name, content in files.items()]
    return client.post(f"/corpora/{corpus.pk}/upload/", {"files": sent, **fields})


def post_transcript(client, recording, name, content, **fields):
    file = SimpleUploadedFile(name, content)
    return client.post(f"{recording.get_absolute_url()}import/", {"file": file, **fields})


def finished_jobs():
    eventually(lambda: not Job.objects.filter(state__in=Job.ACTIVE).exists(), 240)
    return list(Job.objects.all())
