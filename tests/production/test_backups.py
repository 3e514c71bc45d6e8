"""The backup and restore commands, when they are misaimed, fail or meet a running site."""

import errno
import os
import zipfile

import pytest
from django.core.management import CommandError, call_command
from django.db import connection

from tests.site import eventually
from webapp.corpora.models import Corpus
from webapp.operations import backups, live_site

pytestmark = pytest.mark.usefixtures("transactional_db")


def test_a_backup_into_a_folder_is_named_by_date(tmp_path, capsys):
    (tmp_path / "copias").mkdir()
    call_command("backup", tmp_path / "copias")
    (written,) = (path for path in tmp_path.rglob("*") if path.is_file())
    assert written.match("copias/locutorio-20*.zip")
    assert capsys.readouterr().out == f"{written}\n"
    assert zipfile.ZipFile(written).testzip() is None


@pytest.mark.parametrize(
    ("target", "cause"),
    [("none/", "no folder"), ("none/site.zip", "no folder"), ("pipe", "nor an ordinary file")],
)
def test_a_backup_to_nowhere_is_refused(tmp_path, target, cause):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(CommandError, match=cause):
        call_command("backup", f"{tmp_path}/{target}")
    assert os.listdir(tmp_path) == ["pipe"]


@pytest.mark.parametrize("failing", ["fsync", "replace"])
def test_a_failed_backup_leaves_only_the_one_before(tmp_path, monkeypatch, failing):
    def fail(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "site.zip").write_text("yesterday's")
    monkeypatch.setattr(os, failing, fail)
    with pytest.raises(CommandError, match="No space left"):
        call_command("backup", tmp_path / "site.zip")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["yesterday's"]


def test_what_a_kill_would_leave_is_in_sight_and_has_no_key(tmp_path, monkeypatch):
    left = []

    def look(archive, names):
        left.extend((path.name, archive.namelist()) for path in tmp_path.iterdir())
        return []

    monkeypatch.setattr(backups, "_write_media", look)
    call_command("backup", tmp_path / "site.zip")
    ((name, members),) = left
    assert name.startswith("site.zip.")
    assert name.endswith(".partial")
    assert "backup.json" not in members


def test_a_restore_is_refused_under_a_worker_even_after_it_lost_the_database(tmp_path):
    def own_connections():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT pid FROM pg_stat_activity JOIN pg_locks USING (pid)"
                " WHERE locktype = 'advisory' AND application_name LIKE %s",
                [f"worker, process {os.getpid()} %"],
            )
            return {pid for (pid,) in cursor.fetchall()}

    call_command("backup", tmp_path / "site.zip")
    corpus = Corpus.objects.create(name="Después de la copia")
    with live_site.running_as("worker"):
        (first,) = own_connections()
        connection.cursor().execute("SELECT pg_terminate_backend(%s)", [first])
        eventually(lambda: own_connections() - {first})
        with pytest.raises(CommandError, match=f"worker, process {os.getpid()}"):
            call_command("restore", tmp_path / "site.zip", "--replace")
    assert Corpus.objects.get() == corpus
    eventually(lambda: not own_connections())
