import json
import logging
import os
import stat
import subprocess

import psutil
import pytest
from django.test import Client

from tests.site import LOCUTORIO
from tests.workspace import PASSWORD
from webapp.core import limits
from webapp.core.logs import JsonFormatter


def test_the_deployment_checks_are_clean(tmp_path):
    environment = os.environ | {
        "LOCUTORIO_HOME": str(tmp_path),
        "DJANGO_SETTINGS_MODULE": "webapp.settings",
    }
    for tests_own in ("LOCUTORIO_HTTPS", "LOCUTORIO_SECRET_KEY", "DJANGO_ALLOW_ASYNC_UNSAFE"):
        del environment[tests_own]
    result = subprocess.run([LOCUTORIO, "check", "--deploy"], env=environment, capture_output=True)
    assert b"no issues (0 silenced)" in result.stdout, result.stderr


@pytest.mark.parametrize("path", ["/", "/call/cinema/", "/admin/login/", "/nowhere/"])
def test_every_page_has_a_strict_policy(db, client, path):
    policy = client.get(path)["Content-Security-Policy"]
    assert policy.startswith("default-src 'self';")
    assert policy.endswith("frame-ancestors 'none'")
    assert "unsafe" not in policy


@pytest.mark.parametrize("page", ["/accounts/login/", "/admin/login/"])
def test_guessing_a_password_is_stopped_and_locks_nobody_else_out(admin, page):
    def sign_in(password, address):
        sent = {"username": "boss", "password": password}
        return Client(REMOTE_ADDR=address, HTTP_ACCEPT_LANGUAGE="en").post(page, sent)

    stranger = f"2001:db8:{len(page)}::"
    for number in range(limits.SIGN_INS_AS_ONE_USER.count - 1):
        limits.SIGN_INS_AS_ONE_USER.take(f"{limits.network_of(f'{stranger}{number}')} boss")
    assert "Too many" not in sign_in("guess", stranger + "a").text
    assert "Too many wrong passwords" in sign_in(PASSWORD, stranger + "b").text
    assert sign_in(PASSWORD, "192.0.2.1").status_code == 302


def test_the_embedded_servers_are_their_owners_alone(db, settings):
    assert stat.S_IMODE(settings.HOME.sockets.stat().st_mode) == 0o700
    postgres = int((settings.HOME.database / "postmaster.pid").read_text().split()[0])
    for server in (postgres, limits._redis().info("server")["process_id"]):
        assert psutil.Process(server).net_connections("inet") == []


def test_a_logged_exception_does_not_quote_its_message():
    secret = "me llamo " + "Eustaquia"
    try:
        raise KeyError(secret)
    except KeyError as error:
        record = logging.LogRecord(
            "x", logging.ERROR, "", 0, "failed", (), (KeyError, error, error.__traceback__)
        )
    line = json.loads(JsonFormatter().format(record))
    assert line["exception"].endswith("KeyError")
    assert secret not in line["exception"]
