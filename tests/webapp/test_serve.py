"""`locutorio serve` on a home of its own, with its own embedded servers."""

import contextlib
import json
import re
import socket
import subprocess
import tempfile
from pathlib import Path

import psutil

from tests.caller import Caller, open_socket
from tests.site import LOCUTORIO, Site, eventually
from webapp.services.processes import is_alive


def test_first_start_kill_recovery_and_ctrl_c():
    with tempfile.TemporaryDirectory(suffix=" año " + "long" * 20) as folder:
        home, own = Path(folder, "home"), {"LOCUTORIO_SECRET_KEY": "", "LOCUTORIO_LANGUAGES": "es"}
        with Site(home, **own) as site, Caller(site) as caller:
            assert re.search(r"admin with the password \S{16}", site.output)
            caller.type("dos entradas para Órbita cero mañana a las nueve")
            code = caller.type("sí")["outcome"]["code"]
            everything = site.processes()
            site.process.kill()
            for process in everything:
                with contextlib.suppress(psutil.NoSuchProcess):
                    process.kill()
        key = (home / "secret-key").read_text()

        with Site(home, **own) as site:
            assert "password" not in site.output
            orphans = site.processes()
            workers = site.processes(" -P -m ")
            site.process.kill()
            assert eventually(lambda: workers and not any(map(is_alive, workers)))

        with Site(home, **own) as site, Caller(site) as caller:
            assert (
                "2 entradas para Órbita cero" in caller.type(f"cancelar la reserva {code}")["reply"]
            )
            everything = orphans + site.processes()
        assert site.process.returncode == 0
        assert eventually(lambda: not any(map(is_alive, everything)))
        assert (home / "secret-key").read_text() == key


def test_training_gives_way_to_other_jobs(running_site):
    def niceness():
        return {
            ("training" if "--queues=training" in worker.cmdline() else "jobs", worker.nice())
            for worker in running_site.processes("-m celery")
        }

    ours = psutil.Process().nice()
    assert eventually(lambda: niceness() == {("jobs", ours), ("training", min(ours + 10, 19))})


def test_a_port_in_use_is_explained(running_site):
    with socket.create_server(("127.0.0.1", 0)) as other:
        command = [LOCUTORIO, "serve", "--port", str(other.getsockname()[1])]
        result = subprocess.run(
            command, env=running_site.environment, capture_output=True, text=True
        )
    assert result.returncode == 1
    assert "Cannot listen on 127.0.0.1" in result.stderr


def test_external_servers_replace_the_embedded_ones(
    running_site, settings, tmp_path, transactional_db
):
    external = {
        "DATABASE_URL": running_site.environment["DATABASE_URL"],
        "REDIS_URL": settings.REDIS_URL,
    }
    with (
        Site(tmp_path, **external, LOCUTORIO_MAX_CALLS="1", LOCUTORIO_LANGUAGES="es") as site,
        Caller(site) as caller,
    ):
        assert caller.greeting["cards"]
        assert not site.processes("postgres -D") + site.processes("redis-server")
        with open_socket(site) as second:
            assert json.loads(second.recv(60))["code"] == "busy"
    assert not (tmp_path / "postgres").exists()
