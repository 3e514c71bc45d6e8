import contextlib
import email
import email.policy
import json
import socket

import numpy as np
import pytest
from aiosmtpd.controller import Controller
from django.contrib.auth.models import Permission
from django.contrib.sessions.models import Session
from django.utils import timezone
from websockets.exceptions import ConnectionClosed, InvalidStatus

from dialogue.definition import _turn
from recognizer.speech.audio import from_pcm16, to_pcm16
from tests.caller import Caller, open_socket, silence, speech
from tests.site import eventually
from tests.workspace import finished_jobs, signed_in
from webapp.accounts.housekeeping import delete_expired_sessions
from webapp.calls import charts
from webapp.calls.models import Call
from webapp.jobs import control
from webapp.jobs.models import Job, Step
from webapp.jobs.runner import run_step
from webapp.reception.forwarding import changing_directory
from webapp.reception.models import Entry
from webapp.switchboard.messages import leave_message
from webapp.switchboard.models import Message, Note, Transfer


@pytest.fixture
def staff(transactional_db):
    """Eva and Luis are in sales, and Rosa is not."""
    clients = {}
    for name, department in (("Eva", "Ventas"), ("Luis", "Ventas"), ("Rosa", "Calidad")):
        clients[name] = client = signed_in(name)
        Entry.objects.create(
            given_name=name,
            surnames="Sosa",
            department=department,
            email=f"{name}@example.com",
            user=client.user,
        )
    return clients


class Desk:
    def __init__(self, connection):
        self.socket = connection

    def send(self, kind, **fields):
        self.socket.send(json.dumps({"type": kind, **fields}))

    def until(self, condition):
        while isinstance(frame := self.socket.recv(60), bytes) or not condition(json.loads(frame)):
            pass
        return json.loads(frame)

    def next(self, kind):
        return self.until(lambda message: message["type"] == kind)

    def notice(self, words):
        return self.until(lambda message: words in message.get("notice", ""))

    def answer(self):
        self.until(lambda message: "data-answer" in message["html"])
        self.send("answer", transfer=str(Transfer.objects.get().pk), sample_rate=48_000)


@contextlib.contextmanager
def desk(site, client):
    with open_socket(site, "/ws/desk/", cookie=f"sessionid={client.session.session_key}") as opened:
        assert json.loads(opened.recv(60))["type"] == "desk"
        yield Desk(opened)


def ask_for(caller, whom):
    caller.type(f"páseme con {whom}")
    caller.type("sí")
    assert caller.receive("transfer")["state"] == "ringing"


