"""SIP and RTP with no site behind them: a leg, its transport, and a scripted or real telephone."""

import asyncio
import contextlib
import random
import socket

import aiortp
import anyio.from_thread
import numpy as np
import psutil
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import fftconvolve

from dialogue.call import transport as events
from dialogue.call.testing import TRANSPORT_CHECKS, run_check
from recognizer.speech.audio import from_pcm16, to_pcm16
from tests.sip_peers import Baresip, Kamailio, sipp
from tests.site import eventually
from tests.telephone import (
    G722,
    HOST,
    PCMA,
    PCMU,
    Phone,
    answer_to,
    description,
    has_tone,
    header,
    status,
    tone,
    udp_socket,
)
from webapp.telephone import rtp, sip
from webapp.telephone.rtp import _process
from webapp.telephone.rtp._echo import EchoCanceller
from webapp.telephone.rtp._messages import FRAME_BYTES
from webapp.telephone.rtp._ordering import PacketOrder
from webapp.telephone.rtp._playback import Playback
from webapp.telephone.rtp._ports import open_pair
from webapp.telephone.rtp._stream import Stream
from webapp.telephone.sip import _incoming
from webapp.telephone.sip._network import is_beyond_nat
from webapp.telephone.transport import TelephoneTransport

STRANGER = "127.0.0.2"


class Line:
    """An endpoint that answers every call, in a thread's event loop. It notes what it hears."""

    def __init__(self, loop):
        self._loop, self._answering = loop, set()
        self.transports, self.received = [], []

    async def open(self):
        listeners = sip.Listeners.bind(HOST, 0)
        self.port = listeners.address[1]
        self.sounds = rtp.SoundProcess(HOST, range(10_000, 11_000))
        self.endpoint = sip.Endpoint(listeners, HOST.__eq__, self._take)
        await self.endpoint.start()

    async def close(self):
        self.endpoint.close()
        await self.sounds.stop()

    def start(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop)

    def sound(self):
        return from_pcm16(b"".join(e.pcm for e in self.received if isinstance(e, events.Audio)))

    def keys(self):
        return "".join(each.key for each in self.received if isinstance(each, events.Key))

    def ending(self):
        return eventually(lambda: [e for e in self.received if isinstance(e, events.End)])[0]

    def play(self, samples):
        transport = eventually(lambda: self.transports)[-1]
        transport.send(events.ReplyStart(1, "", "es", 16_000))
        transport.send(events.Audio(to_pcm16(samples), 16_000))
        transport.send(events.ReplyEnd(1))
        return transport

    def _take(self, leg):
        self._answering.add(asyncio.create_task(self._answer(leg)))

    async def _answer(self, leg):
        self.leg = leg
        await leg.prepare(self.sounds)
        transport = TelephoneTransport(leg)
        if await leg.answer():
            self.transports.append(transport)
            await self.listen(transport)

    async def listen(self, transport):
        while not isinstance(event := await transport.receive(), events.End):
            self.received.append(event)
        self.received.append(event)


@pytest.fixture(scope="module")
def running_line():
    with anyio.from_thread.start_blocking_portal(backend_options={"use_uvloop": True}) as portal:
        line = Line(portal.call(asyncio.get_running_loop))
        portal.call(line.open)
        yield line
        portal.call(line.close)


@pytest.fixture
def line(running_line, caplog):
    running_line.transports, running_line.received = [], []
    yield running_line
    assert [r.getMessage() for r in caplog.get_records("call") if r.levelname == "ERROR"] == []
    if running_line.transports:
        running_line.ending()


class Handset:
    """A `Phone` as the far end of the contract's checks."""

    def __init__(self, phone):
        self._phone, self._noticed = phone, 0

    async def do(self, event):
        match event:
            case events.Audio(pcm):
                await asyncio.to_thread(self._phone.say, from_pcm16(pcm))
            case events.Key(key):
                await asyncio.to_thread(self._phone.press, key)
            case events.End(is_deliberate=True):
                await asyncio.to_thread(self._phone.hang_up)
            case events.End():
                self._phone.is_mute = True

    async def notice(self):
        while len(self._phone.heard) == self._noticed:
            if not self._phone.is_up:
                return None
            await asyncio.sleep(0.02)
        frame, self._noticed = self._phone.heard[self._noticed], self._noticed + 1
        # A-law has no zero, so its silence is a faint hum.
        return events.Audio(to_pcm16(frame.samples * frame.is_audible), self._phone.rate_hz)


