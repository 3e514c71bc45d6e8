"""A page that is open when its corpus is deleted, or closed to its user, is told which it was."""

import pytest

from webapp.corpora.models import Document

SCRIPTS = [{"HX-Request": "true"}, {"X-CSRFToken": "x"}, {"Sec-Fetch-Dest": "empty"}]


@pytest.fixture
def requests(corpus):
    document = Document.objects.create(corpus=corpus, kind="transcripts")
    return [
        ("get", f"/corpora/{corpus.pk}/"),
        ("post", f"/corpora/{corpus.pk}/upload/"),
        ("post", f"/corpora/{corpus.pk}/export/"),
        ("post", f"/corpora/{corpus.pk}/booth/"),
        ("post", f"/documents/{document.pk}/delete/"),
    ]


@pytest.mark.parametrize("headers", SCRIPTS)
def test_withdrawn_access_and_deletion_are_told_apart(annotator, corpus, requests, headers):
    def refusals():
        responses = (getattr(annotator, verb)(url, headers=headers) for verb, url in requests)
        return {
            (r.status_code, r.json()["cause"], r.json()["error"].split()[-1]) for r in responses
        }

    corpus.memberships.all().delete()
    assert refusals() == {(404, "no_access", "withdrawn.")}
    corpus.delete()
    assert refusals() == {(404, "deleted", "deleted.")}


def test_a_link_does_not_tell_a_stranger_what_exists(outsider, corpus):
    for url in (corpus.get_absolute_url(), "/corpora/999999/"):
        page = outsider.get(url)
        assert page.status_code == 404
        assert "has been deleted, or you have no access" in page.text


def test_a_role_that_falls_short_is_named(annotator, requests):
    response = annotator.post(requests[-1][1], headers=SCRIPTS[0])
    assert (response.status_code, response.json()["cause"]) == (403, "forbidden")
    assert response.json()["error"].startswith("Only a reviewer")
