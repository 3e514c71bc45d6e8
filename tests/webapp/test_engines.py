"""The site's engines: the first download, the admin's page, and another server."""

import datetime as dt
import shutil

import pytest
from django.core.files.base import ContentFile
from django.core.management import call_command
from django.utils import timezone

from dialogue.definition import OPERATOR
from recognizer.meaning import ENCODER
from recognizer.speech.dictation import BEST, installed_whisper
from tests.hub import write_toy_whisper
from tests.media import talk_file, whisper_base
from tests.workspace import edit, finished_jobs, save, texts, upload
from webapp.calls.models import Call
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.registry.models import EncoderModel
from webapp.services.downloads import DownloadWatch
from webapp.switchboard import messages
from webapp.switchboard.models import Message
from webapp.transcripts import engines
from webapp.transcripts.jobs.first_download import default_sources
from webapp.transcripts.models import Recording, WhisperModel


@pytest.fixture(scope="module")
def base_folder():
    return whisper_base()


@pytest.fixture
def told():
    return []


@pytest.fixture
def watch(told):
    return DownloadWatch(BEST, told.append)


def test_the_first_download_becomes_the_default_and_improves_a_transcript(
    site, base_folder, corpus, admin, told
):
    upload(admin, corpus, {"a.wav": talk_file()})
    finished_jobs()
    recording = Recording.objects.get()
    assert "once Whisper is installed" in admin.get(recording.get_absolute_url()).text
    save(admin, recording, edit(recording.segments.standing().last(), text="Lo mío"))

    watch = DownloadWatch("whisper-base", told.append)
    assert watch.look(0)
    assert finished_jobs()[0].error == ""
    assert not watch.look(1)
    assert told[0].startswith("Fetching whisper-base")
    assert told[-1].startswith("Installed whisper-base")
    assert engines.chosen_engine("") == engines.chosen_engine("best") == "whisper-base"

    assert 'name="engine" value="whisper-base"' in admin.get(recording.get_absolute_url()).text
    admin.post(f"{recording.get_absolute_url()}transcribe/", {"engine": "whisper-base"})
    finished_jobs()
    assert texts(recording)[0].startswith("Buenos días")
    assert texts(recording)[-1] == "Lo mío"
    assert "weaker-engine" not in admin.get(recording.get_absolute_url()).text


def test_a_failure_is_told_once_and_retried_ever_later(db, admin, watch, told):
    retried_at = []
    for second in range(0, 250, 5):
        assert watch.look(second)
        if (job := Job.objects.get()).is_active:
            retried_at.append(second)
            control.finish(job, Job.State.FAILED, "no network")
    assert retried_at == [0, 35, 100, 225]
    assert len(told) == 2
    assert "no network" in admin.get("/engines/").text
    # The next start tries at once.
    DownloadWatch(BEST, told.append).look(0)
    assert Job.objects.get().is_active


def test_a_cancelled_download_is_never_started_again(db, watch, told):
    watch.look(0)
    control.cancel(Job.objects.get())
    Job.objects.update(finished_at=timezone.now() - dt.timedelta(days=365))
    control.delete_old_jobs()
    assert not DownloadWatch(BEST, told.append).look(0)
    assert Job.objects.get().state == "cancelled"


@pytest.mark.parametrize(
    ("downloads", "transcriber", "sources"),
    [
        ("1", "", [ENCODER.name, BEST]),
        ("1", "whisper-base", [ENCODER.name, "whisper-base"]),
        ("1", "builtin", [ENCODER.name]),
        ("0", "", []),
    ],
)
def test_what_is_fetched_unasked(monkeypatch, settings, downloads, transcriber, sources):
    monkeypatch.setenv("LOCUTORIO_DOWNLOADS", downloads)
    settings.TRANSCRIBER = transcriber
    assert default_sources() == sources


def test_nothing_is_fetched_or_told_if_the_site_has_it(db, watch, told):
    WhisperModel.objects.create(name="whisper-tuned", size_bytes=480 * 10**6)
    EncoderModel.objects.create(name=ENCODER.name, size_bytes=1)
    assert not watch.look(0)
    assert not DownloadWatch(ENCODER.name, told.append).look(0)
    assert not told
    assert not Job.objects.filter(state__in=Job.ACTIVE).exists()


def test_the_page_lists_the_catalogue_and_removing_frees_the_cache(
    db, base_folder, hub, admin, tmp_path, monkeypatch
):
    source = write_toy_whisper(tmp_path / "toy", words=51_865)
    for name in ("tokenizer.json", "preprocessor_config.json"):
        shutil.copy(base_folder / name, source)
    hub.add("openai/whisper-small", source)
    assert 'name="source" value="whisper-small"' in admin.get("/engines/").text
    assert "Give a name from the list" in admin.post("/engines/", {"source": "whisper-smal"}).text
    call_command("install_whisper", "small")
    page = admin.get("/engines/").text
    assert 'value="whisper-small"' not in page
    assert "Apache-2.0 · openai/whisper-small" in page
    assert installed_whisper()
    admin.post("/engines/whisper-small/remove/")
    assert not installed_whisper()
    monkeypatch.setenv("LOCUTORIO_DOWNLOADS", "0")
    assert 'value="whisper-small"' not in admin.get("/engines/").text


def test_another_server_is_offered_but_its_key_is_not_shown(db, remote, admin, corpus):
    assert engines.chosen_engine("") == engines.BUILT_IN
    assert engines.load_transcriber("remote", "es").version.startswith("whisper-1@127.0.0.1")
    for path in ("/engines/", corpus.get_absolute_url()):
        page = admin.get(path).text
        assert "Another server (whisper-1@127.0.0.1" in page
        assert remote.key not in page


def test_a_message_is_heard_by_the_built_in_engine_while_the_server_fails(db, remote, settings):
    settings.TRANSCRIBER, remote.answers = "remote", [(500, "")]
    message = Message(call=Call.objects.create(domain="reception", language="es"), address=OPERATOR)
    message.audio = ContentFile(talk_file(), "message.wav")
    message.job = Job.objects.create(kind="deliver_message")
    message.save()
    message.job.arguments = {"message": message.pk}
    stage = messages.Transcribe(message.job)
    text, _version = stage.work({}, print)
    assert remote.requests
    assert "gracias" in text