@pytest.mark.parametrize("check", TRANSPORT_CHECKS)
def test_the_telephone_keeps_the_contract(check, monkeypatch):
    if "broken" in check.__name__:
        monkeypatch.setattr(_process, "_LOST_AFTER_SECONDS", 0.5)

    @contextlib.asynccontextmanager
    async def connect():
        line = Line(asyncio.get_running_loop())
        line.listen = lambda transport: asyncio.sleep(0)
        await line.open()
        with Phone(line.port) as phone:
            await asyncio.to_thread(phone.invite)
            yield (await asyncio.to_thread(eventually, lambda: line.transports))[0], Handset(phone)
            phone.is_up = False
        await line.close()

    run_check(check, connect)


@pytest.mark.parametrize(("codec", "protocol"), [("PCMU", "udp"), ("PCMA", "tcp"), ("G722", "udp")])
def test_baresip_and_we_hear_each_other_and_its_keys(line, tmp_path, codec, protocol):
    # Only G.722 can carry this pitch.
    hertz = 5000 if codec == "G722" else 700
    with Baresip(tmp_path, tone(hertz, 60), codec=codec) as phone:
        phone.do("dial", f"sip:cinema@{HOST}:{line.port};transport={protocol}")
        phone.wait_for("CALL_ESTABLISHED")
        transport = line.play(tone(hertz + 200, 1))
        assert (line.leg.dialled[0], line.leg.caller_number) == ("cinema", "963000111")
        eventually(lambda: has_tone(line.sound(), hertz))
        eventually(lambda: has_tone(phone.heard(), hertz + 200, phone.rate_hz))
        phone.do("sndcode", "7")
        eventually(lambda: line.keys() == "7")
        transport.close()
        phone.wait_for("CALL_CLOSED")


def test_a_paused_reply_stops_goes_on_where_it_was_and_is_reported_as_played(line):
    with Phone(line.port, codec=G722) as phone:
        phone.invite()
        transport = line.play(tone(600, 2))
        phone.wait_for_sound()
        transport.send(events.Pause())
        phone.hear_out(quiet_seconds=0.2)
        assert events.Played(1) not in line.received
        transport.send(events.Resume())
        eventually(lambda: events.Played(1) in line.received)
        phone.hear_out(quiet_seconds=0.2)
    assert sum(np.abs(frame.samples).mean() > 0.1 for frame in phone.heard) == 100
    assert {len(frame.samples) for frame in phone.heard} == {320}
    assert set(np.diff([frame.timestamp for frame in phone.heard]) % 2**32) == {160}


def test_little_of_what_a_telephone_echoes_reaches_the_call(line):
    with Phone(line.port, echo=(0.3, 5)) as phone:
        phone.invite()
        line.play(played := tone(500, 1.5))
        phone.hear_out(quiet_seconds=0.3)
    line.ending()
    assert 0 < np.sum(line.sound() ** 2) < 0.5 * np.sum((0.3 * played) ** 2)


@pytest.mark.parametrize(("gain", "delay_samples"), [(0.5, 801), (0.1, 9000), (0, 0)])
def test_an_echo_is_learnt_and_a_voice_over_it_is_kept(gain, delay_samples):
    sent, voice = np.float32(np.random.default_rng(0).normal(0, 0.05, (2, 48_000)))
    voice[:32_000] = 0
    path = np.concatenate([np.zeros(delay_samples), [0.8, 0.3, 0, -0.2]])
    heard = np.float32(voice + gain * fftconvolve(sent, path)[: len(sent)])
    canceller, cleaned = EchoCanceller(), b""
    for ours, theirs in zip(sent.reshape(-1, 320), heard.reshape(-1, 320), strict=True):
        canceller.note_sent(to_pcm16(ours))
        cleaned += canceller.clean(to_pcm16(theirs))
    assert not from_pcm16(cleaned)[20_000:32_000].any()
    assert np.std((from_pcm16(cleaned) - voice)[32_000:]) <= 0.1 * gain * 0.05 + 1e-4


