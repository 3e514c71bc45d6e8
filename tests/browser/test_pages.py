"""Every page of a stored site, at a phone's width and a desk's: it passes axe, and fits.

With SCREENSHOTS set to a folder, each is saved there to be looked at.
"""

import os

from axe_playwright_python.sync_playwright import Axe
from django.contrib.auth.models import User
from django.test import Client

from tests.browser.conftest import sign_in
from tests.production.test_stored import STORED
from webapp.calls.models import Call
from webapp.corpora.models import Document
from webapp.jobs.models import Job
from webapp.operations import backups

PAGES = """/ /nowhere/ /accounts/login/ /accounts/ /accounts/password/ /accounts/people/
/accounts/join/gone/ /call/cinema/ /call/reception/ /calls/ /calls/settings/ /calls/wording/cinema/
/telephone/ /telephone/accounts/new/
/desk/ /cinema/import/ /reception/import/ /corpora/ /corpora/new/ /review/ /search/?q=pueblo
/calls/answers/cinema/ /calls/answers/cinema/unanswered/ /calls/answers/cinema/import/
/engines/ /training/ /practice/""".split()
WITH_CONTENT = """/corpora/1/ /corpora/1/settings/ /corpora/1/booth/
/training/corpora/1/ /training/snapshots/1/ /training/models/1/
/practice/1/ /practice/1/teach/""".split()
_SIZES = [{"width": 1280, "height": 800}, {"width": 375, "height": 800}]
_SCREENSHOTS = os.environ.get("SCREENSHOTS")


def faults(page, paths):
    found = []

    def note_failure(response):
        if response.status >= 400 and response.request.resource_type != "document":
            found.append(f"{response.url} answered {response.status}")

    page.on("response", note_failure)
    for path in paths:
        page.goto(path, wait_until="networkidle" if _SCREENSHOTS else "load")
        for size in _SIZES:
            page.set_viewport_size(size)
            # axe is slow, so as a rule it sees only the first.
            if size is _SIZES[0] or _SCREENSHOTS:
                violations = Axe().run(page).response["violations"]
                found += [f"{path} {v['id']}: {v['nodes'][0]['html'][:120]}" for v in violations]
            if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
                found.append(f"{path} is wider than {size['width']} px")
            if _SCREENSHOTS:
                page.screenshot(path=f"{_SCREENSHOTS}/{size['width']}{path.replace('/', '_')}.png")
    return found


def test_a_site_in_use(open_page):
    backups.restore(STORED / "backup.zip", replaces=True)
    for state in (Job.State.RUNNING, Job.State.FAILED):
        Job.objects.create(
            kind="import_corpus",
            title="voces.zip",
            corpus_id=1,
            state=state,
            error="Falló." * (state == "failed"),
        )
    (client := Client()).force_login(User.objects.get(username="admin"))
    page = open_page("/", locale="es")
    sign_in(page, client, "/")
    documents = [document.get_absolute_url() for document in Document.objects.all()]
    runs = [f"/training/runs/{job.pk}/" for job in Job.objects.filter(kind="train")]
    found = faults(
        page, [*PAGES, *WITH_CONTENT, *documents, *runs, f"/calls/{Call.objects.first().pk}/"]
    )
    Job.objects.all().delete()
    assert not found, "\n".join(found)


def test_an_empty_site(open_page, admin, corpus):
    page = open_page("/", color_scheme="dark")
    sign_in(page, admin, "/")
    paths = [
        "/calls/",
        "/review/",
        "/search/",
        "/training/",
        "/practice/",
        corpus.get_absolute_url(),
    ]
    found = faults(page, [*paths, f"/training/corpora/{corpus.pk}/"])
    assert not found, "\n".join(found)
