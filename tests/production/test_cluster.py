"""Two web processes and two workers, each with a home of its own, on shared external servers.

The site that they start with is a backup of one that ran on the embedded servers.
"""

import concurrent.futures
import contextlib
import json
import tempfile
import time
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest
from websockets.exceptions import ConnectionClosed

from recognizer.speech.audio import to_pcm16, to_wav
from tests.caller import Caller, open_socket, speech
from tests.media import SENTENCES, talk
from tests.production.servers import S3, Postgres, Redis
from tests.production.test_stored import STORED
from tests.site import LOCUTORIO, Site, eventually
from tests.webapp.test_switchboard import Desk

REQUEST = "dos entradas para Órbita cero mañana a las nueve"
_SIGN_IN = """
from django.test import Client
client, admin = Client(), User.objects.get(username="admin")
client.force_login(admin)
print(client.session.session_key, ApiToken(user=admin, name="tests").issue())
"""


@pytest.fixture(scope="module")
def cluster():
    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        postgres, redis, s3 = (stack.enter_context(kind(folder)) for kind in (Postgres, Redis, S3))
        shared = {
            "DATABASE_URL": postgres.url,
            "REDIS_URL": redis.url,
            "LOCUTORIO_S3_URL": s3.url,
            "LOCUTORIO_SECRET_KEY": "shared by the tests' processes",
            "LOCUTORIO_LANGUAGES": "es",
            "LOCUTORIO_LOG_FORMAT": "json",
        }

        def process(name, *arguments):
            return Site(folder / name, (LOCUTORIO, *arguments), **shared)

        shell = process("shell")
        shell.run("restore", STORED / "backup.zip")
        session, token = shell.run("shell", "-v0", "-c", _SIGN_IN).stdout.split()
        workers = [
            stack.enter_context(process(q, "worker", "--queue", q)) for q in ("jobs", "training")
        ]
        webs = [
            stack.enter_context(process(name, "serve", "--no-worker", "--port", "0"))
            for name in "ab"
        ]
        csrf = "x" * 32
        http = httpx.Client(
            headers={"Authorization": f"Bearer {token}", "X-CSRFToken": csrf},
            cookies={"sessionid": session, "csrftoken": csrf},
            trust_env=False,
            timeout=60,
        )
        cookie = f"sessionid={session}"
        yield SimpleNamespace(**locals())


def upload(cluster, web, sentences=SENTENCES):
    files = {"file": ("charla.wav", to_wav(talk(sentences)[0], 16_000))}
    return cluster.http.post(f"{web.url}/api/corpora/1/recordings/", files=files).json()["id"]


def result_of(cluster, web, job_id):
    def finished():
        job = cluster.http.get(f"{web.url}/api/jobs/{job_id}/").json()
        return job["state"] not in ("queued", "running") and job

    job = eventually(finished, 180)
    assert job["state"] == "done", job
    return cluster.http.get(web.url + job["result"]).json()


def no_job_is_left(cluster):
    query = "SELECT count(*) FROM jobs_job WHERE state <> 'done'"
    return eventually(lambda: cluster.postgres.rows(query) == [(0,)], 180)


def test_a_backup_of_the_embedded_servers_is_whole_in_external_ones(cluster):
    first, second = cluster.webs
    script = cluster.http.get(f"{first.url}/api/recordings/{_recording(cluster)}/").json()
    assert "biblioteca" in script["text"]
    sound = cluster.http.get(
        f"{second.url}/recordings/{_recording(cluster)}/audio.wav", headers={"Range": "bytes=0-3"}
    )
    assert sound.content == b"RIFF"
    assert "not empty" in cluster.shell.run("restore", STORED / "backup.zip", check=False).stderr


def test_a_restore_names_the_processes_that_are_running_and_changes_nothing(cluster):
    refused = cluster.shell.run("restore", STORED / "backup.zip", "--replace", check=False)
    for site in (*cluster.webs, *cluster.workers):
        assert f"process {site.process.pid} on" in refused.stderr
    assert cluster.http.get(f"{cluster.webs[0].url}/api/corpora/").status_code == 200


def _recording(cluster):
    return cluster.postgres.rows("SELECT id FROM corpora_document WHERE title = 'aviso.opus'")[0][0]


def test_a_transfer_crosses_processes(cluster):
    first, second = cluster.webs
    with open_socket(second, "/ws/desk/", cookie=cluster.cookie) as opened, Caller(first) as caller:
        caller.type("quiero hablar con un operador")
        desk = Desk(opened)
        desk.until(lambda message: "data-answer" in message["html"])
        ((transfer,),) = cluster.postgres.rows("SELECT id FROM switchboard_transfer")
        desk.send("answer", transfer=str(transfer), sample_rate=16_000)
        eventually(lambda: caller.receive("transfer")["state"] == "connected")
        caller.send_audio(speech("Hola."))
        assert eventually(lambda: isinstance(opened.recv(60), bytes))
        opened.send(to_pcm16(speech("Dígame.")))
        assert isinstance(caller.socket.recv(60), bytes)


