"""The package of docs/extending.md on a real site, beside one that is broken."""

import json
import os
import runpy
import subprocess
import sys

import httpx
import pytest
from django.core.management import CommandError, call_command

from recognizer.language import LANGUAGES
from recognizer.speech import PHONE_SCORERS, TRANSCRIBERS, read_audio
from recognizer.speech.audio import to_wav
from tests.caller import Caller, speech
from tests.media import talk, talk_file
from tests.plugins import discovered, install, install_acme, search_path
from tests.site import Site, eventually
from tts import SYNTHESISERS, shipped_voice
from webapp.corpora.models import Corpus
from webapp.practice.models import Lesson
from webapp.registry import live, plugins
from webapp.transcripts import engines

TEXT = "Quiero dos entradas para mañana."
SET_UP = """
from django.contrib.auth.models import User
from webapp.accounts.models import ApiToken
from webapp.corpora.models import Corpus

Corpus.objects.create(name="Entrevistas", language="gl")
print(ApiToken(user=User.objects.get(is_superuser=True), name="script").issue())
"""


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    install_acme(path := tmp_path_factory.mktemp("packages"))
    entry_points = {
        "locutorio.phone_scorers": {"rearranged": "tests.scorers:Rearranged"},
        "locutorio.transcribers": {
            "broken": "a_missing_library:make",
            "forgetful": "tests.scorers:Forgetful",
        },
        "locutorio.synthesisers": {"units": "a_missing_library:make"},
        "locutorio.languages": {"oc": "a_missing_library:OCCITAN"},
        "locutorio.domains": {"boats": "a_missing_library.boats"},
    }
    install(path, "oddments", entry_points)
    (path / "request.wav").write_bytes(to_wav(speech(TEXT), 16_000))
    return path


@pytest.fixture
def in_this_process(packages, monkeypatch):
    monkeypatch.chdir(packages)
    with discovered(packages, *plugins.REGISTRIES):
        yield


@pytest.fixture(scope="module")
def extended_site(packages, tmp_path_factory):
    with Site(
        tmp_path_factory.mktemp("home"),
        PYTHONPATH=search_path(packages),
        LOCUTORIO_LANGUAGES="gl,es",
        LOCUTORIO_TRANSCRIBER="sentences",
        LOCUTORIO_PHONE_SCORER="rearranged",
        LOCUTORIO_SYNTHESISER="deep",
    ) as site:
        yield site
        assert "Traceback" not in site.output, site.output


@pytest.fixture(scope="module")
def program(extended_site):
    token = extended_site.run("shell", "-v0", "-c", SET_UP).stdout.strip()
    headers = {"Authorization": f"Bearer {token}"}
    with httpx.Client(
        base_url=extended_site.url, headers=headers, timeout=120, trust_env=False
    ) as client:
        yield client


def printed(capsys, *arguments):
    call_command(*arguments, "--json")
    return json.loads(capsys.readouterr().out)


def test_its_engines_keep_their_contracts(in_this_process):
    runpy.run_path("test_acme.py")["test_the_engines"]()


def test_the_example_of_checking_a_transport_runs(in_this_process):
    runpy.run_path("test_transport.py")["test_the_transport"]()


def test_commands_use_its_engines(in_this_process, capsys, tmp_path):
    heard = printed(capsys, "transcribe", "request.wav", "--engine", "sentences")
    assert (heard["text"], heard["model"]) == (TEXT.lower(), "sentences-1")

    (lines := tmp_path / "lines.txt").write_text(f"Quiero tres entradas\n{TEXT}")
    heard = printed(capsys, "transcribe", "request.wav", "--engine", "levelled", "--one-of", lines)
    assert (heard["text"], heard["model"]) == (TEXT, "levelled-1")

    ours, theirs = (
        printed(capsys, "say", TEXT, "-o", tmp_path / "a.wav", "--engine", name, "--language", "gl")
        for name in ("units", "deep")
    )
    assert theirs["seconds"] == pytest.approx(ours["seconds"] * 24_000 / 22_050, abs=0.05)


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("--engine nothing", "Choose from: builtin, broken, forgetful, sentences, levelled"),
        ("--engine broken", "of oddments cannot be loaded .*a_missing_library"),
        ("--engine sentences --language en", "only Spanish and Galician"),
        ("--engine sentences --lm acme/galician/ngram/ngram.arpa.gz", "cannot use a list"),
        ("--language oc", "of oddments cannot be loaded"),
    ],
)
def test_a_command_refuses_what_an_engine_cannot_do(in_this_process, arguments, reason):
    with pytest.raises(CommandError, match=reason):
        call_command("transcribe", "request.wav", *arguments.split())


def test_the_plugins_command_lists_and_explains(in_this_process, settings, capsys, tmp_path):
    settings.DOMAINS = {"cinema": tmp_path / "cinema"}
    settings.SYNTHESISER = "depe"
    with pytest.raises(CommandError) as raised:
        call_command("plugins")
    assert "language: es, en, ca, gl\ndomain: cinema, reception, bikes\n" in capsys.readouterr().out
    for problem in ("'broken' of", "'units' of", "'oc' of", "'boats' of", "'depe'", "/cinema is"):
        assert problem in str(raised.value)


