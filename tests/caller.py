"""A caller on the site's socket, and speech for it to say."""

import functools
import json
import socket

import numpy as np
from websockets.sync.client import connect

from recognizer.speech.audio import resample, to_pcm16
from tts import shipped_voice

FRAME_SECONDS = 0.032


@functools.cache
def speech(text, rate_hz=16_000, language="es"):
    """In the shipped voice. It shows that the parts fit; `make bench` measures accuracy."""
    voice = shipped_voice(language)
    return resample(voice.say(text), voice.rate_hz, rate_hz)


def other_voice(text):
    """Lower and slower, as from a longer throat. It is no echo of the shipped voice."""
    return resample(speech(text), 16_000, 18_500)


def silence(seconds, rate_hz=16_000):
    return np.zeros(round(seconds * rate_hz), np.float32)


def frames(samples, rate_hz):
    size = round(FRAME_SECONDS * rate_hz)
    return [samples[start : start + size] for start in range(0, len(samples), size)]


def open_socket(site, path="/ws/call/cinema/", origin=None, language="en", cookie=""):
    headers = {"Accept-Language": language, "Cookie": cookie}
    url = site.url.replace("http", "ws") + path
    return connect(
        url, origin=origin or site.url, additional_headers=headers, proxy=None, max_queue=None
    )


class Caller:
    def __init__(self, site, rate_hz=16_000, domain="cinema", resume="", start=None, **options):
        self.rate_hz, self._resume = rate_hz, resume
        self._start = start or {}
        self._connecting = open_socket(site, f"/ws/call/{domain}/", **options)
        self.partials = []

    def __enter__(self):
        self.socket = self._connecting.__enter__()
        self.send("start", sample_rate=self.rate_hz, resume=self._resume, **self._start)
        self.greeting = self.reply()
        return self

    def __exit__(self, *details):
        self._connecting.__exit__(*details)

    def lose_connection(self):
        self.socket.socket.shutdown(socket.SHUT_WR)

    def send(self, kind, **fields):
        self.socket.send(json.dumps({"type": kind, **fields}))

    def send_audio(self, samples):
        for frame in frames(samples, self.rate_hz):
            self.socket.send(to_pcm16(frame))

    def receive(self, kind):
        self.audio = b""
        while True:
            if isinstance(frame := self.socket.recv(60), bytes):
                self.audio += frame
            elif (message := json.loads(frame))["type"] == kind:
                return message
            elif message["type"] == "hearing":
                self.partials.append(message["text"])
            else:
                assert message["type"] != "error", message

    def reply(self):
        reply = self.receive("reply")
        self.receive("reply_end")
        self.send("played", turn=reply["turn"])
        return reply

    def type(self, text):
        self.send("text", text=text)
        return self.reply()

    def say(self, text, language="es"):
        self.send_audio(
            np.concatenate([speech(text, self.rate_hz, language), silence(1.5, self.rate_hz)])
        )
        return self.reply()
