"""A real `locutorio serve`, for tests and benchmarks."""

import contextlib
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

LOCUTORIO = str(Path(sys.executable).with_name("locutorio"))
SERVE_WITH_TELEPHONE = (LOCUTORIO, "serve", "--port", "0", "--sip-port", "0")


def eventually(condition, seconds=90):
    """The condition's first true value. The limit is generous: it catches hangs, not slowness."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return value


class Site:
    def __init__(self, home, command=(LOCUTORIO, "serve", "--port", "0"), **environment):
        self._command = command
        self.environment = (
            os.environ
            | {"LOCUTORIO_HOME": str(home), "DJANGO_SETTINGS_MODULE": "webapp.settings"}
            | {"LOCUTORIO_SAMPLES": "0", "LOCUTORIO_DOWNLOADS": "0"}
            | environment
        )
        self.environment.pop("DJANGO_ALLOW_ASYNC_UNSAFE", None)
        self._read = 0

    def __enter__(self):
        self._log = tempfile.TemporaryFile("a+")
        self.process = subprocess.Popen(
            self._command,
            cwd="/",
            env=self.environment,
            stdout=self._log,
            stderr=self._log,
        )
        if "worker" in self._command:
            return self
        ready = "The telephone answers" if "telephone" in self._command else "is at http"
        try:
            eventually(lambda: ready in self.output or self.process.poll() is not None, 600)
            assert self.process.poll() is None, self.output
        except BaseException:
            self.__exit__()
            raise
        if found := re.search(r"is at (http\S+)/", self.output):
            self.url = found[1]
        if found := re.search(r"The telephone answers \S+:([0-9]+)", self.output):
            self.sip_port = int(found[1])
        return self

    def __exit__(self, *details):
        self.process.send_signal(signal.SIGINT)
        self.process.wait(120)
        self._log.close()

    @property
    def output(self):
        return os.pread(self._log.fileno(), 1 << 24, 0).decode()

    def processes(self, command=""):
        """Those that it started, with `command` in their command lines. Some come and go."""
        found = []
        for process in psutil.Process(self.process.pid).children(recursive=True):
            with contextlib.suppress(psutil.NoSuchProcess):
                found += [process] * (command in " ".join(process.cmdline()))
        return found

    def run(self, *arguments, check=True):
        """Another command, with the same home and servers."""
        result = subprocess.run(
            [LOCUTORIO, *map(str, arguments)], env=self.environment, capture_output=True, text=True
        )
        assert not (check and result.returncode), result.stderr
        return result

    def new_output(self):
        output, start = self.output, self._read
        self._read = len(output)
        return output[start:]
