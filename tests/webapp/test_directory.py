import io
import re

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from webapp.reception.directory import load_demo
from webapp.reception.importing import exported_directory
from webapp.reception.models import Entry

HEADER = "given_name;surnames;department;extension;email;office;hours"
EVA, LUIS = "Eva;Sosa Peña;Ventas;11;eva@example.com;1;9-14", "Luis;Sosa;ventas;12;;;"


@pytest.fixture
def send(admin_client):
    def send(*rows, content=None, **fields):
        file = SimpleUploadedFile("d.csv", content or "\r\n".join([HEADER, *rows]).encode("cp1252"))
        sent = {"file": file, **fields}
        return admin_client.post("/reception/import/", sent, headers={"Accept-Language": "en"}).text

    return send


def names():
    return sorted(map(str, Entry.objects.all()))


def test_a_preview_changes_nothing_and_the_import_clears_the_demo_for_good(send):
    load_demo()
    demo = names()
    assert f"New: 2. Changed: 0. Removed: {len(demo)}." in send(EVA, LUIS)
    assert names() == demo
    send(EVA, LUIS, confirm="")
    load_demo()
    assert names() == ["Eva Sosa Peña", "Luis Sosa"]
    assert set(Entry.objects.values_list("department", flat=True)) == {"Ventas"}


def test_someone_who_moves_keeps_their_account_and_others_go_only_if_asked(send, admin_user):
    send(EVA, LUIS, confirm="")
    Entry.objects.filter(given_name="Eva").update(user=admin_user)
    moved = "EVA;SOSA PENA;Calidad;21;;;"
    assert "New: 0. Changed: 1. Removed: 0." in send(moved, confirm="")
    assert Entry.objects.get(user=admin_user).extension == "21"
    send(moved, confirm="", replace="on")
    assert Entry.objects.get().user == admin_user


def test_topics_outlive_a_file_without_them_and_an_export_changes_nothing(send, admin_client):
    def with_topics(evas, luiss):
        return f"{HEADER};topics\n{EVA};{evas}\n{LUIS};{luiss}".encode()

    send(content=with_topics("=toldos, persianas", "rejas"), confirm="")
    assert "Changed: 0" in send(EVA, LUIS, confirm="")
    exported = exported_directory()
    assert admin_client.get("/reception/export/")["Content-Length"] == str(len(exported))
    assert '" =toldos, persianas"' in exported.decode()
    assert "already has all that is in this file" in send(content=exported, replace="on")
    send(content=with_topics("", "rejas"), confirm="")
    assert set(Entry.objects.values_list("topics", flat=True)) == {"", "rejas"}


def test_nobody_is_removed_who_was_not_in_the_preview(send):
    shown = re.search(r'name="confirm" value="(\w+)"', send(EVA, replace="on"))[1]
    Entry.objects.create(given_name="Nuria")
    assert "has changed since the preview" in send(EVA, replace="on", confirm=shown)
    assert names() == ["Nuria"]


def test_each_bad_row_is_named_and_nothing_is_imported(send):
    report = send(
        EVA, EVA, "Ana;Gil;;dos;;;", "Ana;Gil;;3;ana@;;", "¿?;;;4;;;", ";;;5;;;", confirm=""
    )
    assert [line for line in range(2, 8) if f"d.csv, line {line}" in report] == [3, 4, 5, 6, 7]
    assert names() == []


def test_a_workbook_gives_the_same(send):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (
        ["Plantilla"],
        [],
        HEADER.upper().split(";"),
        ["Eva", "Sosa", "Ventas", 11.0, None, 1],
    ):
        book.active.append(row)
    book.save(content)
    send(content=content.getvalue(), confirm="")
    assert list(Entry.objects.values_list("given_name", "extension", "office")) == [
        ("Eva", "11", "1")
    ]


def test_a_surname_that_nobody_could_say_is_refused_when_saved(admin_client):
    page = admin_client.post("/admin/reception/entry/add/", {"given_name": "Li", "surnames": "李"})
    assert "surnames" in page.context["adminform"].form.errors
