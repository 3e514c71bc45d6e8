"""The sound's process. It takes commands on standard input, and ends when that closes."""

import asyncio
import contextlib
import logging
import sys
import time
from collections.abc import Iterator

import aiortp

from webapp.telephone.rtp._messages import (
    FRAME_SECONDS,
    Command,
    News,
    Open,
    Opened,
    packed,
    read_packed,
)
from webapp.telephone.rtp._ports import open_pair
from webapp.telephone.rtp._stream import Stream


class _Streams:
    """Every call's stream, by the number that the other process gave it."""

    def __init__(self, pipe: asyncio.WriteTransport) -> None:
        self._pipe = pipe
        self._streams: dict[int, Stream] = {}
        self._news: list[tuple[int, News | Opened]] = []

    def obey(self, number: int, command: Command | Open) -> None:
        if isinstance(command, Open):
            self._open(number, command)
        elif stream := self._streams.get(number):
            with _failing_alone(stream):
                stream.obey(command)
        self._send_news()

    def tick(self) -> None:
        """Sends every call's frame, and only then attends to what has come."""
        now = time.monotonic()
        for step in (Stream.play, Stream.listen):
            for stream in self._streams.values():
                with _failing_alone(stream):
                    step(stream, now)
        self._send_news()

    def _open(self, number: int, wanted: Open) -> None:
        if ports := open_pair(wanted.host, wanted.ports):
            self._streams[number] = Stream(
                ports, wanted.lost_after_seconds, lambda news: self._news.append((number, news))
            )
        self._news.append((number, Opened(ports[0].number if ports else None)))

    def _send_news(self) -> None:
        """Sends the news of all the calls together, which wakes the other process only once."""
        if self._news:
            self._pipe.write(packed(self._news))
            self._news = []
            self._streams = {n: each for n, each in self._streams.items() if not each.is_closed}


@contextlib.contextmanager
def _failing_alone(stream: Stream) -> Iterator[None]:
    try:
        yield
    except Exception:
        logging.exception("A call's sound failed")
        stream.close()


async def _main() -> None:
    loop, commands = asyncio.get_running_loop(), asyncio.StreamReader()
    await loop.connect_read_pipe(lambda: asyncio.StreamReaderProtocol(commands), sys.stdin)
    pipe, _ = await loop.connect_write_pipe(asyncio.Protocol, sys.stdout)
    streams = _Streams(pipe)
    aiortp.MediaClock(FRAME_SECONDS, streams.tick).start()
    while message := await read_packed(commands):
        streams.obey(*message)


asyncio.run(_main())
