"""Transcribing on an OpenAI-compatible server."""

import socket

import numpy as np
import pytest

from recognizer import InputError
from recognizer.speech import Hints
from recognizer.speech.audio import resample
from recognizer.speech.dictation import RemoteError, RemoteServer, transcribers_of
from tts import SYNTHESISERS

TEXT = "Quiero dos entradas para mañana."


@pytest.fixture(scope="module")
def speech():
    voice = SYNTHESISERS.open("units", "es")
    return resample(voice.say(TEXT), voice.rate_hz, 16_000)


def ask(url=""):
    return RemoteServer.configured(url).text_of(np.zeros(1600, np.float32), "es", "")


def test_its_text_is_timed_by_our_aligner(remote, speech):
    remote.answers = [(503, ""), (429, ""), (200, {"text": f" {TEXT}\n"})]
    late = np.concatenate([np.zeros(16_000, np.float32), speech])
    (heard,) = transcribers_of("remote")("es-MX").transcribe([late], Hints(["Alcoy"]))
    assert heard.text == TEXT
    assert heard.words[0].start_seconds > 0.8
    assert not any(word.is_typed for word in heard.words)
    path, authorisation, sent = remote.requests[-1]
    assert (path, authorisation) == ("/v1/audio/transcriptions", f"Bearer {remote.key}")
    assert all(part in sent for part in (b"whisper-1", b"\r\nes\r\n", b"Alcoy", b"RIFF"))


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ((401, {"error": {"message": "sk-very… is wrong"}}), "refused the key"),
        ((400, {"error": {"message": "no model for sk-very-secret"}}), "HTTP 400: no model for …"),
        ((404, "<html>"), "HTTP 404: Not Found"),
        ((503, {"detail": "loading"}), "HTTP 503: loading"),
        ((200, "<html>"), "did not answer with a transcript"),
        ((200, {"text": None}), "did not answer with a transcript"),
    ],
)
def test_a_fault_is_explained_without_the_key(remote, answer, message):
    remote.answers = [answer]
    with pytest.raises(RemoteError, match=message) as caught:
        ask()
    assert "sk-very" not in f"{caught.value} {RemoteServer.configured()}"


def test_a_server_that_is_silent_or_away_is_given_up(remote, monkeypatch):
    remote.answers = [(None, "")]
    monkeypatch.setenv("LOCUTORIO_REMOTE_TIMEOUT_SECONDS", "0.2")
    with pytest.raises(RemoteError, match=r"did not answer in 0\.2 seconds"):
        ask()
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(RemoteError, match="cannot be reached") as caught:
            ask(f"http://me:password@127.0.0.1:{deaf.getsockname()[1]}/v1")
    assert "password" not in str(caught.value)


def test_the_key_goes_only_to_its_own_server(remote):
    remote.answers = [(200, {"text": "hola"})]
    assert ask(f"{remote.url}/") == ask(f"{remote.url}/other") == "hola"
    assert [bool(key) for _path, key, _sent in remote.requests] == [True, False]


@pytest.mark.parametrize(
    ("name", "value"), [("URL", ""), ("URL", "v1"), ("KEY", "a\nb"), ("TIMEOUT_SECONDS", "nan")]
)
def test_a_wrong_setting_is_named(remote, monkeypatch, name, value):
    monkeypatch.setenv(f"LOCUTORIO_REMOTE_{name}", value)
    with pytest.raises(InputError, match=f"LOCUTORIO_REMOTE_{name}"):
        transcribers_of("remote")
