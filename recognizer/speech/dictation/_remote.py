"""Transcribing on another server, through the endpoint that OpenAI defined for it."""

import math
import os
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from http import HTTPStatus
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import LANGUAGES, get_language
from recognizer.speech._transcriber import NO_HINTS, Hints, Transcriber
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, to_wav
from recognizer.speech.dictation._alignment import align_speech
from recognizer.speech.dictation._corrections import spread
from recognizer.speech.models import load_acoustic_model

if TYPE_CHECKING:
    import httpx2

#: The engine's name, where the environment describes a server.
REMOTE = "remote"

_DEFAULT_MODEL = "whisper-1"
_DEFAULT_TIMEOUT_SECONDS = 120
_CONNECT_SECONDS = 10
_BUSY = (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.BAD_GATEWAY, HTTPStatus.SERVICE_UNAVAILABLE)
_RETRY_PAUSES_SECONDS = (1, 5)
_MAX_PAUSE_SECONDS = 30
_MAX_PROMPT_CHARACTERS = 600
_MAX_REASON_CHARACTERS = 200
# A version is stored in a column of 100 characters.
_MAX_VERSION_CHARACTERS = 100


class RemoteError(InputError):
    """The server gave no transcript. The message names its host, and never has its key."""


@dataclass(frozen=True)
class RemoteServer:
    """An OpenAI-compatible server, and the model to ask it for."""

    #: What OpenAI's clients call the base URL, which usually ends in `/v1`.
    url: str = field(repr=False)
    model: str = _DEFAULT_MODEL
    key: str = field(default="", repr=False)
    timeout_seconds: float = _DEFAULT_TIMEOUT_SECONDS

    @classmethod
    def configured(cls, url: str = "") -> "RemoteServer":
        """Return the server that the environment describes, or one at `url` with its settings."""
        own_url, model, key, timeout = (
            os.environ.get(f"LOCUTORIO_REMOTE_{name}", "").strip()
            for name in ("URL", "MODEL", "KEY", "TIMEOUT_SECONDS")
        )
        url = (url or own_url).rstrip("/")
        if own_url and url != own_url.rstrip("/"):
            key = ""  # It is another server's.
        if not _host_of(url):
            raise InputError("LOCUTORIO_REMOTE_URL, or the engine, must be an http(s) address.")
        if not (key.isascii() and key.isprintable()):
            raise InputError("LOCUTORIO_REMOTE_KEY has characters that no key has.")
        return cls(url, model or _DEFAULT_MODEL, key, _seconds(timeout))

    @property
    def label(self) -> str:
        """Its model and its host, which anyone may be shown."""
        return f"{self.model}@{_host_of(self.url)}"

    def text_of(self, samples: Samples, language_code: str, prompt: str) -> str:
        """Send a clip, and return what the server heard. A busy server is asked again, twice."""
        fields = {"model": self.model, "language": language_code, "response_format": "json"}
        if prompt:
            fields["prompt"] = prompt
        wav = to_wav(samples, SAMPLE_RATE_HZ)
        response = self._post(wav, fields)
        for pause_seconds in _RETRY_PAUSES_SECONDS:
            if response.status_code in _BUSY:
                asked = response.headers.get("Retry-After", "")
                time.sleep(
                    min(int(asked) if asked.isdecimal() else pause_seconds, _MAX_PAUSE_SECONDS)
                )
                response = self._post(wav, fields)
        return self._text_in(response)

    def _post(self, wav: bytes, fields: dict[str, str]) -> "httpx2.Response":
        import httpx2

        try:
            return httpx2.post(
                f"{self.url}/audio/transcriptions",
                data=fields,
                files={"file": ("speech.wav", wav, "audio/wav")},
                headers={"Authorization": f"Bearer {self.key}"} if self.key else {},
                timeout=httpx2.Timeout(self.timeout_seconds, connect=_CONNECT_SECONDS),
            )
        except (httpx2.ReadTimeout, httpx2.WriteTimeout):
            raise RemoteError.worded(
                "The server %(server)s did not answer in %(seconds)s seconds.",
                server=self.label,
                seconds=f"{self.timeout_seconds:g}",
            ) from None
        except (httpx2.HTTPError, httpx2.InvalidURL) as error:
            raise RemoteError.worded(
                "The server %(server)s cannot be reached (%(reason)s).",
                server=self.label,
                reason=self._quotable(str(error)),
            ) from None

    def _text_in(self, response: "httpx2.Response") -> str:
        try:
            body = response.json()
        except ValueError:
            body = None
        body = body if isinstance(body, dict) else {}
        if response.status_code in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
            # Its own words may quote a part of the key.
            raise RemoteError.worded(
                "The server %(server)s refused the key. Check LOCUTORIO_REMOTE_KEY.",
                server=self.label,
            )
        if not response.is_success:
            fault = body.get("error") or body.get("detail") or response.reason_phrase
            message = fault.get("message", fault) if isinstance(fault, dict) else fault
            raise RemoteError.worded(
                "The server %(server)s answered with an error (%(reason)s).",
                server=self.label,
                reason=self._quotable(f"HTTP {response.status_code}: {message}"),
            )
        if not isinstance(text := body.get("text"), str):
            raise RemoteError.worded(
                "The server %(server)s did not answer with a transcript. Check its address.",
                server=self.label,
            )
        return plain_line(text)

    def _quotable(self, reason: str) -> str:
        hidden = reason.replace(self.key, "…") if self.key else reason
        return plain_line(hidden)[:_MAX_REASON_CHARACTERS]


def has_remote_server() -> bool:
    """Tell whether the environment names a server, without checking its settings."""
    return bool(os.environ.get("LOCUTORIO_REMOTE_URL", "").strip())


def _host_of(url: str) -> str:
    """Return an HTTP address's host, without any name and password, or else nothing."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return ""
    return parts.netloc.rpartition("@")[2] if parts.scheme in ("http", "https") else ""


def _seconds(setting: str) -> float:
    try:
        seconds = float(setting or _DEFAULT_TIMEOUT_SECONDS)
    except ValueError:
        seconds = 0
    if not 0 < seconds < math.inf:
        raise InputError("LOCUTORIO_REMOTE_TIMEOUT_SECONDS must be a number above 0.")
    return seconds


class RemoteTranscriber(Transcriber):
    """Sends each clip to a server. Not every server gives times, so our aligner finds them."""

    def __init__(self, server: RemoteServer, language_code: str) -> None:
        self.version = server.label[:_MAX_VERSION_CHARACTERS]
        self._server = server
        self._language_code = language_code

    def transcribe(self, clips: Sequence[Samples], hints: Hints = NO_HINTS) -> Iterator[Transcript]:
        for clip in clips:
            listed = ", ".join(hints.vocabulary)[:_MAX_PROMPT_CHARACTERS]
            prompt = f"{listed} {hints.before[-_MAX_PROMPT_CHARACTERS:]}".strip()
            tokens = self._server.text_of(clip, self._language_code, prompt).split()
            yield self._timed(tokens, clip)
            hints = replace(hints, before="")

    def _timed(self, tokens: list[str], clip: Samples) -> Transcript:
        words = None
        if tokens and self._language_code in LANGUAGES:
            language = get_language(self._language_code)
            words = align_speech(tokens, clip, load_acoustic_model(), language)
        words = words or spread(tokens, 0, len(clip) / SAMPLE_RATE_HZ)
        return Transcript(tuple(replace(word, is_typed=False) for word in words))
