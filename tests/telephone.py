"""A scripted telephone on the loopback address, and a bad network to put in its way.

It writes its SIP by hand, so that it shares no mistake with the site, and can make its own.
"""

import collections
import contextlib
import heapq
import itertools
import queue
import random
import re
import select
import socket
import struct
import threading
import time
import uuid

import aiortp
import numpy as np

from recognizer.speech.audio import from_pcm16, resample, to_pcm16
from tests.site import eventually

HOST = "127.0.0.1"
PCMU = 0
PCMA = 8
G722 = 9
FRAME_SECONDS = 0.02
# Not the usual 101, which a site must not take for granted.
KEYPAD = 96
_KEYS = "0123456789*#"
_AUDIBLE_PEAK = 0.004
_PATIENCE_SECONDS = 60
_ECHO_SLACK_FRAMES = 5
# Linux's, by which the kernel says when a packet arrived, however late we read it.
_SO_TIMESTAMPNS = 35

Frame = collections.namedtuple("Frame", "at samples number timestamp is_audible")


def udp_socket(host=HOST):
    opened = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    opened.bind((host, 0))
    return opened


def sound_sockets():
    """RTP's and, on the next port, RTCP's, to which the site sends its reports."""
    while True:
        first, second = udp_socket(), socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        with contextlib.suppress(OSError, OverflowError):
            second.bind((HOST, first.getsockname()[1] + 1))
            return first, second
        first.close()
        second.close()


def header(message, name):
    found = re.search(rf"^{name}: *(.*?)\r$", message, re.IGNORECASE | re.MULTILINE)
    return found[1] if found else ""


def status(message):
    return int(message.split()[1])


def answer_to(request, code=200, extra="", body=""):
    names = ("via", "from", "to", "call-id", "cseq")
    copied = [line for line in request.split("\r\n") if line.split(":")[0].lower() in names]
    tagged = [
        f"{line};tag=far" if line.startswith("To:") and ";tag=" not in line else line
        for line in copied
    ]
    return "\r\n".join([f"SIP/2.0 {code} Whatever", *tagged, extra + _with_length(body)])


def description(port, codecs=(PCMA,), direction="sendrecv", protocol="RTP/AVP"):
    return (
        f"v=0\r\no=- 1 {time.time_ns()} IN IP4 {HOST}\r\ns=-\r\nc=IN IP4 {HOST}\r\nt=0 0\r\n"
        f"m=audio {port} {protocol} {' '.join(map(str, codecs))} {KEYPAD}\r\n"
        f"a=rtpmap:{KEYPAD} telephone-event/8000\r\na={direction}\r\n"
    )


def _with_length(body):
    kind = "Content-Type: application/sdp\r\n" if body.startswith("v=") else ""
    return f"{kind}Content-Length: {len(body)}\r\n\r\n{body}"


def tone(hertz, seconds=0.5):
    return np.float32(0.3 * np.sin(2 * np.pi * hertz * np.arange(int(16_000 * seconds)) / 16_000))


