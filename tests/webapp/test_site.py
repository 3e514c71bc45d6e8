import re
from pathlib import Path

import polib
import pytest
from django.contrib import admin
from django.core.management import call_command
from django.urls import reverse

import webapp

ROOT = Path(webapp.__file__).parents[1]
CATALOGUE = Path("webapp/locale/es/LC_MESSAGES/django.po")


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", "--check", "--dry-run")
    assert "No changes" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("language", "words"),
    [("es", "Llamar al cine"), ("en", "Call the cinema"), ("fi", "Llamar al cine")],
)
def test_the_home_page_speaks_the_browsers_language(client, language, words):
    assert words in client.get("/", headers={"Accept-Language": language}).text


def test_every_message_is_translated_and_compiled():
    source, compiled = (
        polib.pofile(ROOT / CATALOGUE),
        polib.mofile(str(ROOT / CATALOGUE.with_suffix(".mo"))),
    )
    assert [entry.msgid for entry in source if not entry.translated()] == []
    assert {(e.msgid, e.msgstr) for e in source} == {(e.msgid, e.msgstr) for e in compiled}


def test_every_admin_list_opens(showing, admin_client):
    for model in admin.site._registry:
        url = reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")
        assert admin_client.get(url).status_code == 200


def test_shipped_models_are_small_and_have_cards():
    folders = {
        path.parent
        for package in ("recognizer", "tts")
        for path in (ROOT / package).glob("**/shipped/*/*")
    }
    megabytes = [sum(path.stat().st_size for path in folder.iterdir()) / 1e6 for folder in folders]
    assert max(megabytes) < 25
    assert sum(megabytes) < 90
    for folder in folders:
        shared_card = folder.with_name("README.md")
        assert (folder / "README.md").exists() or folder.name in shared_card.read_text()


def test_every_link_in_the_docs_leads_somewhere():
    def anchors(page):
        headings = re.findall(r"(?m)^#+ (.*)", page.read_text())
        return {"", *(re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings)}

    folders = ("docs", "dialogue", "recognizer", "tts")
    pages = [
        ROOT / "README.md",
        *(page for name in folders for page in (ROOT / name).rglob("*.md")),
    ]
    broken = [
        (page.name, path, anchor)
        for page in pages
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text())
        for target in [page.parent / (path or page.name)]
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []
