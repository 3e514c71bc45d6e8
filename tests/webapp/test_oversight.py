import datetime as dt

import pytest
from django.core.files.base import ContentFile
from django.utils import timezone, translation

from webapp.calls import charts, records
from webapp.calls.models import Call, Turn
from webapp.switchboard import housekeeping
from webapp.transcripts.models import Recording


def call_with(*turns, **fields):
    call = Call.objects.create(domain="cinema", **{"ended_at": timezone.now(), **fields})
    for number, turn in enumerate(turns):
        Turn.objects.create(call=call, number=number, confidence=1, **turn)
    return call


def test_charts(db):
    call_with(
        {"intent": "book", "latency_ms": 500},
        {"intent": "yes", "outcome": {"a": 1}, "latency_ms": 600},
        rating=5,
    )
    call_with({"intent": "book", "latency_ms": 2000}, {"intent": "unknown"}, rating=2)
    call_with({"intent": "price"}, started_at=timezone.now() - dt.timedelta(2))
    call_with({"intent": "book"}, started_at=timezone.now() - dt.timedelta(30))
    with translation.override("en"):
        found = charts.charts()
    assert [chart.overall for chart in found] == ["50 %", "1.7", "600 ms", "20 %", "3.5"]
    assert [bar.percent for bar in found[1].bars[-3:]] == [50, 0, 100]


def test_audio_goes_when_its_time_is_up_and_the_words_stay(admin_client, recording):
    old, new = (
        call_with(
            {"heard": "hola", "audio": ContentFile(b"x", "a")},
            ended_at=timezone.now() - dt.timedelta(days),
        )
        for days in (8, 6)
    )
    Recording.objects.update(call=old)
    records.delete_expired_audio()
    assert (audio := old.turns.get().audio)
    admin_client.post("/calls/settings/", {"audio_days": 7})
    records.delete_expired_audio()
    assert not audio.storage.exists(audio.name)
    assert not old.turns.get().audio
    assert not Recording.objects.exists()
    assert (old.turns.get().heard, bool(new.turns.get().audio)) == ("hola", True)


def test_a_messages_audio_goes_with_its_calls(admin_client):
    old, new = (call_with(ended_at=timezone.now() - dt.timedelta(days)).messages for days in (8, 6))
    for messages in (old, new):
        messages.create(text="hola", audio=ContentFile(b"x", "a"))
    admin_client.post("/calls/settings/", {"audio_days": 7})
    housekeeping.delete_expired_audio()
    assert (old.get().text, bool(old.get().audio), bool(new.get().audio)) == ("hola", False, True)


@pytest.mark.parametrize(
    ("origins", "allowed"),
    [
        ("https://Cine.example/\r\nhttp://localhost:9", "https://cine.example http://localhost:9"),
        ("*", "'none'"),
        ("https://a.example;script-src", "'none'"),
    ],
)
def test_only_listed_sites_may_embed_the_call(admin_client, origins, allowed):
    admin_client.post("/calls/settings/", {"embedding_origins": origins})
    embedded, page = (admin_client.get(f"/call/cinema/{path}") for path in ("embed/", ""))
    assert embedded["Content-Security-Policy"].endswith(f"; frame-ancestors {allowed}")
    assert page["Content-Security-Policy"].split("; ")[-1] == "frame-ancestors 'none'"


def test_nobody_rates_anothers_call(client, db):
    call_with(caller="someone")
    assert (
        client.post(
            "/call/cinema/survey/", {"rating": 1}, headers={"X-Caller": "someone"}
        ).status_code
        == 404
    )


def test_a_call_is_replayed_and_deleted(admin_client):
    call = call_with({"intent": "unknown", "heard": "<b>eh"})
    assert all(
        "&lt;b&gt;eh" in admin_client.get(url).text for url in ("/calls/", f"/calls/{call.pk}/")
    )
    admin_client.post(f"/calls/{call.pk}/delete/")
    assert not Turn.objects.exists()