def test_a_call_is_held_and_comes_back_in_another_codec(line):
    with Phone(line.port, codec=PCMU) as phone:
        first = phone.invite()
        held = phone.invite(phone.offer(direction="sendonly"))
        assert "a=recvonly" in held
        phone.say(tone(500))
        frames_before = len(phone.heard)
        phone.say(tone(500))
        assert len(phone.heard) == frames_before
        assert status(phone.invite(phone.offer(codecs=[18]))) == 488
        phone.use(G722)
        resumed = phone.request("UPDATE", phone.offer())
        phone.say(tone(900))
        line.play(tone(400))
        eventually(
            lambda: has_tone(line.sound(), 900) and has_tone(phone.sound(frames_before), 400)
        )
    assert not has_tone(line.sound(), 500)
    versions = [each.split("\no=")[1].split()[2] for each in (first, held, resumed)]
    assert versions == ["1", "2", "3"]


def test_a_caller_who_makes_no_offer_gets_ours_and_may_send_keys_as_info(line):
    with Phone(line.port) as phone:
        assert "RTP/AVP 9 8 0 101" in phone.invite("")
        relayed = "Content-Type: application/dtmf-relay\r\n"
        twice = phone.message("INFO", "Signal=5\r\nDuration=160\r\n", relayed)
        assert [status(phone.ask(twice)) for _ in range(2)] == [200, 200]
        phone.request("INFO", "Signal= 11\r\nDuration=160\r\n", relayed)
        phone.request("INFO", "Signal=D\r\nDuration=1\r\n", relayed)
        phone.request("INFO", "*", "Content-Type: application/dtmf\r\n")
        phone.say(tone(800))
        assert status(phone.request("REFER", extra=f"Refer-To: <sip:803@{HOST}>\r\n")) == 501
    line.ending()
    assert (line.keys(), has_tone(line.sound(), 800)) == ("5#*", True)


def test_a_repeated_invite_is_one_call_and_a_silent_handset_still_gives_silence(line):
    with Phone(line.port) as phone:
        phone.suppresses_silence = True
        invite = phone.message("INVITE", phone.offer())
        phone.send(invite)
        assert header(phone.invite(message=invite), "To") == header(phone.ask(invite), "To")
        eventually(lambda: len(line.sound()) > 3200)
    assert len(line.transports) == 1


def test_a_cancel_on_the_heels_of_its_invite_is_obeyed(line):
    async def send_together():
        invite = phone.message("INVITE", phone.offer(), number=1, branch="z9hG4bK1")
        phone.send(invite)
        phone.send(cancel)
        return invite

    with Phone(line.port) as phone:
        cancel = phone.message("CANCEL", number=1, branch="z9hG4bK1")
        invite = line.start(send_together()).result()
        assert (status(phone.ask(cancel)), status(phone.invite(message=invite))) == (200, 487)


def test_a_caller_whose_confirmation_never_arrives_is_hung_up_on(line, monkeypatch):
    monkeypatch.setattr("aiosipua.transaction.TIMER_H", 0.5)
    with Phone(line.port) as phone:
        phone.request("INVITE", phone.offer())
        assert eventually(lambda: phone.requests)[0].startswith("BYE")


def test_a_call_that_keeps_failing_is_not_left_in_silence(line, monkeypatch):
    monkeypatch.setattr("webapp.telephone.transport._FAILING_SECONDS", 0.1)
    with Phone(line.port) as phone:
        phone.invite()
        (transport,) = eventually(lambda: line.transports)
        eventually(lambda: transport.send(events.Refusal("internal", "")) or not phone.is_up)
    assert line.ending() == events.End(is_deliberate=False)


def test_what_an_exchange_plays_before_the_answer_is_not_heard_after_it():
    news, ports = [], open_pair(HOST, range(10_000, 11_000))
    with contextlib.closing(Stream(ports, 20, news.append)) as stream, udp_socket() as far:

        def send(numbers):
            for number in numbers:
                packet = aiortp.RtpPacket(PCMA, 0, number, 0, 9, bytes(160))
                far.sendto(packet.serialize(), (HOST, ports[0].number))
            stream.listen(0)

        send(range(50))
        stream.obey(rtp.Terms(far.getsockname(), HOST, PCMA, None, False, True))
        send(range(50, 52))
    assert sum(len(each.pcm) for each in news[:-1]) == 2 * FRAME_BYTES