def test_a_call_is_taken_up_again_through_the_other_process(cluster):
    with Caller(cluster.webs[0]) as before:
        question = before.type(REQUEST)
        before.lose_connection()
        with Caller(cluster.webs[1], resume=question["resume"]) as after:
            assert after.greeting["reply"] == question["reply"]
            assert after.say("Sí, por favor.")["outcome"]["seats"] == 2
            assert len(after.audio) > 24_000
    eventually(
        lambda: cluster.postgres.rows("SELECT 1 FROM calls_call WHERE ended_at IS NULL") == []
    )


def test_fifty_callers_race_for_ten_seats(cluster):
    request = REQUEST.replace("dos entradas", "una entrada").replace("mañana", "pasado mañana")
    with contextlib.ExitStack() as stack:
        callers = [stack.enter_context(Caller(cluster.webs[n % 2])) for n in range(50)]
        cluster.postgres.rows("UPDATE cinema_showing SET capacity = 10")
        assert {caller.type(request)["expects"] for caller in callers} == {"confirmation"}
        with concurrent.futures.ThreadPoolExecutor(50) as threads:
            outcomes = list(filter(None, threads.map(lambda c: c.type("sí")["outcome"], callers)))
    cluster.postgres.rows("UPDATE cinema_showing SET capacity = 500")
    codes = [outcome["code"] for outcome in outcomes]
    sold = """SELECT code FROM cinema_booking
        WHERE showing_id IN (SELECT showing_id FROM cinema_booking WHERE code = ANY(%s))"""
    assert sorted(code for (code,) in cluster.postgres.rows(sold, codes)) == sorted(codes)
    assert len(codes) == 10


def test_a_model_trained_on_its_queue_and_promoted_in_one_process_serves_the_other(cluster):
    first, second = cluster.webs
    cluster.http.post(
        f"{first.url}/training/snapshots/1/",
        data={"recipe": "ngram", "ngram-order": 2, "ngram-extends_shipped": "on"},
    )
    no_job_is_left(cluster)
    ((key, name), _restored) = cluster.postgres.rows(
        "SELECT id, name FROM training_version ORDER BY id DESC"
    )
    cluster.http.post(f"{first.url}/training/models/{key}/promote/", data={"anyway": "1"})
    assert name in result_of(cluster, second, upload(cluster, second))["models"][0]


def test_progress_reaches_a_socket_in_another_process_that_was_idle_for_a_minute(cluster):
    no_job_is_left(cluster)
    with (
        Caller(cluster.webs[0]) as caller,
        open_socket(cluster.webs[1], "/ws/live/1/", cookie=cluster.cookie) as idle,
    ):
        time.sleep(61)
        job_id = upload(cluster, cluster.webs[0])
        eventually(
            lambda: {"id": job_id, "state": "done"}.items() <= json.loads(idle.recv(60)).items()
        )
        assert caller.type(REQUEST)["expects"] == "confirmation"
    assert not list(cluster.folder.glob("*/media/*"))


@pytest.mark.parametrize("server", ["redis", "postgres"])
def test_a_server_restarts_under_load(cluster, server):
    first, second = cluster.webs
    with Caller(first) as caller:
        caller.type(REQUEST)
        jobs = [upload(cluster, web, SENTENCES * 4) for web in (first, second, first)]
        getattr(cluster, server).stop()
        states = [
            cluster.http.get(f"{second.url}/{route}").status_code for route in ("healthz", "readyz")
        ]
        time.sleep(1)
        getattr(cluster, server).start()
        assert states == [200, 503]
        assert caller.type("sí")["outcome"]["seats"] == 2
    for job_id in jobs:
        assert len(result_of(cluster, second, job_id)["segments"]) == 12
    assert cluster.http.get(f"{second.url}/readyz").status_code == 200
    with open_socket(second, "/ws/live/1/", cookie=cluster.cookie) as live:
        upload(cluster, first)
        assert json.loads(live.recv(60))["type"]


def test_metrics_and_logs_have_no_callers_words(cluster):
    web = cluster.webs[0]
    with Caller(web) as caller:
        caller.type("me llamo Eustaquia y quiero dos entradas")
    metrics = cluster.http.get(f"{web.url}/metrics").text
    assert 'locutorio_turns_total{intent="book",language="es",line="cinema"}' in metrics
    assert httpx.get(f"{web.url}/metrics", trust_env=False).status_code == 401
    events = [json.loads(line) for line in web.output.splitlines() if line.startswith("{")]
    assert {"turn", "call ended"} <= {event["message"] for event in events}
    assert "eustaquia" not in (web.output + metrics).lower()


def test_killing_the_web_process_in_a_booking_loses_nothing_and_books_once(cluster):
    first, second = cluster.webs
    before = set(cluster.postgres.rows("SELECT code FROM cinema_booking"))
    with Caller(first) as told, Caller(first) as cut_off:
        for caller in (told, cut_off):
            question = caller.type(REQUEST)
        code = told.type("sí")["outcome"]["code"]
        cut_off.send("text", text="sí")
        first.process.kill()
        with pytest.raises(ConnectionClosed):
            cut_off.receive("ended")
    with open_socket(second) as socket:
        socket.send(json.dumps({"type": "start", "resume": question["resume"]}))
        assert json.loads(socket.recv(60))["code"] == "no_such_call"
    made = set(cluster.postgres.rows("SELECT code FROM cinema_booking")) - before
    assert (code,) in made
    assert len(made) <= 2
    no_job_is_left(cluster)
