"""Debian's PostgreSQL and Redis, and an S3 server, each on a free port of this machine."""

import os
import shutil
import signal
import socket
import sys
from pathlib import Path

import boto3
import psycopg
import pytest

from tests.site import eventually
from webapp.services.processes import launch, make_private_folder, postgres_account


class Server:
    account = None

    def __init__(self, folder):
        self.folder, self._log = folder, folder / f"{type(self).__name__}.log"
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *details):
        self.stop()

    def start(self):
        self._process = launch(self.command(), self._log, self.account)
        eventually(lambda: self._process.poll() is not None or self.answers())
        assert self._process.poll() is None, self._log.read_text()

    def stop(self):
        self._process.send_signal(signal.SIGINT)
        self._process.wait(60)

    def answers(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


class Postgres(Server):
    def __enter__(self):
        self._programs = _needed(
            max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
        ).parent
        self.account, self._data = postgres_account(), self.folder / "postgres"
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        make_private_folder(self._data, self.account)
        options = "-U postgres -A trust -E UTF8 --locale=C.UTF-8 --no-sync".split()
        assert not launch(
            [self._programs / "initdb", *options, self._data], self._log, self.account
        ).wait()
        return super().__enter__()

    def command(self):
        return [
            self._programs / "postgres",
            "-D",
            self._data,
            "-k",
            "",
            "-h",
            "127.0.0.1",
            "-p",
            str(self.port),
        ]

    def answers(self):
        try:
            return bool(self.rows("SELECT 1"))
        except psycopg.OperationalError:
            return False

    def rows(self, query, *values):
        with psycopg.connect(self.url) as connection:
            cursor = connection.execute(query, values or None)
            return cursor.fetchall() if cursor.description else []


class Redis(Server):
    def command(self):
        self.url = f"redis://127.0.0.1:{self.port}"
        program = _needed(shutil.which("redis-server", path=os.defpath))
        return [program, "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]


class S3(Server):
    def __enter__(self):
        super().__enter__()
        self.url = f"http://key:secret@127.0.0.1:{self.port}/media"
        keys = {"aws_access_key_id": "key", "aws_secret_access_key": "secret"}
        s3 = boto3.resource("s3", "us-east-1", endpoint_url=f"http://127.0.0.1:{self.port}", **keys)
        self.bucket = s3.create_bucket(Bucket="media")
        return self

    def command(self):
        return [sys.executable, "-m", "moto.server", "-H", "127.0.0.1", "-p", str(self.port)]


def _needed(program):
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "needs Debian's postgresql and redis-server"
        )
    return program
