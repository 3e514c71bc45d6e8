"""Starting the sound's process, and driving its streams from the event loop."""

import asyncio
import itertools
import logging
import sys
from collections.abc import Callable

from webapp.telephone.rtp._messages import (
    Closed,
    Command,
    News,
    Open,
    Opened,
    Order,
    packed,
    read_packed,
)

log = logging.getLogger(__name__)

_LOST_AFTER_SECONDS = 20


class NoPortError(Exception):
    """Every port for sound is taken."""


class Sound:
    """One call's stream. Use it only in the event loop."""

    def __init__(self, send: Callable[[Command | Open], None]) -> None:
        self.port = 0
        self.on_news: Callable[[News], None] = lambda news: None
        self._send = send
        self._has_answered = asyncio.Event()

    def send(self, command: Command) -> None:
        """Passes a command on. Once the stream is closed, that does nothing."""
        self._send(command)

    async def _open(self, wanted: Open) -> None:
        self._send(wanted)
        try:
            await self._has_answered.wait()
        except asyncio.CancelledError:
            self.send(Order.CLOSE)
            raise
        if not self.port:
            raise NoPortError

    def _take(self, news: News | Opened) -> None:
        self._has_answered.set()
        if isinstance(news, Opened):
            self.port = news.port or 0
        else:
            self.on_news(news)


class SoundProcess:
    """The process that carries every call's sound, on these ports.

    If it dies, its streams are closed, and the next call starts another.
    """

    def __init__(self, host: str, ports: range) -> None:
        self._wanted = Open(host, ports, _LOST_AFTER_SECONDS)
        self._numbers = itertools.count()
        self._sounds: dict[int, Sound] = {}
        self._starting = asyncio.Lock()
        self._commands: asyncio.StreamWriter | None = None
        self._reading: asyncio.Task[None] | None = None

    async def start(self) -> None:
        """Starts the process, unless it is running."""
        async with self._starting:
            if self._commands:
                return
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-P", "-m", __package__),
                stdin=asyncio.subprocess.PIPE,
                stdout=asyncio.subprocess.PIPE,
                # Ctrl-C is for us, who must first hang up.
                start_new_session=True,
            )
            self._commands = process.stdin
            self._reading = asyncio.create_task(self._read(process))

    async def stop(self) -> None:
        if self._commands and self._reading:
            self._commands.close()
            await self._reading

    async def open(self) -> Sound:
        """Opens a stream, which is silent until it has its `Terms`. It may raise NoPortError."""
        await self.start()
        number = next(self._numbers)
        sound = self._sounds[number] = Sound(lambda command: self._send(number, command))
        await sound._open(self._wanted)
        return sound

    def _send(self, number: int, command: Command | Open) -> None:
        if number in self._sounds and self._commands and not self._commands.is_closing():
            self._commands.write(packed((number, command)))

    async def _read(self, process: asyncio.subprocess.Process) -> None:
        while process.stdout and (batch := await read_packed(process.stdout)):
            for number, news in batch:
                if sound := self._sounds.get(number):
                    if news in (Closed(), Opened(None)):
                        del self._sounds[number]
                    sound._take(news)
        orphans, self._sounds, self._commands = self._sounds, {}, None
        for sound in orphans.values():
            sound._take(Closed())
        if status := await process.wait():
            log.error("The telephone's sound stopped, with status %s", status)
