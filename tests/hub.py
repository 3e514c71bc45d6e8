"""A model hub on the loopback address, whose connections a test can break."""

import contextlib
import hashlib
import http.server
import threading

import pytest


@contextlib.contextmanager
def serving(handler):
    """Give the address of a server on a free port."""
    quiet = type("Quiet", (handler,), {"log_message": lambda *args: None})
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), quiet) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


class Hub:
    def __init__(self):
        #: By `owner/name/file`.
        self.files = {}
        #: The name and first byte of each download.
        self.downloads = []
        #: It sends no byte of any file beyond this one.
        self.last_byte = None
        #: At `last_byte` it waits while this is clear, and then hangs up.
        self.hangs_up = threading.Event()
        self.hangs_up.set()
        self.is_down = False
        self.knows_ranges = True
        self.damages = False

    def add(self, repository, folder):
        self.files |= {f"{repository}/{file.name}": file.read_bytes() for file in folder.iterdir()}

    def answer(self, request):
        name = request.path.strip("/").replace("/resolve/main", "")
        if self.is_down or name not in self.files:
            request.send_error(503 if self.is_down else 404)
            return
        content = self.files[name]
        asked = request.headers.get("Range") if self.knows_ranges else None
        start = int(asked.removeprefix("bytes=").rstrip("-")) if asked else 0
        request.send_response(206 if asked else 200)
        request.send_header("ETag", hashlib.sha256(content).hexdigest())
        request.send_header("Content-Length", len(content) - start)
        request.end_headers()
        if request.command == "GET":
            self.downloads.append((name.rpartition("/")[2], start))
            with contextlib.suppress(ConnectionError):
                request.wfile.write(
                    (content[::-1] if self.damages else content)[start : self.last_byte]
                )
            if self.last_byte and self.last_byte < len(content):
                self.hangs_up.wait(60)


@pytest.fixture
def hub(tmp_path, monkeypatch):
    """Downloads are allowed, from this hub alone, into an empty cache."""
    hub = Hub()

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            hub.answer(self)

        def do_HEAD(self):
            hub.answer(self)

    with serving(Handler) as address:
        monkeypatch.setenv("HF_ENDPOINT", address)
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.setenv("LOCUTORIO_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("LOCUTORIO_DOWNLOADS", "1")
        yield hub
        hub.hangs_up.set()
