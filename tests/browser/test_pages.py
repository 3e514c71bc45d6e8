"""Every page of a stored site, at a phone's width and a desk's: it passes axe, and fits."""

import os

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.contrib.auth.models import User
from django.core.management import call_command
from django.test import Client

from tests.browser.conftest import sign_in
from tests.production.test_stored import STORED
from webapp.calls.models import Call
from webapp.corpora.models import Document
from webapp.jobs.models import Job

PAGES = """/ /nowhere/ /accounts/login/ /accounts/ /accounts/password/ /accounts/people/
/accounts/join/gone/ /call/cinema/ /call/reception/ /calls/ /calls/settings/ /calls/wording/cinema/
/desk/ /cinema/import/ /reception/import/ /corpora/ /corpora/new/ /review/ /search/?q=pueblo
/engines/ /training/ /practice/""".split()
WITH_CONTENT = """/corpora/1/ /corpora/1/settings/ /corpora/1/booth/ /documents/1/history/
/training/corpora/1/ /training/snapshots/1/ /training/models/1/
/practice/1/ /practice/1/teach/""".split()


def faults(page, paths):
    found = []
    for path in paths:
        page.goto(path)
        page.wait_for_timeout(200)
        if folder := os.environ.get("SCREENSHOTS"):
            name = f"{page.viewport_size['width']}{path.replace('/', '_')}.png"
            page.screenshot(path=os.path.join(folder, name))
        violations = Axe().run(page).response["violations"]
        found += [f"{path} {each['id']}: {each['nodes'][0]['html'][:120]}" for each in violations]
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            found.append(f"{path} is wider than the screen")
    return found


@pytest.mark.parametrize(("width", "scheme"), [(375, "dark"), (1280, "light")])
def test_a_site_in_use(open_page, width, scheme):
    call_command("restore", STORED / "backup.zip", "--replace")
    for state in (Job.State.RUNNING, Job.State.FAILED):
        Job.objects.create(
            kind="import_corpus",
            title="voces.zip",
            corpus_id=1,
            state=state,
            error="Falló." * (state == "failed"),
        )
    (client := Client()).force_login(User.objects.get(username="admin"))
    page = open_page(
        "/", viewport={"width": width, "height": 800}, color_scheme=scheme, locale="es"
    )
    sign_in(page, client, "/")
    documents = [document.get_absolute_url() for document in Document.objects.all()]
    runs = [f"/training/runs/{job.pk}/" for job in Job.objects.filter(kind="train")]
    found = faults(
        page, [*PAGES, *WITH_CONTENT, *documents, *runs, f"/calls/{Call.objects.first().pk}/"]
    )
    Job.objects.all().delete()
    assert "\n".join(found) == ""


def test_an_empty_site(open_page, admin, corpus):
    page = open_page("/", viewport={"width": 376, "height": 800})
    sign_in(page, admin, "/")
    paths = [
        "/calls/",
        "/review/",
        "/search/",
        "/training/",
        "/practice/",
        corpus.get_absolute_url(),
    ]
    assert "\n".join(faults(page, [*paths, f"/training/corpora/{corpus.pk}/"])) == ""
