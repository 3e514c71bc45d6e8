import contextlib
import email
import email.policy
import json
import socket

import numpy as np
import pytest
from aiosmtpd.controller import Controller
from websockets.exceptions import InvalidStatus

from dialogue.definition import _turn
from recognizer.speech.audio import from_pcm16, to_pcm16
from tests.caller import Caller, open_socket, silence, speech
from tests.site import eventually
from tests.workspace import finished_jobs, signed_in
from webapp.calls.models import Call
from webapp.jobs import control
from webapp.jobs.models import Job, Step
from webapp.jobs.runner import run_step
from webapp.reception.models import Entry
from webapp.switchboard.messages import leave_message
from webapp.switchboard.models import Message, Transfer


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
