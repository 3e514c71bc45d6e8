"""Fetching models by name, from a hub of the tests' own."""

import os
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import ctranslate2
import pytest

from recognizer import FileError, InputError
from recognizer.files import (
    CATALOGUE,
    DownloadError,
    HubModel,
    NotOnHubError,
    Purpose,
    cache_folder,
    fetch_model,
    fetched_model,
    remove_model,
)
from recognizer.speech import TRANSCRIBERS
from recognizer.speech.dictation import (
    best_whisper,
    fetch_whisper,
    installed_whisper,
    transcribers_of,
)
from tests.hub import write_toy_whisper
from tests.site import eventually

MODEL = HubModel("toy", "acme/toy", "MIT", Purpose.TRANSCRIPTION, 1, ("onnx/toy.onnx",), ("no",))
WEIGHTS = random.Random(0).randbytes(300_000)


@pytest.fixture
def hub(hub):
    hub.files["acme/toy/onnx/toy.onnx"] = WEIGHTS
    return hub


def fetched_weights():
    return (fetch_model(MODEL).folder / "toy.onnx").read_bytes()


def test_the_catalogue_names_only_weights_that_run_no_code():
    for model in CATALOGUE.values():
        assert model.licence
        assert all(name.endswith((".safetensors", ".onnx", ".json")) for name in model.files)


def test_a_model_is_downloaded_once_and_then_needs_no_hub(hub):
    assert fetched_model(MODEL) is None
    shares = []
    fetched = fetch_model(MODEL, shares.append)
    assert (shares, shares[-1]) == (sorted(shares), 1)
    hub.is_down = True
    assert fetch_model(MODEL) == fetched_model(MODEL) == fetched
    assert fetched_weights() == WEIGHTS
    assert not list(cache_folder().rglob("*.part"))
    remove_model(MODEL)
    assert fetched_model(MODEL) is None


@pytest.mark.parametrize("knows_ranges", [True, False])
def test_a_broken_download_resumes(hub, knows_ranges):
    hub.last_byte, hub.knows_ranges = 100_000, knows_ranges
    with pytest.raises(DownloadError, match="cannot be reached"):
        fetch_model(MODEL)
    assert fetched_model(MODEL) is None
    hub.last_byte = None
    assert fetched_weights() == WEIGHTS
    assert hub.downloads[-1] == ("toy.onnx", 100_000 if knows_ranges else 0)


def test_a_file_that_changed_on_the_hub_is_not_joined_to_the_old_one(hub):
    hub.last_byte = 100_000
    with pytest.raises(DownloadError):
        fetch_model(MODEL)
    hub.last_byte, hub.files["acme/toy/onnx/toy.onnx"] = None, WEIGHTS[::-1]
    assert fetched_weights() == WEIGHTS[::-1]


def test_a_damaged_download_is_thrown_away(hub):
    hub.damages = True
    with pytest.raises(DownloadError, match="damaged"):
        fetch_model(MODEL)
    hub.damages = False
    assert fetched_weights() == WEIGHTS


def test_those_who_wait_for_a_process_carry_on_its_download_when_it_is_killed(hub):
    hub.last_byte = 100_000
    hub.hangs_up.clear()
    code = "from tests.recognizer.test_hub import fetched_weights; fetched_weights()"
    with subprocess.Popen([sys.executable, "-c", code]) as first, ThreadPoolExecutor() as pool:
        try:
            eventually(lambda: any(p.stat().st_size == 100_000 for p in cache_folder().rglob("*")))
            waiting = [pool.submit(fetched_weights) for _ in range(2)]
            hub.last_byte = None
        finally:
            first.kill()
        assert [each.result() for each in waiting] == [WEIGHTS] * 2
    assert hub.downloads == [("toy.onnx", 0), ("toy.onnx", 100_000)]


def test_failures_name_their_cause(hub, monkeypatch, tmp_path):
    with pytest.raises(NotOnHubError, match="openai/whisper-tiny: the hub lacks"):
        fetch_whisper("whisper-tiny")
    hub.is_down = True
    with pytest.raises(DownloadError, match="HTTP 503"):
        fetch_model(MODEL)
    monkeypatch.setenv("LOCUTORIO_DOWNLOADS", "0")
    with pytest.raises(DownloadError, match="LOCUTORIO_DOWNLOADS"):
        fetch_model(MODEL)
    (tmp_path / "file").touch()
    monkeypatch.setenv("LOCUTORIO_CACHE", str(tmp_path / "file"))
    with pytest.raises(DownloadError, match="Not a directory"):
        fetch_model(MODEL)
    with pytest.raises(InputError, match=r"Choose from: builtin.*best, whisper-tiny"):
        transcribers_of("wisper")
    with pytest.raises(FileError, match=r"has no config\.json"):
        transcribers_of(str(tmp_path))


def test_a_whisper_is_converted_from_its_name_its_repository_or_a_folder(hub, tmp_path):
    source = write_toy_whisper(tmp_path / "Whisper tuned")
    hub.add("openai/whisper-small", source)
    hub.add("acme/whisper-tuned", source)
    assert installed_whisper() is None
    small = fetch_whisper("best")
    assert small == fetch_whisper("openai/whisper-small") == installed_whisper()
    assert ctranslate2.models.Whisper(str(small.folder)).compute_type == "int8_float32"
    assert not list(cache_folder().rglob("*.safetensors*"))
    tuned = small.version.replace("small", "tuned")
    assert fetch_whisper("acme/whisper-tuned").version == tuned
    assert fetch_whisper(str(source)).version == tuned
    (source / "model.safetensors").write_text("not weights")
    with pytest.raises(FileError, match="cannot be converted"):
        fetch_whisper(str(source))


def test_best_is_the_built_in_engine_where_nothing_can_be_fetched(hub, caplog):
    hub.is_down = True
    assert transcribers_of("best")("es") is TRANSCRIBERS.open("builtin", "es")
    assert "Using builtin instead" in caplog.text
    with pytest.raises(DownloadError):
        transcribers_of("whisper-small")


@pytest.mark.skipif(not hasattr(os, "sched_setaffinity"), reason="needs Linux")
def test_best_is_whisper_small_on_two_cores():
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(cores)[:2])
    try:
        assert best_whisper().name == "whisper-small"
    finally:
        os.sched_setaffinity(0, cores)