def tone(hertz, rate_hz):
    return 0.3 * np.sin(2 * np.pi * hertz * np.arange(rate_hz // 2) / rate_hz).astype(np.float32)


def pitch_heard(connection):
    pcm = b""
    while len(pcm) < 12_000:
        pcm += frame if isinstance(frame := connection.recv(60), bytes) else b""
    return np.abs(np.fft.rfft(from_pcm16(pcm), 16_000)).argmax()


def test_one_of_a_department_answers_and_each_hears_the_other(site, staff):
    with (
        desk(site, staff["Eva"]) as eva,
        desk(site, staff["Luis"]) as luis,
        Caller(site, 44_100, "reception") as caller,
    ):
        ask_for(caller, "ventas")
        eva.answer()
        assert caller.receive("transfer")["state"] == "connected"
        eva.until(lambda message: message["talking_for"] == "Ventas")
        luis.send("answer", transfer=str(Transfer.objects.get().pk), sample_rate=16_000)
        assert not luis.until(lambda message: "data-answer" not in message["html"])["talking_for"]
        caller.send_audio(tone(440, 44_100))
        eva.socket.send(to_pcm16(tone(700, 48_000)))
        assert (pitch_heard(eva.socket), pitch_heard(caller.socket)) == (440, 700)
        caller.send("text", text="no tengo micrófono")
        assert eva.until(lambda message: message["type"] == "said")["text"] == "no tengo micrófono"
        eva.send("hang_up")
        assert caller.receive("ended")["reason"] == "handed"


def test_with_no_answer_a_message_is_recorded_transcribed_and_seen_by_its_owner_alone(site, staff):
    with desk(site, staff["Rosa"]) as rosa, Caller(site, domain="reception") as caller:
        ask_for(caller, "Eva")
        rosa.send("answer", transfer=str(Transfer.objects.get().pk), sample_rate=16_000)
        assert caller.receive("transfer")["state"] == "missed"
        assert "mensaje" in caller.reply()["reply"]
        assert caller.type("sí")["takes_message"]
        caller.send_audio(np.concatenate([speech("Buenos días, muchas gracias."), silence(1)]))
        caller.send("hang_up")
        caller.receive("ended")
    finished_jobs()
    message = Message.objects.get()
    assert "gracias" in message.text
    assert Call.objects.get().turns.filter(outcome__answered=False).exists()
    seen = {
        name: (
            message.text in each.get("/desk/").text,
            each.get(f"/desk/messages/{message.pk}.wav").status_code,
        )
        for name, each in staff.items()
    }
    assert seen == {"Eva": (True, 200), "Luis": (False, 404), "Rosa": (False, 404)}
    staff["Eva"].post(f"/desk/messages/{message.pk}/", {"delete": ""})
    assert not message.audio.storage.exists(message.audio.name)


def test_the_cinemas_operator_is_staff_and_a_desk_that_vanishes_gives_the_caller_back(site, staff):
    type(user := staff["Rosa"].user).objects.filter(pk=user.pk).update(is_staff=True)
    with Caller(site) as caller:
        with desk(site, staff["Rosa"]) as rosa:
            caller.type("quiero hablar con una persona")
            rosa.answer()
            rosa.until(lambda message: message["talking_for"])
        assert "mensaje" in caller.reply()["reply"]


def test_declining_offers_a_message_and_hanging_up_stops_the_ringing(site, staff):
    with desk(site, staff["Eva"]) as eva:
        with Caller(site, domain="reception") as caller:
            ask_for(caller, "Eva")
            eva.send("decline", transfer=str(Transfer.objects.get().pk))
            assert "mensaje" in caller.reply()["reply"]
            ask_for(caller, "ventas")
            eva.until(lambda message: "Ventas" in message["html"])
        eva.until(lambda message: "data-answer" not in message["html"])
        eva.send("answer", transfer="nonsense", sample_rate=1)
        assert "sample rate" in eva.until(lambda message: message["type"] == "error")["message"]


def tasks_done():
    return charts.with_counts(Call.objects.all()).get()["done"]


def test_what_is_typed_while_it_rings_reaches_the_desk_and_is_kept(site, staff, admin):
    with desk(site, staff["Eva"]) as eva, Caller(site, domain="reception") as caller:
        ask_for(caller, "Eva")
        for text in ("vale, gracias", "gracias"):
            caller.send("text", text=text)
            assert caller.receive("said")["text"] == text
        eva.answer()
        assert caller.receive("transfer")["state"] == "connected"
        first, second = eva.next("said"), eva.next("said")
        assert (first["text"], second["text"]) == ("vale, gracias", "gracias")
        eva.send("received", id=second["id"])
        assert caller.receive("delivered")["id"] == second["id"]
        eva.send("note", text="<b>Dígame", id="1")
        assert caller.receive("said")["by"] == "desk"
        assert eva.next("delivered")["id"] == "1"
        caller.send("text", text="a" * 501)
        assert "500 characters" in caller.receive("error")["message"]
        caller.send("hang_up")
        assert not eva.notice("The caller has hung up.")["talking_for"]
    for page in (staff["Eva"].get("/desk/"), admin.get(f"/calls/{Call.objects.get().pk}/")):
        assert "vale, gracias" in page.text
        assert "&lt;b&gt;Dígame" in page.text
    assert "vale, gracias" not in staff["Luis"].get("/desk/").text
    assert tasks_done() == 1


def test_a_transfer_that_is_stopped_or_abandoned_is_no_success(site, staff):
    with Caller(site, domain="reception") as caller:
        ask_for(caller, "Eva")
        caller.send("text", text="no, déjelo")
        caller.send("text", text="¿puede repetir?")
        assert caller.receive("transfer")["state"] == "missed"
        # The second is a turn, which shows that the first stopped the ringing, and not the clock.
        assert [caller.reply()["expects"] for _ in range(2)] == ["confirmation"] * 2
        # A late note is for Eva, and no answer to the offer of a message.
        caller.send("note", text="sí, el 612345678", id="1")
        caller.receive("said")
        assert not caller.type("no")["takes_message"]
        ask_for(caller, "Luis")
        caller.send("hang_up")
        caller.receive("ended")
    assert tasks_done() == 0
    assert "612345678" in staff["Eva"].get("/desk/").text


@pytest.mark.parametrize("is_noticed", [True, False])
def test_notes_cross_a_cut_once_each_even_after_the_desk_hangs_up(site, staff, is_noticed):
    options = {"domain": "reception", "start": {"confirms_notes": True}}
    with desk(site, staff["Eva"]) as eva, Caller(site, **options) as before:
        ask_for(before, "Eva")
        eva.answer()
        before.receive("transfer")
        before.send("note", text="Soy Ana", id="a")
        before.receive("said")
        if is_noticed:
            before.lose_connection()
            eva.notice("connection is down")
        eva.send("note", text="Llámeme al 11", id="b")
        eva.send("hang_up")
        eva.notice("You have hung up.")
        assert not Note.objects.get(key="b").is_delivered
        with Caller(site, resume=before.greeting["resume"], **options) as after:
            assert after.receive("said")["text"] == "Llámeme al 11"
            after.send("note", text="Soy Ana", id="a")
            after.send("note", text="¿Me oye?", id="c")
            after.send("received", id="b")
            assert after.receive("ended")["message"] == "The other person has hung up."
        eva.until(lambda message: message.get("text") == "¿Me oye?")
    notes = Note.objects.values_list("key", "is_delivered")
    assert list(notes) == [("a", False), ("b", True), ("c", False)]


def test_an_open_desk_follows_a_renaming_and_closes_on_signing_out(site, staff):
    with desk(site, staff["Eva"]) as eva, Caller(site, domain="reception") as caller:
        with changing_directory():
            Entry.objects.filter(department="Ventas").update(department="Compras")
        ask_for(caller, "compras")
        eva.until(lambda message: "Compras" in message["html"])
        caller.send("hang_up")
        eva.until(lambda message: "Compras" not in message["html"])
        staff["Eva"].logout()
        with pytest.raises(ConnectionClosed):
            eva.until(lambda message: False)


def change_password(client):
    client.user.set_password("another one")
    client.user.save()


def expire_session(client):
    Session.objects.filter(pk=client.session.session_key).update(expire_date=timezone.now())
    delete_expired_sessions()


@pytest.mark.parametrize("sign_out", [change_password, expire_session])
def test_a_desk_closes_however_its_user_is_signed_out(site, staff, sign_out):
    with desk(site, staff["Eva"]) as eva:
        sign_out(staff["Eva"])
        with pytest.raises(ConnectionClosed):
            eva.until(lambda message: False)


def test_notes_are_as_private_as_messages_and_go_with_their_call(admin_client):
    call = Call.objects.create(domain="reception", ended_at=timezone.now())
    turn = call.turns.create(number=1, confidence=1)
    transfer = call.transfers.create(turn=turn, address="person:1", state="ended")
    transfer.notes.create(author="caller", key="1", text="mi cuenta es la 4321")
    analyst = signed_in("analyst")
    analyst.user.user_permissions.add(Permission.objects.get(codename="view_call"))
    replay = analyst.get(f"/calls/{call.pk}/")
    assert (replay.status_code, "mi cuenta" in replay.text) == (200, False)
    assert "mi cuenta" in admin_client.get(f"/calls/{call.pk}/").text
    admin_client.post(f"/calls/{call.pk}/delete/")
    assert not Note.objects.exists()


def test_a_desk_needs_an_account(site):
    with pytest.raises(InvalidStatus), open_socket(site, "/ws/desk/"):
        pass


def test_a_message_is_emailed_once_the_mail_server_is_back(db, settings):
    with socket.create_server(("127.0.0.1", 0)) as free:
        settings.EMAIL_HOST, settings.EMAIL_PORT = free.getsockname()
    settings.SENDS_MAIL, settings.EMAIL_BACKEND = (
        True,
        "django.core.mail.backends.smtp.EmailBackend",
    )
    Entry.objects.create(given_name="Eva", department="Ventas", email="eva@example.com")
    callee, received = _turn.Callee("department:ventas", "Ventas\r\nBcc: x@example.com", {}), []
    leave_message(Call.objects.create(language="es"), _turn.Message(callee, "<b>Llámame</b>"), None)

    def work():
        while step := Step.objects.filter(is_done=False, job__state__in=Job.ACTIVE).first():
            run_step(step.pk)
        return Job.objects.get()

    class Mailbox:
        async def handle_DATA(self, server, session, envelope):  # noqa: N802
            received.append(envelope)
            return "250 OK"

    assert work().state == Job.State.FAILED
    (server := Controller(Mailbox(), "127.0.0.1", settings.EMAIL_PORT)).start()
    try:
        control.retry(Job.objects.get())
        assert work().state == Job.State.DONE
    finally:
        server.stop()
    (envelope,) = eventually(lambda: received)
    body = email.message_from_bytes(envelope.content, policy=email.policy.default).get_content()
    assert (envelope.rcpt_tos, "<b>Llámame</b>" in body) == (["eva@example.com"], True)
    assert Message.objects.get().is_emailed
