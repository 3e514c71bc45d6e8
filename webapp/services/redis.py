"""The embedded Redis. It saves nothing: every job's truth is in PostgreSQL."""

import contextlib

import psutil
import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from webapp.core.home import Home
from webapp.services.processes import failure, is_alive, launch, wait_until
from webapp.services.programs import redis_program


class Redis:
    def __init__(self, home: Home) -> None:
        self._socket = str(home.redis_socket)
        self._log = home.logs / "redis.log"

    def start(self) -> None:
        if self._process():
            return
        options = [
            "--port",
            "0",
            "--save",
            "",
            "--unixsocket",
            self._socket,
            "--unixsocketperm",
            "700",
        ]
        server = launch([redis_program(), *options], self._log)
        wait_until(lambda: bool(self._process()) or server.poll() is not None)
        if not self._process():
            raise failure("Redis", self._log)

    def stop(self) -> None:
        if process := self._process():
            process.terminate()
            wait_until(lambda: not is_alive(process))

    def _process(self) -> psutil.Process | None:
        client = redis.Redis(unix_socket_path=self._socket, retry=Retry(NoBackoff(), 0))
        with client, contextlib.suppress(redis.RedisError, psutil.NoSuchProcess):
            return psutil.Process(client.info("server")["process_id"])
        return None
