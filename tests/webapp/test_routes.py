"""Every route and socket, as a stranger, a caller, an annotator of another corpus and staff."""

import re
from pathlib import Path

import pytest
from django.contrib import admin as django_admin
from django.core.files.base import ContentFile
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone
from websockets.exceptions import InvalidStatus

from tests.caller import open_socket
from tests.workspace import signed_in
from webapp.accounts.models import ApiToken, Invitation
from webapp.asgi import socket_routes
from webapp.calls.callers import signed
from webapp.calls.models import Call
from webapp.corpora.models import Corpus
from webapp.jobs.models import Job
from webapp.practice.models import Lesson
from webapp.registry.models import Version
from webapp.switchboard.models import Message
from webapp.training.models import Snapshot

GETS_IN = {
    "stranger": ["anyone"],
    "caller": ["anyone", "caller"],
    "annotator": ["anyone", "account"],
    "staff": ["anyone", "account", "staff"],
}


def listed_routes():
    sections = re.split(r"\[(\w+)\]", Path(__file__).with_name("routes.txt").read_text())[1:]
    return {
        route: who
        for who, text in zip(sections[::2], sections[1::2], strict=True)
        for route in text.split()
    }


def routes(patterns, prefix="/"):
    for entry in patterns:
        pattern = prefix + re.sub(r"<\w+:", "<", str(entry.pattern))
        if not isinstance(entry, URLResolver):
            yield pattern
        elif entry.namespace != "admin":
            yield from routes(entry.url_patterns, pattern)


@pytest.fixture
def urls(recording, manuscript, video, reviewer):
    """Each route, aimed at something that exists, so that a refusal is no mere absence."""
    file, now = ContentFile(b"x", "x"), timezone.now()
    call = Call.objects.create(domain="cinema", caller="me", ended_at=now)
    lesson = Lesson.objects.create(title="a", texts="a", teacher=reviewer.user)
    rows = {
        "corpus": recording.corpus,
        "document": recording,
        "recording": recording,
        "manuscript": manuscript,
        "video": video,
        "segment": recording.segments.first(),
        "job": Job.objects.create(
            kind="spot_keyword",
            state="done",
            corpus=recording.corpus,
            file=file,
            result={"download": "x"},
        ),
        "call": call,
        "turn": call.turns.create(number=1, confidence=1, audio=file),
        "message": Message.objects.create(call=call, address="operator", audio=file),
        "lesson": lesson,
        "learner": reviewer.user,
        "attempt": lesson.attempts.create(
            learner=reviewer.user, audio=file, score=1, grade=1, words=[]
        ),
        "snapshot": Snapshot.objects.create(
            corpus=recording.corpus, number=1, file=file, summary={}
        ),
        "version": Version.objects.create(slot="voice:es", file=file, card={}),
        "invitation": Invitation.objects.create(name="a"),
    }
    values = {f"{name}_id": row.pk for name, row in rows.items()} | {
        "format_name": "srt",
        "domain": "cinema",
    }
    return {
        route: re.sub(r"<(\w+)>", lambda name: str(values.get(name[1], 1)), route)
        for route in listed_routes()
    }


def visitor(who):
    if who in ("stranger", "caller"):
        return Client(headers={"X-Caller": signed("me")} if who == "caller" else {})
    client = signed_in(who, Corpus.objects.create(name="Otro"))
    if who == "staff":
        Invitation.objects.create(name=who, role="staff", digest=who).redeem(client.user)
    client.defaults["HTTP_AUTHORIZATION"] = f"Bearer {ApiToken(pk=99, user=client.user).issue()}"
    return client


def is_refused(client, url):
    responses = client.get(url, {"text": "a"}), client.post(url, {"rating": 5})
    return all(
        r.status_code in (401, 403, 404, 405) or "/login/?next=" in r.get("Location", "")
        for r in responses
    )


def is_socket_refused(site, client, url, **options):
    cookie = "; ".join(f"{name}={each.value}" for name, each in client.cookies.items())
    try:
        with open_socket(site, url, cookie=cookie, **options):
            return False
    except InvalidStatus:
        return True


def test_every_route_is_listed():
    assert {*routes(get_resolver().url_patterns), *routes(socket_routes)} == set(listed_routes())


@pytest.mark.parametrize("who", GETS_IN)
def test_who_gets_in(site, urls, who):
    client, got_in = visitor(who), set()
    # Signing out goes last, and a message is heard before it can be deleted.
    for route in sorted(urls, key=lambda route: ("logout" in route, not route.endswith(".wav"))):
        if not route.startswith("/ws/"):
            got_in |= {route} - {is_refused(client, urls[route]) and route}
        elif not is_socket_refused(site, client, urls[route]):
            got_in.add(route)
            assert is_socket_refused(site, client, urls[route], origin="https://elsewhere.example")
    assert got_in == {route for route, least in listed_routes().items() if least in GETS_IN[who]}


@pytest.mark.parametrize("who", GETS_IN)
def test_who_gets_into_the_admin(db, who):
    client = visitor(who)
    opened = {
        model._meta.app_label
        for model in django_admin.site._registry
        for page in ("changelist", "add")
        if not is_refused(
            client, reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_{page}")
        )
    }
    assert opened == ({"cinema", "reception"} if who == "staff" else set())


def test_an_annotator_gets_into_their_own_corpus_but_for_what_is_a_reviewers(
    urls, annotator, outsider
):
    annotator.defaults["HTTP_AUTHORIZATION"] = f"Bearer {ApiToken(user=annotator.user).issue()}"
    own = r"/(api/)?(corpora|documents|recordings|manuscripts|videos|jobs)/<"
    refused = {
        url.split("/")[-2]
        for route, url in urls.items()
        if re.match(own, route) and is_refused(annotator, url)
    }
    # A manuscript has no such line as the recording's segment, and no subtitles.
    assert refused - {"lines", "srt"} == {"settings", "members", "delete", "assign", "export"}
    for url in ("/corpora/", "/review/?assigned=anyone", "/search/?q=gracias"):
        assert "Entrevistas" in annotator.get(url).text
        assert "Entrevistas" not in outsider.get(url).text
