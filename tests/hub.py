"""A model hub and a transcription server on the loopback address, which a test can break."""

import contextlib
import hashlib
import http.server
import json
import threading
import types

import numpy as np
import pytest
import safetensors.numpy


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


def write_toy_whisper(folder, width=8, words=40):
    """Random weights in the maker's format, with one layer on each side."""
    shapes = {
        "encoder.conv1.weight": (width, 80, 3),
        "encoder.conv2.weight": (width, width, 3),
        "encoder.embed_positions.weight": (1500, width),
        "decoder.embed_positions.weight": (448, width),
        "decoder.embed_tokens.weight": (words, width),
    }
    norms = ["encoder.layer_norm", "decoder.layer_norm"]
    linears = []
    for layer, kinds in (("encoder.layers.0", ["self"]), ("decoder.layers.0", ["self", "encoder"])):
        norms += [f"{layer}.final_layer_norm", *(f"{layer}.{k}_attn_layer_norm" for k in kinds)]
        linears += [f"{layer}.{k}_attn.{p}_proj" for k in kinds for p in ("q", "k", "v", "out")]
        linears += [f"{layer}.fc1", f"{layer}.fc2"]
    shapes |= {f"{name}.weight": (width,) for name in norms}
    shapes |= {f"{name}.weight": (width, width) for name in linears}
    biased = [*norms, *linears, "encoder.conv1", "encoder.conv2"]
    shapes |= {f"{name}.bias": (width,) for name in biased if "k_proj" not in name}
    rng = np.random.default_rng(0)
    arrays = {f"model.{n}": rng.normal(size=s).astype(np.float16) for n, s in shapes.items()}
    folder.mkdir()
    safetensors.numpy.save_file(arrays, folder / "model.safetensors")
    sizes = {
        f"{side}_{n}": 1 for side in ("encoder", "decoder") for n in ("layers", "attention_heads")
    }
    for name, content in {
        "config": {"model_type": "whisper", "vocab_size": words, **sizes},
        "generation_config": {"lang_to_id": {"<|es|>": 1}},
        "tokenizer": {
            "model": {"vocab": {"a": 0}},
            "added_tokens": [{"content": "<|es|>", "id": 1}],
        },
    }.items():
        (folder / f"{name}.json").write_text(json.dumps(content))
    return folder


@pytest.fixture
def remote(monkeypatch):
    """An OpenAI-compatible server, which gives its `answers` in turn and repeats the last."""
    server = types.SimpleNamespace(answers=[], requests=[], key="sk-very-secret")
    is_over = threading.Event()

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            sent = self.rfile.read(int(self.headers["Content-Length"]))
            server.requests.append((self.path, self.headers.get("Authorization"), sent))
            status, body = server.answers.pop(0) if server.answers[1:] else server.answers[0]
            if not status:
                is_over.wait(60)
                return
            self.send_response(status)
            self.send_header("Retry-After", "0")
            self.end_headers()
            self.wfile.write((body if isinstance(body, str) else json.dumps(body)).encode())

    with serving(Handler) as address:
        server.url = f"{address}/v1"
        monkeypatch.setenv("LOCUTORIO_REMOTE_URL", server.url)
        monkeypatch.setenv("LOCUTORIO_REMOTE_KEY", server.key)
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield server
        is_over.set()
