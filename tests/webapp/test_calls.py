import datetime as dt
from pathlib import Path
from types import SimpleNamespace

import pytest
from asgiref.sync import async_to_sync
from django.core.files.base import ContentFile
from django.utils import timezone

from webapp.calls import records
from webapp.calls.models import Call, Turn
from webapp.calls.session import CallRequest, CallSession
from webapp.cinema.line import CinemaLine


@pytest.fixture
def turn(db):
    call = Call.objects.create(domain="cinema", language="es")
    return Turn.objects.create(
        call=call, number=1, confidence=1, audio=ContentFile(b"0123456789", "a.wav")
    )


@async_to_sync
async def body(response):
    return b"".join([block async for block in response])


def test_only_staff_hear_a_turn(turn, client, admin_client):
    url = f"/calls/turns/{turn.pk}.wav"
    assert client.get(url).status_code == 302
    assert url in admin_client.get(f"/calls/{turn.call_id}/").text


@pytest.mark.parametrize(
    ("wanted", "status", "content"),
    [
        ("", 200, b"0123456789"),
        ("bytes=2-4", 206, b"234"),
        ("bytes=7-", 206, b"789"),
        ("bytes=-2", 206, b"89"),
        ("bytes=8-99", 206, b"89"),
    ],
)
def test_audio_is_served_in_ranges(turn, admin_client, wanted, status, content):
    response = admin_client.get(f"/calls/turns/{turn.pk}.wav", headers={"Range": wanted})
    assert (response.status_code, body(response)) == (status, content)


def test_deleting_a_call_deletes_its_audio(turn, django_capture_on_commit_callbacks):
    path = Path(turn.audio.path)
    with django_capture_on_commit_callbacks(execute=True):
        turn.call.delete()
    assert not path.exists()


def test_only_a_call_long_silent_is_taken_for_abandoned(turn):
    long_ago = timezone.now() - dt.timedelta(hours=1)
    abandoned = Call.objects.create(domain="cinema")
    Call.objects.update(started_at=long_ago)
    records.end_abandoned_calls()
    assert list(Call.objects.filter(ending=Call.Ending.DROPPED)) == [abandoned]


def test_a_long_talk_with_a_person_is_not_taken_for_abandoned(turn):
    for minutes, ending in ((20, ""), (60, Call.Ending.DROPPED)):
        moment = timezone.now() - dt.timedelta(minutes=minutes)
        Call.objects.update(started_at=moment)
        Turn.objects.update(created_at=moment, outcome={"action": "transfer"})
        records.end_abandoned_calls()
        assert Call.objects.get().ending == ending


@pytest.mark.parametrize(
    ("languages", "page", "first"),
    [
        ("es en ca", "en", "en"),
        ("es en ca", "es", "es"),
        ("en es", "es", "es"),
        ("es", "en", "es"),
        ("ca es en", "es", "ca"),
        ("ca es en", "en", "en"),
    ],
)
def test_a_call_starts_in_its_pages_language(settings, languages, page, first):
    settings.CALL_LANGUAGES = languages.split()
    assert CinemaLine().first_language(page) == first


def test_an_idle_call_is_ended_with_a_reason(db, monkeypatch):
    sent = []
    session = CallSession(CallRequest(CinemaLine()))
    session.connect(SimpleNamespace(send=sent.append, has_screen=True))
    session.check_clocks()
    assert not session.is_over
    monkeypatch.setattr(records, "MAX_IDLE_SECONDS", 0)
    session.check_clocks()
    assert sent[-1].reason == Call.objects.get().ending == "timed_out"
