"""What a release stored must open in every later one. Never change a sample: add a folder."""

import io
import zipfile
from pathlib import Path

import pytest
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.db import connection

from recognizer import InputError
from recognizer.files import Archive
from recognizer.handwriting.exchange import read_sheets
from recognizer.speech.exchange import read_corpus_entries, read_transcript
from tests.pages import zipped
from webapp.cinema.models import Booking
from webapp.corpora.models import Corpus, Document, Segment
from webapp.operations import backups
from webapp.registry import packages
from webapp.training import versioning

STORED = Path(__file__).with_name("stored") / "1"


def everything():
    """Each table's rows, but for those that a restore makes anew."""
    # A running telephone keeps rewriting the last of these.
    remade = {"django_migrations", "core_tablerevision", "telephone_listener"}
    tables = sorted(set(backups._columns()) - remade)
    with connection.cursor() as cursor:
        return {t: sorted(cursor.execute(f"SELECT t::text FROM {t} t").fetchall()) for t in tables}


def test_a_stored_site_opens_whole(db, client):
    backups.restore(STORED / "backup.zip", replaces=True)
    assert client.login(username="admin", password="stored sample")
    assert Booking.objects.get().seats == 2
    kinds = [document.kind for document in Document.objects.all()]
    assert {"transcripts", "manuscripts", "videos"} == set(kinds)
    formats = {"transcripts": "srt", "manuscripts": "txt", "videos": "csv"}
    for document in Document.objects.all():
        assert client.get(url := document.get_absolute_url()).status_code == 200
        assert client.get(f"{url}export/{formats[document.kind]}/").status_code == 200
    assert "biblioteca" in client.get("/search/?q=bibliotecas").text
    assert all(map(default_storage.exists, backups._file_names(backups._columns())))
    assert Corpus.objects.create(name="Nuevo").pk > Segment.objects.first().corpus_id


def test_a_backup_brings_back_every_row_and_file(transactional_db, recording, manuscript, tmp_path):
    before, sound = everything(), recording.audio.read()
    call_command("backup", tmp_path / "site.zip")
    assert (tmp_path / "site.zip").stat().st_mode & 0o077 == 0
    Corpus.objects.all().delete()
    assert not default_storage.exists(recording.audio.name)
    backups.restore(tmp_path / "site.zip", replaces=True)
    assert everything() == before
    assert default_storage.open(recording.audio.name).read() == sound


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda files: files | {"backup.json": b"{}"}, "not a whole backup"),
        (
            lambda files: files | {"backup.json": files["backup.json"].replace(b"0001_", b"9001_")},
            "newer",
        ),
        (lambda files: {"media/../outside": b"x"} | files, "outside"),
    ],
)
def test_a_bad_backup_changes_nothing(corpus, tmp_path, settings, change, cause):
    with zipfile.ZipFile(STORED / "backup.zip") as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    (tmp_path / "bad.zip").write_bytes(zipped(change(files)))
    with pytest.raises(InputError, match=cause):
        backups.restore(tmp_path / "bad.zip", replaces=True)
    assert Corpus.objects.get() == corpus
    assert not (settings.HOME.path / "outside").exists()


def test_a_stored_model_opens(db, tmp_path):
    with open(STORED / "ngram.locutorio", "rb") as file:
        card = packages.unpack(file, "ngram", tmp_path)
    assert versioning.new_version(tmp_path, card["language"], card, None).slot == "ngram:es"


@pytest.mark.parametrize("suffix", ["json", "srt", "vtt", "textgrid", "eaf", "lab"])
def test_a_stored_transcript_opens(suffix):
    layers = read_transcript((STORED / f"aviso.{suffix}").read_bytes(), f"aviso.{suffix}")
    assert "biblioteca" in " ".join(cue.text for layer in layers for cue in layer.cues)


@pytest.mark.parametrize("kind", ["page", "alto"])
def test_a_stored_page_opens(kind):
    (sheet,) = read_sheets((STORED / f"carta-{kind}.xml").read_bytes(), "carta.xml")
    assert len(sheet.lines) == 8


def test_a_stored_corpus_opens():
    rows = read_corpus_entries(
        Archive(io.BytesIO((STORED / "corpus.zip").read_bytes()), "corpus.zip")
    )
    assert any("biblioteca" in row.text for row in rows)
