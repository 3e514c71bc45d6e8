import contextlib
import json

import numpy as np
import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus

from recognizer.speech import load_acoustic_model, read_audio
from tests.caller import Caller, open_socket, silence, speech
from tests.site import eventually
from webapp.calls.models import Call, Turn
from webapp.cinema.models import Booking, Film
from webapp.core import limits
from webapp.jobs.models import Job

REQUEST = "Quiero dos entradas para La isla del tesoro."


@pytest.mark.parametrize("rate_hz", [8000, 44_100])
def test_a_spoken_booking_is_stored_and_heard_again_by_the_worker(site, showing, rate_hz):
    with Caller(site, rate_hz) as caller:
        assert caller.say(REQUEST)["slots"] == {"seats": 2, "film": "La isla del tesoro"}
        assert any(partial.startswith("quiero") for partial in caller.partials)
        code = caller.say("Sí, por favor.")["outcome"]["code"]
        assert len(caller.audio) > 2 * 24_000
        caller.type("adiós")
        assert caller.receive("ended")["reason"] == "goodbye"
    booking = Booking.objects.get()
    assert (booking.code, booking.seats, booking.showing) == (code, 2, showing)

    job = eventually(Job.objects.filter(state=Job.State.DONE).first)
    first, _, typed = booking.call.turns.all()
    assert job.model_version == first.model_version == load_acoustic_model().version
    assert [word["word"] for word in first.segment.words[-3:]] == ["isla", "del", "tesoro"]
    assert len(read_audio(first.audio.path)) > len(speech(REQUEST))
    assert not typed.audio
    assert first.latency_ms > first.stage_ms["silence"] == 320


def test_a_film_added_during_a_call_can_be_asked_for(site, showing):
    with Caller(site) as caller:
        caller.say(REQUEST)
        Film.objects.create(title="Galápagos salvajes", minutes=77)
        assert "77 minutos" in caller.say("¿Cuánto dura Galápagos salvajes?")["reply"]


def test_a_late_tap_on_yes_does_not_agree_to_the_next_question(site, showing):
    with Caller(site) as caller:
        assert 'data-card="yes-1"' in caller.type(REQUEST)["html"]
        assert caller.type("mejor tres")["expects"] == "confirmation"
        caller.socket.send('{"type": "choose", "card": "yes-1"}')
        assert caller.receive("error")["code"] == "no_such_card"
        assert not Booking.objects.exists()
        caller.socket.send('{"type": "choose", "card": "yes-2"}')
        assert caller.receive("reply")["outcome"]["seats"] == 3


def test_two_callers_confirm_the_last_seats_at_once(site, showing):
    with Caller(site) as first, Caller(site) as second:
        for caller in (first, second):
            caller.type("cinco entradas para la isla del tesoro")
        for caller in (first, second):
            caller.send("text", text="sí")
        assert sorted(bool(caller.reply()["outcome"]) for caller in (first, second)) == [
            False,
            True,
        ]
    assert Booking.objects.count() == 1


def test_a_drop_after_the_yes_keeps_one_booking_and_its_ticket(site, showing, client):
    cookie = "caller=" + client.get("/call/cinema/").cookies["caller"].value
    with Caller(site, cookie=cookie) as caller:
        caller.type(REQUEST)
        caller.send("text", text="sí")
        caller.send("text", text="sí")
        caller.receive("reply")
        caller.lose_connection()
    eventually(Call.objects.filter(ending=Call.Ending.DROPPED).exists)
    code = Booking.objects.get().code
    assert code in client.get("/call/cinema/receipts/").text
    client.cookies.clear()
    assert code not in client.get("/call/cinema/receipts/").text


def test_a_drop_in_the_middle_of_the_yes_books_nothing(site, showing):
    with Caller(site) as caller:
        caller.type(REQUEST)
        caller.send_audio(speech("Sí, por favor."))
        caller.receive("hearing")
        caller.lose_connection()
    eventually(Call.objects.filter(ending=Call.Ending.DROPPED).exists)
    assert not Booking.objects.exists()


@pytest.mark.parametrize("is_noticed", [True, False])
def test_a_reconnection_resumes_the_call(site, showing, is_noticed):
    with Caller(site) as first:
        question = first.type(REQUEST)
        if is_noticed:
            first.lose_connection()
        with Caller(site, resume=question["resume"]) as second:
            assert (second.greeting["reply"], second.greeting["turn"]) == (question["reply"], 1)
            assert second.type("sí")["outcome"]["seats"] == 2
    assert Call.objects.count() == Booking.objects.count() == 1


