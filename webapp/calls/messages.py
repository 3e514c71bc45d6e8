"""What a caller's browser may send. docs/call-socket.md is the reference."""

import json
import time
from collections.abc import Mapping
from dataclasses import dataclass, fields

from django.utils.translation import gettext as _

MAX_MESSAGE_BYTES = 64 * 1024
_MIN_RATE_HZ, _MAX_RATE_HZ = 8_000, 384_000
_MESSAGES_A_SECOND, _FRAMES_A_SECOND, _BYTES_A_SECOND, _BURST_SECONDS = 5, 500, 2**20, 30.0


class RefusedError(Exception):
    """A message that is not acted on. The caller is told why, and the call goes on."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


@dataclass(frozen=True)
class Start:
    sample_rate: int = 16_000
    resume: str = ""
    caller: str = ""
    #: Empty leaves it to what the caller says.
    language: str = ""


@dataclass(frozen=True)
class Audio:
    pcm: bytes


@dataclass(frozen=True)
class Text:
    text: str


@dataclass(frozen=True)
class Choose:
    card: str


@dataclass(frozen=True)
class ChooseLanguage:
    language: str


@dataclass(frozen=True)
class Talk:
    is_held: bool


@dataclass(frozen=True)
class Played:
    turn: int


@dataclass(frozen=True)
class HangUp:
    pass


_TYPES: Mapping[str, type] = {
    "start": Start,
    "text": Text,
    "choose": Choose,
    "language": ChooseLanguage,
    "talk": Talk,
    "played": Played,
    "hang_up": HangUp,
}


class Pace:
    """One socket's allowance, which fills again with time. A client may catch up after a stall."""

    def __init__(self) -> None:
        self._seconds, self._at = _BURST_SECONDS, time.monotonic()

    def allows(self, frame: str | bytes) -> bool:
        now = time.monotonic()
        cost = 1 / _FRAMES_A_SECOND + len(frame) / _BYTES_A_SECOND
        cost = 1 / _MESSAGES_A_SECOND if isinstance(frame, str) else cost
        self._seconds, self._at = min(self._seconds + now - self._at, _BURST_SECONDS) - cost, now
        return self._seconds >= 0


def parse(frame: str | bytes, types: Mapping[str, type] = _TYPES) -> object:
    """`Audio`, or one of `types`."""
    if len(frame if isinstance(frame, bytes) else frame.encode()) > MAX_MESSAGE_BYTES:
        limit = {"limit": MAX_MESSAGE_BYTES}
        raise RefusedError("too_large", _("A message may have up to %(limit)s bytes.") % limit)
    if isinstance(frame, bytes):
        if len(frame) % 2:
            raise _malformed(_("Audio must be whole 16-bit samples."))
        return Audio(frame)
    message = _from_json(frame, types)
    if not _MIN_RATE_HZ <= getattr(message, "sample_rate", _MIN_RATE_HZ) <= _MAX_RATE_HZ:
        limits = {"lowest": _MIN_RATE_HZ, "highest": _MAX_RATE_HZ}
        raise _malformed(_("The sample rate must be from %(lowest)s to %(highest)s.") % limits)
    return message


def _from_json(frame: str, types: Mapping[str, type]) -> object:
    """Unknown keys are ignored, so that a newer page can talk to an older site."""
    try:
        content = json.loads(frame)
        kind = types[content["type"]]
    except (ValueError, KeyError, TypeError, RecursionError):
        names = {"types": ", ".join(types)}
        raise _malformed(
            _("A message must be a JSON object whose type is one of: %(types)s.") % names
        ) from None
    values = {field.name: content.get(field.name, field.default) for field in fields(kind)}
    for field in fields(kind):
        if type(values[field.name]) is not field.type:
            raise _malformed(
                _("The field %(name)s is missing or of the wrong type.") % {"name": field.name}
            )
    return kind(**values)


def _malformed(message: str) -> RefusedError:
    return RefusedError("malformed", message)
