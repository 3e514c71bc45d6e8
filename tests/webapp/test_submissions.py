"""A form that arrives twice is acted on once."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.utils import timezone

from webapp.accounts.models import ApiToken, Invitation
from webapp.core.models import Submission
from webapp.corpora.models import Corpus
from webapp.jobs import control
from webapp.jobs.models import Job

HTMX = {"HX-Request": "true"}


def filled_in(client, url, **fields):
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', client.get(url).text)[1]
    return {"csrfmiddlewaretoken": token, **fields}


@pytest.mark.parametrize(
    ("url", "fields", "model"),
    [
        ("/accounts/people/", {"name": "Eva", "role": "annotator"}, Invitation),
        ("/accounts/", {"name": "portátil"}, ApiToken),
        ("/corpora/new/", {"name": "Radio", "language": "es"}, Corpus),
    ],
)
def test_a_reload_makes_nothing_but_a_new_page_does(admin, url, fields, model):
    form = filled_in(admin, url, **fields)
    admin.post(url, form)
    assert admin.post(url, form, follow=True).status_code == 200
    assert model.objects.count() == 1
    admin.post(url, filled_in(admin, url, **fields))
    assert model.objects.count() == 2


def test_a_secret_is_neither_stored_nor_shown_again(admin):
    form = filled_in(admin, "/accounts/", name="portátil")
    secret = admin.post("/accounts/", form).context["secret"]
    again = admin.post("/accounts/", form, follow=True).text
    assert "done already" in again
    assert secret not in again + str(list(Submission.objects.values()))


def test_a_faulty_form_shows_its_faults_each_time(admin):
    form = filled_in(admin, "/accounts/people/", name="", role="annotator")
    for _ in range(2):
        assert admin.post("/accounts/people/", form).context["form"].errors


def test_clicks_freeze_once_until_that_version_is_made(
    transactional_db, admin, corpus, monkeypatch
):
    def click(_number=0):
        client = Client(headers=HTMX)
        client.cookies = admin.cookies
        try:
            url = f"/training/corpora/{corpus.pk}/freeze/"
            return client.post(url, {"medium": "speech"})["HX-Trigger"]
        finally:
            connection.close()

    monkeypatch.setattr(control, "send", lambda steps: None)
    # However slow this machine is, the clicks are at one moment.
    now = timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: now)
    with ThreadPoolExecutor(3) as mouse:
        assert set(mouse.map(click, range(3))) == {"jobs-changed, accepted"}
    assert Job.objects.count() == 1
    for state, job_count in (("running", 1), ("done", 2)):
        Submission.objects.update(expires_at=now)
        Job.objects.update(state=state)
        click()
        assert Job.objects.count() == job_count


def test_a_mended_file_is_no_repeat(admin, corpus, monkeypatch):
    now = timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: now)
    for content in (b"Hola, Ana.", b"Hola, Ana.", b"Hola, Eva."):
        files = {"files": SimpleUploadedFile("a.txt", content)}
        admin.post(f"/training/corpora/{corpus.pk}/import_text/", files, headers=HTMX)
    assert sorted(job.file.read() for job in Job.objects.all()) == [b"Hola, Ana.", b"Hola, Eva."]