def test_an_unknown_call_cannot_be_resumed(site):
    with open_socket(site) as socket:
        socket.send(json.dumps({"type": "start", "resume": "guess"}))
        assert json.loads(socket.recv(60))["code"] == "no_such_call"


def test_no_pause_ends_a_turn_while_the_button_is_held(site, showing):
    with Caller(site) as caller:
        caller.send("talk", is_held=True)
        caller.send_audio(
            np.concatenate([speech("Quiero dos entradas."), silence(2), speech("Para mañana.")])
        )
        caller.send("talk", is_held=False)
        assert set(caller.reply()["slots"]) == {"seats", "date"}


def test_bad_messages_are_refused_and_the_call_goes_on(site, showing):
    refusals = {
        "{": "malformed",
        "": "malformed",
        "[]": "malformed",
        "[" * 50_000: "malformed",
        '{"type": ["text"]}': "malformed",
        '{"type": "text"}': "malformed",
        '{"type": "text", "text": 5}': "malformed",
        '{"type": "start", "sample_rate": 1}': "malformed",
        '{"type": "key", "key": "12"}': "malformed",
        '{"type": "note", "text": "hola", "id": "\\u0000"}': "malformed",
        '{"type": "note", "text": "hola", "id": "1"}': "out_of_order",
        b"odd": "malformed",
        '{"type": "start"}': "out_of_order",
        '{"type": "choose", "card": "gone"}': "no_such_card",
        "x" * 70_000: "too_large",
        bytes(1_000_000): "too_large",
    }
    with Caller(site) as caller:
        for frame, code in refusals.items():
            caller.socket.send(frame)
            assert caller.receive("error")["code"] == code
        caller.socket.send(b"")
        assert "No le he oído" in caller.type(" ")["reply"]
        assert caller.type("<b>hola</b>\0\ud800")["html"].count("&lt;b&gt;hola") == 1
        assert caller.type(REQUEST)["expects"] == "confirmation"
    assert eventually(lambda: Turn.objects.count() == 3)


def test_a_huge_message_ends_only_its_own_call(site, showing):
    with Caller(site) as bystander, Caller(site) as caller:
        with pytest.raises(ConnectionClosed):  # noqa: PT012
            caller.socket.send(bytes(5 * 2**20))
            caller.receive("error")
        assert bystander.type(REQUEST)["expects"] == "confirmation"


def test_a_turn_that_never_ends_is_answered(site, showing):
    with Caller(site) as caller:
        caller.send_audio(np.tile(speech("y luego fuimos a la playa"), 20))
        assert "pocas palabras" in caller.reply()["reply"]


def test_a_microphone_that_stops_in_mid_turn_is_answered(site, showing):
    with Caller(site) as caller:
        caller.send_audio(np.concatenate([speech(REQUEST), silence(0.1)]))
        assert caller.reply()["expects"] == "confirmation"


def test_errors_are_in_the_callers_language(site):
    with open_socket(site, language="es") as socket:
        socket.send(bytes(2))
        assert json.loads(socket.recv(60))["message"] == "Primero hay que iniciar la llamada."


@pytest.mark.parametrize(
    "options",
    [{"origin": "http://elsewhere.example"}, {"path": "/ws/call/bank/"}, {"path": "/ws/"}],
)
def test_other_origins_and_routes_are_refused(site, options):
    with pytest.raises(InvalidStatus, match="403"), open_socket(site, **options):
        pass


def test_a_flood_of_messages_ends_the_socket(site, showing):
    with Caller(site) as caller:
        with contextlib.suppress(ConnectionClosed):
            for _ in range(400):
                caller.send("played", turn=0)
        assert caller.receive("error")["code"] == "too_fast"
    eventually(Call.objects.exclude(ended_at=None).exists)


def test_guessed_codes_are_counted_across_calls(site, showing):
    try:
        for _ in range(limits.WRONG_CODES.count):
            limits.WRONG_CODES.take("127.0.0.1")
        with Caller(site) as caller:
            caller.type(REQUEST)
            code = caller.type("sí")["outcome"]["code"]
            assert "más códigos" in caller.type(f"cancelar la reserva {code}")["reply"]
    finally:
        limits._redis().delete(limits.WRONG_CODES._key("127.0.0.1"))