def test_a_session_that_is_not_refreshed_is_ended(line, monkeypatch):
    timer = "Supported: timer\r\nSession-Expires: 3;refresher=uac\r\n"
    with Phone(line.port) as phone:
        refusal = phone.invite(extra=timer)
        assert (status(refusal), header(refusal, "Min-SE")) == (422, "90")
        monkeypatch.setattr(_incoming, "_MIN_SESSION_SECONDS", 1)
        assert header(phone.invite(extra=timer), "Session-Expires") == "3;refresher=uac"
        assert header(phone.request("UPDATE", extra=timer), "Session-Expires") == "3;refresher=uac"
        eventually(lambda: not phone.is_up)
    assert line.ending() == events.End(is_deliberate=False)


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("RTP/AVP 8", "RTP/AVP 18"),
        ("RTP/AVP", "RTP/SAVP"),
        ("m=audio ", "m=audio 99"),
        ("m=audio ", "m=audio x"),
        (f"c=IN IP4 {HOST}", "c=IN IP4 localhost"),
    ],
    ids=["G.729", "encrypted", "port too high", "port no number", "a name"],
)
def test_an_offer_that_we_cannot_use_is_refused(line, good, bad):
    with Phone(line.port) as phone:
        assert status(phone.invite(phone.offer().replace(good, bad))) == 488


@pytest.mark.parametrize(
    ("caller", "extra", "number"),
    [
        ("%2B34963000111", "", "+34963000111"),
        ("anonymous", "", ""),
        ("<script>", "", ""),
        ("100", 'P-Asserted-Identity: "sip:1@x" <tel:+34-600-111-222>\r\n', "+34600111222"),
        ("anonymous", "P-Asserted-Identity: <tel:600111222>\r\nPrivacy: id\r\n", ""),
    ],
)
def test_the_callers_number_is_a_number_that_they_did_not_withhold(line, caller, extra, number):
    with Phone(line.port, caller=caller) as phone:
        phone.invite(extra=extra)
        eventually(lambda: line.transports)
        assert line.leg.caller_number == number


def test_strangers_and_rubbish_do_a_live_call_no_harm(line):
    chance = random.Random(0)
    with Phone(line.port) as phone, Phone(line.port, host=STRANGER) as stranger:
        phone.invite()
        stranger.send(stranger.message("INVITE", stranger.offer()))
        stranger.send(phone.message("BYE"))
        with socket.create_connection((HOST, line.port), source_address=(STRANGER, 0)) as refused:
            assert refused.recv(1) == b""
        with Phone(line.port) as careless:
            whole = careless.message("OPTIONS").encode()
            for _ in range(500):
                spoilt = bytearray(whole)
                for _ in range(6):
                    spoilt[chance.randrange(len(whole))] = chance.randrange(256)
                careless.sip.sendto(spoilt[: chance.randint(50, 600)], (HOST, line.port))
        with udp_socket(STRANGER) as intruder, udp_socket() as noisy:
            pcm = aiortp.get_codec(PCMA).encode(to_pcm16(tone(1500)[::2]))
            for number in range(25):
                frame = aiortp.RtpPacket(PCMA, 0, number, 0, 9, pcm[160 * number :][:160])
                intruder.sendto(frame.serialize(), phone.site_sound)
                noisy.sendto(chance.randbytes(chance.randrange(40)), phone.site_sound)
        phone.say(tone(700))
        assert status(phone.hang_up()) == 200
    assert line.ending() == events.End(is_deliberate=True)
    assert (has_tone(line.sound(), 700), has_tone(line.sound(), 1500)) == (True, False)
    assert (len(line.transports), stranger._responses.empty()) == (1, True)


def test_sipps_calls_through_a_proxy_are_all_answered_and_ended(line, tmp_path):
    with Kamailio(tmp_path, (line.port, 0)) as proxy:
        load = {"calls": 30, "per_second": 30, "seconds": 1}
        assert sipp(tmp_path, proxy.port, dialled="pool", **load) == (30, 0)
    eventually(lambda: line.received.count(events.End(is_deliberate=True)) == 30)


def test_if_the_sounds_process_dies_its_calls_end_and_the_next_call_has_sound(running_line):
    line = running_line
    with Phone(line.port) as phone:
        phone.invite()
        children = psutil.Process().children()
        (process,) = (p for p in children if rtp.__name__ in str(p.as_dict(["cmdline"])))
        process.kill()
        eventually(lambda: not phone.is_up)
    with Phone(line.port) as phone:
        phone.invite()
        eventually(lambda: phone.heard)


