"""Every message of the call socket of 8bc82a1, as a client of that release sends and reads it."""

import json

import numpy as np

from recognizer.speech.audio import to_pcm16
from tests.caller import frames, open_socket, other_voice, silence
from tests.webapp.conftest import showing
from tests.workspace import signed_in
from webapp.reception.models import Entry
from webapp.switchboard.models import Transfer

__all__ = ["showing"]

FIELDS = {
    "hearing": {"text"},
    "pause": set(),
    "resume": set(),
    "thinking": set(),
    "reply": {
        *("turn", "reply", "expects", "cards", "sample_rate", "resume", "takes_message"),
        "language",
    },
    "reply_end": {"turn"},
    "transfer": {"state"},
    "said": {"by", "text"},
    "ended": {"reason", "message"},
    "error": {"code", "message"},
}
ANSWER_FIELDS = {"heard", "intent", "slots", "confidence", "outcome", "act", "reply_act"}


class Client:
    """Checks the released fields of each message that passes, and ignores unknown types."""

    def __init__(self, socket):
        self.socket = socket

    def send(self, kind, **fields):
        self.socket.send(json.dumps({"type": kind, **fields}))

    def speak(self, samples):
        for frame in frames(samples, 16_000):
            self.socket.send(to_pcm16(frame))

    def until(self, kind):
        while True:
            if isinstance(frame := self.socket.recv(60), str):
                message = json.loads(frame)
                assert FIELDS.get(message["type"], set()) <= set(message)
                if message["type"] == kind:
                    return message

    def played_reply(self):
        reply = self.until("reply")
        self.send("played", turn=self.until("reply_end")["turn"])
        return reply


def test_a_booking_uses_every_message_of_a_call(site, showing):
    with open_socket(site) as socket:
        client = Client(socket)
        client.send("start", sample_rate=16_000, resume="", language="es", caller="")
        client.until("reply_end")
        client.speak(np.concatenate([other_voice("Vale."), silence(2)]))
        client.until("pause")
        client.until("resume")
        client.send("played", turn=0)

        client.send("talk", is_held=True)
        client.speak(other_voice("¿Qué películas ponen mañana?"))
        client.until("hearing")
        client.send("talk", is_held=False)
        client.until("thinking")
        films = client.played_reply()
        assert set(films) >= ANSWER_FIELDS
        assert set(films["cards"][0]) >= {"key", "title", "detail"}

        keys = {card["title"]: card["key"] for card in films["cards"]}
        client.send("choose", card=keys[showing.film.title])
        assert client.played_reply()["slots"]["film"] == showing.film.title
        client.send("choose", card="gone")
        assert client.until("error")["code"] == "no_such_card"
        client.send("language", language="en")
        assert client.played_reply()["language"] == "en"
        client.send("text", text="two tickets please")
        assert client.played_reply()["expects"] == "confirmation"
        client.send("hang_up")
        assert client.until("ended")["reason"] == "hung_up"


def test_a_transfer_uses_the_rest(site):
    eva = signed_in("Eva")
    Entry.objects.create(given_name="Eva", surnames="Sosa", department="Ventas", user=eva.user)
    cookie = f"sessionid={eva.session.session_key}"
    with (
        open_socket(site, "/ws/desk/", cookie=cookie) as desk_socket,
        open_socket(site, "/ws/call/reception/") as socket,
    ):
        client, desk = Client(socket), Client(desk_socket)
        desk.until("desk")
        client.send("start")
        for text in ("páseme con Eva Sosa", "sí"):
            client.played_reply()
            client.send("text", text=text)
        client.played_reply()
        assert client.until("transfer")["state"] == "ringing"
        desk.send("answer", transfer=str(Transfer.objects.get().pk), sample_rate=16_000)
        assert client.until("transfer")["state"] == "connected"
        desk.send("text", text="Dígame")
        assert client.until("said").items() >= {"by": "desk", "text": "Dígame"}.items()
        desk.send("hang_up")
        assert client.until("ended")["reason"] == "handed"
