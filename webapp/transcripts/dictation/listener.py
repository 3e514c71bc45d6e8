"""The process that gives a dictation its first words.

In a thread, it would keep the GIL from the calls. In a worker, it would wait behind uploads.
"""

import asyncio
import json
import os
import socket
import subprocess
import sys
from collections.abc import AsyncIterator
from typing import NamedTuple

from django.conf import settings

from recognizer.speech import Word
from recognizer.speech.dictation import Phrase

#: In one web process. Further dictations are recorded all the same.
MAX_LISTENERS = 4
# About 20 s of a usual microphone.
_MAX_UNREAD_BYTES = 2 * 2**20
_MAX_WAITING_BYTES = _MAX_UNREAD_BYTES // 2
_MAX_LINE_BYTES = 2**20

_running: set[subprocess.Popen[bytes]] = set()


class Heard(NamedTuple):
    """The phrases that have just ended, and the words so far of the next."""

    phrases: list[Phrase]
    partial: str


class Listener:
    """One run of `hearing.py`, at the workers' priority."""

    def __init__(
        self,
        process: subprocess.Popen[bytes],
        reader: asyncio.StreamReader,
        writer: asyncio.StreamWriter,
    ) -> None:
        self._process = process
        self._reader = reader
        self._writer = writer
        #: Whether it has loaded its models, and so has begun to hear.
        self.is_loaded = False
        #: The sound that it has not been given yet, which ends at that sample.
        self._waiting = bytearray()
        self._end_sample = 0
        self._rate_hz = 0
        self._has_sound = False

    @classmethod
    async def start(cls, language: str) -> "Listener | None":
        """Starts one, unless there are too many. It takes some seconds to load its models."""
        if len(_running) >= MAX_LISTENERS:
            return None
        ours, theirs = socket.socketpair()
        with theirs:
            # Unlike the event loop's own way, this starts a program without copying our memory.
            command = [sys.executable, "-P", "-m", f"{__package__}.hearing", language]
            process = subprocess.Popen(command, stdin=theirs.fileno())
        _running.add(process)
        niceness = max(settings.WORKER_NICENESS, os.nice(0))
        os.setpriority(os.PRIO_PROCESS, process.pid, niceness)
        return cls(process, *await asyncio.open_unix_connection(sock=ours, limit=_MAX_LINE_BYTES))

    @property
    def is_behind(self) -> bool:
        """Whether so much sound awaits it that its words would no longer be live."""
        return self._writer.transport.get_write_buffer_size() > _MAX_UNREAD_BYTES

    def feed(self, pcm: bytes, first_sample: int, rate_hz: int) -> None:
        """Gives it the sound that follows the last, without waiting for it to be heard.

        While it loads, only the latest is kept, so that it is never behind before it has begun.
        """
        self._waiting += pcm
        self._end_sample, self._rate_hz = first_sample + len(pcm) // 2, rate_hz
        if self.is_loaded:
            self._pass_on()
        else:
            del self._waiting[:-_MAX_WAITING_BYTES]

    def finish(self) -> None:
        """Says that no more sound comes, so that it ends its last phrase and then itself."""
        self._pass_on()
        if not self._writer.is_closing():
            self._writer.write_eof()

    async def heard(self) -> AsyncIterator[Heard]:
        """Yields what it hears, until its process ends."""
        await self._reader.readline()
        self.is_loaded = True
        self._pass_on()
        while (line := await self._reader.readline()).endswith(b"\n"):
            news = json.loads(line)
            phrases = [
                Phrase(start, end, tuple(map(Word.from_json, words)))
                for start, end, words in news["phrases"]
            ]
            yield Heard(phrases, news["partial"])

    async def stop(self) -> None:
        """Ends its process, and frees its place."""
        _running.discard(self._process)
        self._writer.close()
        self._process.kill()
        await asyncio.to_thread(self._process.wait)

    def _pass_on(self) -> None:
        pcm, self._waiting = bytes(self._waiting), bytearray()
        if not pcm or self._writer.is_closing():
            return
        if not self._has_sound:
            self._has_sound = True
            origin_seconds = (self._end_sample - len(pcm) // 2) / self._rate_hz
            header = {"rate_hz": self._rate_hz, "origin_seconds": origin_seconds}
            self._writer.write(f"{json.dumps(header)}\n".encode())
        self._writer.write(pcm)
