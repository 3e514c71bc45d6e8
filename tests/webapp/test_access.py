import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.utils import timezone
from websockets.exceptions import ConnectionClosed, InvalidStatus

from tests.caller import open_socket
from tests.workspace import PASSWORD, edit, save, texts
from webapp.accounts.models import INVITATION_LIFE, Invitation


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
