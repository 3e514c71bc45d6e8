"""The WebSocket keeps the transports' contract, and a call runs as well without one."""

import asyncio
import contextlib
import dataclasses
import json
import socket
import threading
from concurrent.futures import wait

import pytest
import uvicorn
from channels.routing import URLRouter
from channels.sessions import CookieMiddleware
from django.db import connection
from websockets.asyncio.client import connect
from websockets.exceptions import ConnectionClosed

from dialogue import Card
from dialogue.call import transport as events
from dialogue.call.testing import TRANSPORT_CHECKS, run_check
from dialogue.call.transport import MemoryTransport
from recognizer.speech.audio import to_pcm16
from tests.caller import silence, speech
from webapp.asgi import socket_routes
from webapp.calls import running, threads
from webapp.calls.admission import Circuit
from webapp.calls.models import Call
from webapp.calls.refusals import RefusedError
from webapp.calls.session import CallRequest
from webapp.cinema.line import CinemaLine
from webapp.core import limits

SENT_AS = {
    events.Text: "text",
    events.Key: "key",
    events.Choice: "choose",
    events.Note: "note",
    events.Received: "received",
}
READ_AS = {
    "hearing": events.Hearing,
    "pause": events.Pause,
    "resume": events.Resume,
    "thinking": events.Thinking,
    "reply_end": events.ReplyEnd,
    "transfer": events.Transfer,
    "said": events.Said,
    "delivered": events.Delivered,
    "error": events.Refusal,
    "ended": events.Ended,
}


class SocketClient:
    """The caller's end, as docs/call-socket.md describes it."""

    def __init__(self, opened):
        self._socket, self._rate_hz = opened, None

    async def send(self, kind, **fields):
        await self._socket.send(json.dumps({"type": kind, **fields}))

    async def do(self, event):
        match event:
            case events.Audio(pcm):
                await self._socket.send(pcm)
            case events.LanguageRequest(code):
                await self.send("language", language=code)
            case events.End(is_deliberate=True):
                await self.send("hang_up")
            case events.End():
                self._socket.transport.abort()
            case _:
                await self.send(SENT_AS[type(event)], **dataclasses.asdict(event))

    async def notice(self):
        try:
            frame = await self._socket.recv()
        except ConnectionClosed:
            return None
        if isinstance(frame, bytes):
            return events.Audio(frame, self._rate_hz)
        message = json.loads(frame)
        if (kind := message.pop("type")) != "reply":
            self._rate_hz = 16_000 if message.get("state") == "connected" else self._rate_hz
            return READ_AS[kind](**message)
        self._rate_hz = message["sample_rate"]
        cards = {card["key"]: Card(card["title"], card["detail"], {}) for card in message["cards"]}
        names = ("turn", "reply", "language", "sample_rate", "expects")
        return events.ReplyStart(*map(message.get, names), cards, message["takes_message"])


@pytest.mark.parametrize("check", TRANSPORT_CHECKS)
def test_the_websocket_keeps_the_contract(check, monkeypatch):
    class StandInCall:
        """Hands its transport to the check."""

        request, resume_key = CallRequest(CinemaLine()), "key"
        transports = asyncio.Queue()
        carry = transports.put

    monkeypatch.setattr(running, "find_here", {"key": StandInCall}.get)

    @contextlib.asynccontextmanager
    async def over_a_socket():
        application = CookieMiddleware(URLRouter(socket_routes))
        server = uvicorn.Server(uvicorn.Config(application, lifespan="off", log_config=None))
        with socket.create_server(("127.0.0.1", 0)) as listening:
            url = f"ws://127.0.0.1:{listening.getsockname()[1]}/ws/call/cinema/"
            serving = asyncio.create_task(server.serve([listening]))
            try:
                async with connect(url, proxy=None) as opened:
                    await (client := SocketClient(opened)).send(
                        "start", resume="key", confirms_notes=True
                    )
                    yield await StandInCall.transports.get(), client
            finally:
                server.should_exit = True
                await serving

    run_check(check, over_a_socket)


@pytest.fixture
def run(transactional_db, monkeypatch):
    """Runs calls in this process, on an event loop of the test's own."""
    monkeypatch.setattr(threads, "_places", asyncio.Semaphore(2))
    yield lambda scenario: asyncio.run(asyncio.wait_for(scenario, 120))
    # The calls' threads keep their connections, which would outlive the tests' database.
    count = threads._threads._max_workers
    together = threading.Barrier(count)
    wait(
        threads._threads.submit(lambda: (together.wait(), connection.close())) for _ in range(count)
    )


async def until(caller, kind):
    while not isinstance(event := await caller.notice(), kind):
        assert event, "the transport closed"
    return event


@contextlib.asynccontextmanager
async def in_a_call(**request):
    with Circuit() as circuit:
        call = await circuit.dial(CallRequest(CinemaLine(), **request))
        carrying = asyncio.create_task(call.carry(caller := MemoryTransport()))
        await until(caller, events.ReplyEnd)
        yield caller
        await caller.do(events.End(is_deliberate=True))
        await until(caller, events.Ended)
        await carrying
        assert await caller.notice() is None


def test_a_booking_by_voice_and_keys_needs_no_socket(run, showing):
    async def book():
        async with in_a_call() as caller:
            await caller.do(events.Played(0))
            for sound in (
                speech("Quiero entradas para La isla del tesoro.", 8000),
                silence(1.5, 8000),
            ):
                await caller.do(events.Audio(to_pcm16(sound), 8000))
            assert (await until(caller, events.ReplyStart)).expects == "seats"
            for key in "9*3":
                await caller.do(events.Key(key))
            await until(caller, events.Pause)
            assert (await until(caller, events.ReplyStart)).expects == "seats"
            # With no #, a pause sends the number.
            assert (await until(caller, events.ReplyStart)).exchange.slots == {"seats": 3}
            await caller.do(events.Text("sí"))
            code = (await until(caller, events.ReplyStart)).exchange.reply.outcome["code"]
            await caller.do(events.Text("quiero cancelar mi reserva"))
            await until(caller, events.ReplyStart)
            for key in f"{code}#":
                await caller.do(events.Key(key))
            assert (await until(caller, events.ReplyStart)).exchange.slots == {"code": code}

    run(book())
    assert Call.objects.get().ending == "hung_up"


def test_the_limits_hold_without_a_socket(run, showing, settings, monkeypatch):
    settings.MAX_CALLS = 1
    monkeypatch.setattr(limits, "CALLS", limits.Limit(f"calls {showing.starts}", 1, 60))

    async def dial_too_often():
        async with in_a_call(address="600111222"):
            with pytest.raises(RefusedError, match=r"busy|ocupadas"):
                Circuit()
        with pytest.raises(RefusedError, match="ocupadas"):
            async with in_a_call(address="600111222"):
                pass
        async with in_a_call(address="600333444"):
            pass

    run(dial_too_often())
    assert Call.objects.count() == 2