def has_tone(samples, hertz, rate_hz=16_000):
    """Whether it is the loudest pitch in at least three tenths of a second."""
    size = rate_hz // 10
    tenths = np.reshape(samples[: len(samples) // size * size], (-1, size))
    return np.sum(np.abs(np.fft.rfft(tenths)).argmax(axis=1) == hertz // 10) >= 3


class _Running:
    """Runs `_step` in a thread for as long as its block lasts."""

    def __enter__(self):
        self._is_on = True
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()
        return self

    def __exit__(self, *details):
        self._is_on = False
        self._thread.join()
        for each in self._sockets:
            each.close()

    def _run(self):
        while self._is_on:
            self._step()


class Relay(_Running):
    """Passes sound between a telephone and the site, losing some packets and delaying the rest.

    Each is delayed by its own random time, within `jitter_seconds` either side of their mean.
    """

    def __init__(self, loss, jitter_seconds, seed=0):
        self._loss, self._jitter_seconds, self._chance = loss, jitter_seconds, random.Random(seed)
        self._sockets = sound_sockets()
        self.address = self._sockets[0].getsockname()
        self.ends = ()
        self._delayed = []

    def _step(self):
        own = self._sockets[0]
        wait = self._delayed[0][0] - time.monotonic() if self._delayed else FRAME_SECONDS
        if select.select([own], [], [], max(wait, 0))[0]:
            data, source = own.recvfrom(2048)
            if source in self.ends and self._chance.random() >= self._loss:
                due = time.monotonic() + self._chance.uniform(0, 2 * self._jitter_seconds)
                heapq.heappush(self._delayed, (due, data, self.ends[source == self.ends[0]]))
        while self._delayed and self._delayed[0][0] <= time.monotonic():
            own.sendto(*heapq.heappop(self._delayed)[1:])


class Phone(_Running):
    """A caller. Once answered, it sends a frame every 20 ms, as a handset does."""

    def __init__(self, port, dialled="cinema", *, codec=PCMA, caller="963000111", **options):
        self._site, self._dialled, self._caller = (HOST, port), dialled, caller
        self._relay = options.get("relay")
        #: A share of what it hears comes back, this many frames later.
        self._echo, self._echo_frames = options.get("echo", (0, 0))
        self._sockets = udp_socket(options.get("host", HOST)), *sound_sockets()
        self.sip, self._rtp, _ = self._sockets
        self._rtp.setsockopt(socket.SOL_SOCKET, _SO_TIMESTAMPNS, 1)
        self.use(codec)
        self._call_id, self._to = uuid.uuid4().hex, f"<sip:{dialled}@{HOST}>"
        self._numbers, self._sequence = itertools.count(1), itertools.count(65_500)
        self._responses, self._outgoing = queue.Queue(), collections.deque()
        self._echoing = collections.deque()
        self.requests, self.heard, self._said_at = [], [], []
        self.far_end = self._due = None
        self._ticks = 0
        self.is_up = self.is_mute = self._is_echoing = False
        #: Whether it sends nothing at all between the things that it says.
        self.suppresses_silence = False

    def __exit__(self, *details):
        if self.is_up:
            self.hang_up()
        super().__exit__()

    def use(self, codec):
        self._payload_type, self._codec = codec, aiortp.get_codec(codec)
        self.rate_hz = self._codec.sample_rate

    # Signalling

    def offer(self, **options):
        port = (self._relay.address if self._relay else self._rtp.getsockname())[1]
        return description(port, **{"codecs": [self._payload_type], **options})

    def message(self, method, body="", extra="", number=None, branch=None):
        host, port = self.sip.getsockname()
        return (
            f"{method} sip:{self._dialled}@{HOST}:{self._site[1]} SIP/2.0\r\n"
            f"Via: SIP/2.0/UDP {host}:{port};rport;branch={branch or f'z9hG4bK{uuid.uuid4()}'}\r\n"
            f"From: <sip:{self._caller}@{host}>;tag=near\r\nTo: {self._to}\r\n"
            f"Call-ID: {self._call_id}\r\nCSeq: {number or next(self._numbers)} {method}\r\n"
            f"Contact: <sip:phone@{host}:{port}>\r\nMax-Forwards: 70\r\n"
            f"{extra}{_with_length(body)}"
        )

    def send(self, message):
        self.sip.sendto(message.encode(), self._site)

    def ask(self, message):
        """Sends a request, again if need be, and gives its final response."""
        for _ in range(_PATIENCE_SECONDS):
            self.send(message)
            with contextlib.suppress(queue.Empty):
                while response := self._responses.get(timeout=1):
                    is_its = header(response, "CSeq") == header(message, "CSeq")
                    if is_its and status(response) >= 200:
                        return response
        raise TimeoutError(message)

    def request(self, method, body="", extra=""):
        return self.ask(self.message(method, body, extra))

    def invite(self, body=None, extra="", message=None):
        """Calls, or changes the call. With an empty body, the site makes the offer."""
        message = message or self.message("INVITE", self.offer() if body is None else body, extra)
        response = self.ask(message)
        number, called = header(message, "CSeq").split()[0], self._to
        self._to = header(response, "To")
        if status(response) != 200:
            self.send(self.message("ACK", "", "", number, re.search("branch=(.*)\r", message)[1]))
            self._to = called
            return response
        self.site_sound = HOST, int(re.search(r"m=audio (\d+)", response)[1])
        if self._relay:
            self._relay.ends = self._rtp.getsockname(), self.site_sound
        self.far_end, self.is_up = self._relay.address if self._relay else self.site_sound, True
        self.send(self.message("ACK", self.offer() if body == "" else "", "", number))
        return response

    def hang_up(self):
        self.is_up = False
        return self.request("BYE")

    # Sound

    def say(self, samples):
        """Says something at 16 kHz, and gives the time at which each of its frames was sent."""
        pcm, size = to_pcm16(resample(samples, 16_000, self.rate_hz)), self._frame_bytes
        self._said_at = []
        self._outgoing.extend([pcm[at : at + size] for at in range(0, len(pcm), size)])
        eventually(lambda: not (self._outgoing and self.is_up))
        return self._said_at

    def press(self, keys):
        """Presses keys as in RFC 4733: each is two packets of progress, and three of its end."""
        for key in keys:
            self._outgoing.extend([(key, step) for step in range(5)])
        eventually(lambda: not self._outgoing)

    def sound(self, since=0):
        frames = [frame.samples for frame in self.heard[since:]]
        return np.concatenate([np.zeros(0, np.float32), *frames])

    def wait_for_sound(self, since=0):
        """Gives the first audible frame from this one on."""
        return eventually(lambda: next((f for f in self.heard[since:] if f.is_audible), None))

    def hear_out(self, since=0, quiet_seconds=0.8):
        """Waits until the site has spoken and stopped, or has hung up."""
        self.wait_for_sound(since)
        count = round(quiet_seconds / FRAME_SECONDS)
        eventually(lambda: not (self.is_up and any(f.is_audible for f in self.heard[-count:])))

    @property
    def _frame_bytes(self):
        return 2 * self._codec.samples_per_frame

    def _step(self):
        wait = self._due - time.monotonic() if self._due else FRAME_SECONDS
        for ready in select.select([self.sip, self._rtp], [], [], max(wait, 0))[0]:
            self._read_sip() if ready is self.sip else self._read_rtp()
        if self.far_end and time.monotonic() >= (due := self._due or 0):
            self._due = (due or time.monotonic()) + FRAME_SECONDS
            self._send_frame()

    def _read_sip(self):
        message = self.sip.recv(65_535).decode()
        if message.startswith("SIP/"):
            self._responses.put(message)
        else:
            self.send(answer_to(message))
            self.requests.append(message)
            self.is_up &= not message.startswith("BYE")

    def _read_rtp(self):
        data, [(_, _, stamp)], *_ = self._rtp.recvmsg(2048, 64)
        seconds, nanoseconds = struct.unpack("ll", stamp)
        if data[1] & 127 == self._payload_type:
            samples = from_pcm16(self._codec.decode(data[12:]))
            is_audible = np.abs(samples).max() > _AUDIBLE_PEAK
            place = struct.unpack_from("!HI", data, 2)
            self.heard.append(Frame(seconds + nanoseconds / 1e9, samples, *place, is_audible))
            if self._echo:
                self._echoing.append(self._echo * samples)

    def _send_frame(self):
        self._ticks += 160
        item = self._outgoing[0] if self._outgoing else b""
        if isinstance(item, tuple):
            key, step = item
            event = struct.pack("!BBH", _KEYS.index(key), 138 if step > 1 else 10, 160 * (step + 1))
            self._send_packet(KEYPAD, self._ticks - 160 * step, event)
        elif not self.is_mute and (item or not self.suppresses_silence):
            pcm = item.ljust(self._frame_bytes, b"\0")
            while len(self._echoing) > self._echo_frames + _ECHO_SLACK_FRAMES:
                self._echoing.popleft()
            self._is_echoing |= len(self._echoing) > self._echo_frames
            if self._is_echoing and self._echoing:
                pcm = to_pcm16(from_pcm16(pcm) + self._echoing.popleft())
            self._send_packet(self._payload_type, self._ticks, self._codec.encode(pcm))
        if item:
            self._said_at.append(time.time())
            self._outgoing.popleft()

    def _send_packet(self, payload_type, ticks, payload):
        head = struct.pack("!BBHII", 128, payload_type, next(self._sequence) % 2**16, ticks, 7)
        self._rtp.sendto(head + payload, self.far_end)
