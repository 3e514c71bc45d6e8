import re

import pytest
from django.contrib.auth.models import User
from django.core.files.base import ContentFile
from django.test import Client
from django.urls import URLResolver, get_resolver
from django.utils import timezone
from websockets.exceptions import ConnectionClosed, InvalidStatus

from tests.caller import open_socket
from tests.workspace import PASSWORD, edit, save, texts
from webapp.accounts.models import INVITATION_LIFE, ApiToken, Invitation
from webapp.calls.models import Call
from webapp.jobs.models import Job

OPEN_TO_ALL = (
    "",
    "favicon.ico",
    "call/<slug:domain>/",
    "call/<slug:domain>/embed/",
    "call/<slug:domain>/receipts/",
    "accounts/login/",
    "accounts/logout/",
    "i18n/setlang/",
)
ADMINS_ONLY = (
    "accounts/people/",
    "accounts/invitations/",
    "engines/",
    "training/",
    "corpora/new/",
    "calls/",
    "cinema/",
    "reception/",
)


def routes(patterns, prefix=""):
    for entry in patterns:
        if not isinstance(entry, URLResolver):
            yield prefix + str(entry.pattern)
        elif entry.namespace != "admin":
            yield from routes(entry.url_patterns, prefix + str(entry.pattern))


@pytest.fixture
def urls(recording, manuscript, video):
    """Every route that is not open to all, aimed at the recording and its corpus."""
    job = Job.objects.create(
        kind="spot_keyword",
        corpus=recording.corpus,
        file=ContentFile(b"x", "x"),
        result={"download": "x"},
    )
    values = {
        "corpus_id": recording.corpus_id,
        "document_id": recording.pk,
        "recording_id": recording.pk,
        "manuscript_id": manuscript.pk,
        "video_id": video.pk,
        "segment_id": recording.segments.first().pk,
        "job_id": job.pk,
        "format_name": "srt",
        "domain": "cinema",
        "call_id": Call.objects.create(domain="cinema", ended_at=timezone.now()).pk,
    }
    return {
        route: "/" + re.sub(r"<\w+:(\w+)>", lambda name: str(values.get(name[1], 1)), route)
        for route in routes(get_resolver().url_patterns)
        if route not in OPEN_TO_ALL
    }


def is_refused(client, url):
    responses = client.get(url), client.post(url)
    return all(
        r.status_code in (401, 403, 404, 405) or "/login/" in r.get("Location", "")
        for r in responses
    )


def test_a_stranger_gets_nowhere(urls):
    assert [url for url in urls.values() if not is_refused(Client(), url)] == []


def test_someone_from_another_corpus_gets_nothing_of_this_one(urls, outsider, annotator):
    for client in (outsider, annotator):
        client.defaults["HTTP_AUTHORIZATION"] = f"Bearer {ApiToken(user=client.user).issue()}"
    guarded = [
        url
        for route, url in urls.items()
        if re.search("(corpus|document|recording|manuscript|video|job)_id", route)
    ]
    admins = [url for route, url in urls.items() if route.startswith(ADMINS_ONLY)]
    assert [url for url in guarded + admins if not is_refused(outsider, url)] == []
    for url in ("/corpora/", "/review/?assigned=anyone", "/search/?q=gracias", "/api/corpora/"):
        assert "Entrevistas" in annotator.get(url).text
        assert "Entrevistas" not in outsider.get(url).text
    refused = {
        url.split("/")[-2] for url in set(guarded) - set(admins) if is_refused(annotator, url)
    }
    # A manuscript has no such line as the recording's segment, and no subtitles.
    refused -= {"lines", "srt"}
    assert refused == {"settings", "members", "delete", "assign", "export"}


def test_a_segment_cannot_be_edited_through_another_recording(recording, outsider):
    other = type(recording).objects.create(corpus=outsider.user.corpora.get(), title="b")
    assert save(outsider, other, edit(recording.segments.first(), text="mío")).status_code == 403
    assert "mío" not in texts(recording)


def test_the_live_socket_is_for_members_while_they_are_members(
    site, recording, annotator, reviewer, outsider
):
    def listening(client):
        cookie = f"sessionid={client.session.session_key}" if client else ""
        return open_socket(site, f"/ws/live/{recording.corpus_id}/", cookie=cookie)

    for client in (None, outsider):
        with pytest.raises(InvalidStatus), listening(client):
            pass
    with listening(annotator) as socket:
        # Longer than the read timeout that has been known to kill idle channel layers.
        with pytest.raises(TimeoutError):
            socket.recv(6)
        save(reviewer, recording, edit(start=0, end=1))
        assert '"document"' in socket.recv(60)
        annotator.user.memberships.all().delete()
        save(reviewer, recording, edit(start=0, end=1))
        with pytest.raises(ConnectionClosed):
            socket.recv(60)


def invitation_link(admin_client, **fields):
    return admin_client.post("/accounts/people/", {"name": "Eva", **fields}).context["link"]


def join(client, link, name="eva"):
    return client.post(link, {"username": name, "password1": PASSWORD, "password2": PASSWORD})


def test_an_invitation_gives_its_role_once(admin_client, client, corpus):
    link = invitation_link(admin_client, role="reviewer", corpora=[corpus.pk])
    join(client, link)
    assert client.get(f"/corpora/{corpus.pk}/settings/").status_code == 200
    assert join(Client(), link, "again").status_code == 404
    admin_client.post(
        f"/corpora/{corpus.pk}/members/", {"user": User.objects.get(username="eva").pk}
    )
    assert client.get(corpus.get_absolute_url()).status_code == 404


def test_staff_run_the_cinema_and_nothing_else(admin_client, client, corpus):
    join(client, invitation_link(admin_client, role="staff"))
    statuses = [
        client.get(f"/admin/{page}/").status_code
        for page in ("cinema/film", "auth/user", "corpora/corpus", "jobs/job")
    ]
    assert statuses == [200, 403, 403, 403]


def test_an_invitation_expires(admin_client, client):
    link = invitation_link(admin_client, role="annotator")
    Invitation.objects.update(created_at=timezone.now() - INVITATION_LIFE)
    assert join(client, link).status_code == 404


def test_an_admin_deletes_a_corpus_with_its_files(
    admin_client, recording, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        admin_client.post(f"/admin/corpora/corpus/{recording.corpus_id}/delete/", {"post": "yes"})
    assert not recording.audio.storage.exists(recording.audio.name)