def test_our_request_is_repeated_and_an_answer_that_crosses_our_cancel_is_hung_up(line):
    async def dial():
        peer = sip.Peer(*far.getsockname())
        line.leg = sip.OutgoingLeg(await line.endpoint.open_channel(peer))
        await line.leg.dial("2201", sip.Identity("site", HOST), line.sounds)

    async def give_up():
        line.leg.hang_up()

    def next_request(method):
        while not (message := far.recv(4096).decode()).startswith(method):
            pass
        return message

    with udp_socket() as far:
        far.settimeout(60)
        dialling, site = line.start(dial()), (HOST, line.port)
        invite = next_request("INVITE")
        assert next_request("INVITE") == invite
        line.start(give_up()).result()
        far.sendto(answer_to(invite, 180).encode(), site)
        next_request("CANCEL")
        extra = f"Contact: <sip:desk@{HOST}>\r\nRecord-Route: <sip:a;lr>, <sip:b;lr>\r\n"
        answer = description(far.getsockname()[1])
        far.sendto(answer_to(invite, 200, extra, answer).encode(), site)
        assert header(next_request("ACK"), "CSeq") == "1 ACK"
        bye = next_request(f"BYE sip:desk@{HOST}")
        far.sendto(answer_to(bye).encode(), site)
    assert header(bye, "Route") == "<sip:b;lr>"
    assert isinstance(dialling.exception(60), sip.NotAnsweredError)


def test_a_registrar_that_wants_longer_gets_it_and_our_own_time_is_read(line):
    outcomes = []

    async def report(outcome):
        outcomes.append(outcome)

    def reply(request):
        if not header(request, "Authorization"):
            return 401, 'WWW-Authenticate: Digest realm="r", nonce="n"\r\n'
        if header(request, "Expires") == "300":
            return 423, "Min-Expires: 900\r\n"
        return 200, f"Contact: <sip:a@b>;expires=5, {header(request, 'Contact')};expires=900\r\n"

    with udp_socket() as far:
        far.settimeout(60)
        peer, identity = sip.Peer(*far.getsockname()), sip.Identity("site", HOST, password="x")
        registering = line.start(sip.stay_registered(line.endpoint, peer, identity, report))
        for wanted in ("900", "0"):
            request = ""
            while header(request, "Expires") != wanted or not header(request, "Authorization"):
                request = far.recv(4096).decode()
                far.sendto(answer_to(request, *reply(request)).encode(), (HOST, line.port))
            assert eventually(lambda: outcomes) == [sip.Registered(900)]
            registering.cancel()


@given(st.integers(0, 2**16 - 1), st.lists(st.none() | st.floats(0, 0.08), min_size=1, max_size=60))
def test_late_packets_are_put_in_order_and_only_lost_ones_are_concealed(first, delays):
    delays = [-1, *delays, 0]
    arrivals = sorted((0.02 * n + late, n) for n, late in enumerate(delays) if late is not None)
    order, given_out = PacketOrder(), []
    for now, number in arrivals:
        for _ in range(2):
            order.put(aiortp.RtpPacket(0, 0, (first + number) % 2**16, number), now)
        given_out += order.take(now)
    given_out += order.take(10)
    expected = [None if late is None else n for n, late in enumerate(delays)]
    assert [packet and packet.timestamp for packet in given_out] == expected


def test_a_live_voice_that_has_fallen_behind_catches_up_in_its_pauses():
    playback, word = Playback(), to_pcm16(tone(500, 0.1))
    playback.add_voice(bytes(100 * FRAME_BYTES) + word + bytes(5 * FRAME_BYTES))
    assert b"".join(playback.next_frame() for _ in range(5)) == word


@pytest.mark.parametrize(
    ("peer", "public", "expected"),
    [
        ("8.8.8.8", "9.9.9.9", True),
        ("192.168.1.10", "9.9.9.9", False),
        # A container, whose machine has a private address.
        ("192.168.1.10", "192.168.1.2", True),
        ("127.0.0.1", "192.168.1.2", False),
        ("8.8.8.8", "", False),
    ],
)
def test_only_peers_beyond_the_nat_are_told_the_public_address(peer, public, expected):
    assert is_beyond_nat(peer, public) == expected
