import http.client
import json
from urllib.parse import urlsplit

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from tests.media import talk_file
from tests.site import eventually
from webapp.jobs.models import Job


@pytest.fixture
def token(annotator):
    return annotator.post("/accounts/", {"name": "script"}).context["secret"]


@pytest.fixture
def program(token):
    return Client(enforce_csrf_checks=True, headers={"Authorization": f"Bearer {token}"})


def sound(content=None):
    return SimpleUploadedFile("a.ogg", talk_file("opus") if content is None else content)


def test_upload_status_and_result(site, program):
    (corpus,) = program.get("/api/corpora/").json()["corpora"]
    accepted = program.post(f"/api/corpora/{corpus['id']}/recordings/", {"file": sound()})
    assert accepted.status_code == 202
    eventually(lambda: program.get(accepted["Location"]).json()["state"] == "done")
    result = accepted.json()["result"]
    assert "gracias" in program.get(result).json()["segments"][2]["text"]
    assert program.get(result, {"format": "srt"}).text.count("-->") == 3


def test_a_revoked_token_and_a_session_are_no_use(program, annotator):
    assert annotator.get("/api/corpora/").status_code == 401
    annotator.post(f"/accounts/tokens/{annotator.user.api_tokens.get().pk}/revoke/")
    assert program.get("/api/corpora/").status_code == 401


def test_openai_transcriptions(site, program):
    def transcribe(**fields):
        return program.post(
            "/v1/audio/transcriptions", {"file": sound(), "model": "whisper-1", **fields}
        )

    assert list(transcribe().json()) == ["text"]
    verbose = transcribe(response_format="verbose_json", prompt="Zuloaga").json()
    assert "Zuloaga" in verbose["text"]
    assert [word["word"] for word in verbose["words"]] == verbose["text"].split()
    assert transcribe(response_format="vtt").text.startswith("WEBVTT")
    assert not Job.objects.exists()
    for fields, cause in (
        ({"file": sound(b"")}, "empty"),
        ({"language": "xx"}, "not supported"),
        ({"response_format": "doc"}, "one of"),
    ):
        assert cause in transcribe(**fields).json()["error"]["message"]


def speak(program, **fields):
    return program.post(
        "/v1/audio/speech",
        {"model": "tts-1", "voice": "alloy", "input": "Buenos días.", **fields},
        "application/json",
    )


@pytest.mark.parametrize(
    "fields",
    [
        {"input": ""},
        {"input": 4},
        {"input": "a" * 5001},
        {"input": "..."},
        {"speed": 9},
        {"stream_format": "ws"},
        {"response_format": ["mp3"]},
    ],
)
def test_bad_speech_requests(program, fields):
    assert speak(program, **fields).status_code == 400


@pytest.mark.parametrize(
    ("is_known", "size_mib", "limit"), [(True, 5000, "4096 MiB"), (False, 9, "8 MiB")]
)
def test_too_large_a_body_is_refused_before_it_is_sent(site, token, is_known, size_mib, limit):
    connection = http.client.HTTPConnection(urlsplit(site.url).netloc, timeout=60)
    headers = {"Content-Length": str(size_mib << 20), "Authorization": f"Bearer {token * is_known}"}
    connection.request("POST", "/v1/audio/transcriptions", headers=headers)
    response = connection.getresponse()
    assert response.status == 413
    assert limit in json.load(response)["error"]["message"]
    connection.close()
