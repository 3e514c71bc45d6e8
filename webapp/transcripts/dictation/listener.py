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
# Over 20 s of a usual microphone, which is time enough for the process to start.
_MAX_UNREAD_BYTES = 2 * 2**20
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
            process = subprocess.Popen(command, stdin=theirs)
        _running.add(process)
        niceness = max(settings.WORKER_NICENESS, os.nice(0))
        os.setpriority(os.PRIO_PROCESS, process.pid, niceness)
        return cls(process, *await asyncio.open_unix_connection(sock=ours, limit=_MAX_LINE_BYTES))

    @property
    def is_behind(self) -> bool:
        """Whether so much sound awaits it that its words would no longer be live."""
        return self._writer.transport.get_write_buffer_size() > _MAX_UNREAD_BYTES

    def feed(self, pcm: bytes, first_sample: int, rate_hz: int) -> None:
        """Gives it the sound that follows the last, without waiting for it to be heard."""
        if self._writer.is_closing():
            return
        if not self._has_sound:
            self._has_sound = True
            header = {"rate_hz": rate_hz, "origin_seconds": first_sample / rate_hz}
            self._writer.write(f"{json.dumps(header)}\n".encode())
        self._writer.write(pcm)

    def finish(self) -> None:
        """Says that no more sound comes, so that it ends its last phrase and then itself."""
        if not self._writer.is_closing():
            self._writer.write_eof()

    async def heard(self) -> AsyncIterator[Heard]:
        """Yields what it hears, until its process ends."""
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