def test_a_built_in_engine_imports_no_plug_in(packages):
    code = "import sys, tts; tts.SYNTHESISERS.open('units', 'es'); print('acme' in sys.modules)"
    environment = os.environ | {"PYTHONPATH": search_path(packages)}
    assert subprocess.check_output([sys.executable, "-c", code], env=environment) == b"False\n"


def test_its_language_is_a_choice_and_needs_no_migration(in_this_process, db):
    assert LANGUAGES.names() == ["es", "en", "ca", "gl", "oc"]
    Corpus(name="Entrevistas", language="gl").clean_fields()
    assert dict(Lesson._meta.get_field("language").choices).keys() == {"en", "es"}
    call_command("makemigrations", "--check", "--dry-run")


def test_the_site_falls_back_from_a_choice_that_fails(in_this_process, db, settings, caplog):
    settings.PHONE_SCORER = settings.SYNTHESISER = settings.TRANSCRIBER = "broken"
    assert live.phone_scorer("es") is PHONE_SCORERS.open("builtin", "es")
    assert live.voice("es") is SYNTHESISERS.open("units", "es")
    assert engines.chosen_engine("") == engines.BUILT_IN
    assert "The site uses 'units' instead" in caplog.text

    settings.TRANSCRIBER = "sentences"
    assert engines.load_transcriber("", "es").version == "sentences-1"
    assert engines.load_transcriber("", "en").version == TRANSCRIBERS.open("builtin", "en").version


def test_the_site_starts_and_says_what_is_broken(extended_site):
    assert "The domain 'boats' of oddments cannot be loaded" in extended_site.output


def job_of_upload(program, content, **fields):
    (corpus,) = program.get("/api/corpora/").json()["corpora"]
    files = {"file": ("a.wav", content)}
    accepted = program.post(f"/api/corpora/{corpus['id']}/recordings/", files=files, data=fields)

    def finished():
        job = program.get(accepted.headers["Location"]).json()
        return job if job["state"] in ("done", "failed") else None

    return eventually(finished)


def test_a_worker_transcribes_its_language_with_the_operators_engine(program, packages):
    job = job_of_upload(program, (packages / "request.wav").read_bytes())
    assert (job["error"], job["model"]) == (None, "sentences-1")
    result = program.get(job["result"]).json()
    assert (result["language"], result["text"]) == ("gl", TEXT.lower())


def test_a_job_says_how_much_speech_an_engine_left_unread(program):
    job = job_of_upload(program, talk_file(), engine="forgetful")
    assert (job["state"], job["unread"]) == ("done", 1)
    assert len(program.get(job["result"]).json()["segments"]) == 2


def test_the_command_says_which_speech_an_engine_left_unread(in_this_process, capsys, tmp_path):
    (path := tmp_path / "talk.wav").write_bytes(talk_file())
    (unread,) = printed(capsys, "transcribe", path, "--engine", "forgetful")["unread"]
    assert unread["start"] == pytest.approx(talk()[1][1], abs=0.4)
    call_command("transcribe", path, "--engine", "forgetful")
    assert f"unread speech from {unread['start']:.1f} to" in capsys.readouterr().err


def test_the_api_takes_engines_by_name(program, packages):
    def transcribed(model):
        files = {"file": ("a.wav", (packages / "request.wav").read_bytes())}
        fields = {"model": model, "language": "gl"}
        return program.post("/v1/audio/transcriptions", data=fields, files=files).json()

    def seconds(model):
        fields = {"model": model, "input": TEXT, "response_format": "opus"}
        return len(read_audio(program.post("/v1/audio/speech", json=fields).content)) / 16_000

    assert transcribed("whisper-1") == {"text": TEXT.lower()}
    assert transcribed("builtin") == {"text": TEXT.lower().rstrip(".")}
    assert "a_missing_library" in transcribed("broken")["error"]["message"]
    assert seconds("units") == pytest.approx(len(shipped_voice("es").say(TEXT)) / 24_000, abs=0.05)
    assert seconds("tts-1") == seconds("deep") > seconds("units") + 0.1


def test_a_call_to_its_line_is_heard_and_answered_by_the_operators_engines(extended_site):
    assert "Galego" in httpx.get(f"{extended_site.url}/call/bikes/", trust_env=False).text
    with Caller(extended_site, domain="bikes") as caller:
        assert caller.greeting["reply"].startswith("Ola,")
        assert caller.greeting["sample_rate"] == 22_050
        reply = caller.say("Quiero alquilar tres bicis.")
    assert (reply["slots"], reply["language"]) == ({"bikes": 3}, "gl")
    versions = "from webapp.calls.models import Turn; print(Turn.objects.get().model_version)"
    assert extended_site.run("shell", "-v0", "-c", versions).stdout == "rearranged-1\n"
