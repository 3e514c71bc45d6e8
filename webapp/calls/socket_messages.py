"""The frames of the call socket, read and written. docs/call-socket.md is the reference."""

import json
import re
import time
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields

from django.utils.translation import gettext as _

from dialogue.call import transport as events
from webapp.calls.refusals import RefusedError

Frame = str | bytes

MAX_MESSAGE_BYTES = 64 * 1024
MAX_ID_CHARACTERS = 40
_MIN_RATE_HZ = 8_000
_MAX_RATE_HZ = 384_000
_MESSAGES_A_SECOND = 5
_FRAMES_A_SECOND = 500
_BYTES_A_SECOND = 2**20
_BURST_SECONDS = 30.0


@dataclass(frozen=True)
class Start:
    """A socket's first message, which starts a call or takes one up again."""

    sample_rate: int = 16_000
    resume: str = ""
    caller: str = ""
    #: The language that the caller chose. Empty follows what they say.
    language: str = ""
    #: The language of the greeting, if none was chosen.
    first_language: str = ""
    #: The client will answer each of the desk's notes with `received`.
    confirms_notes: bool = False


@dataclass(frozen=True)
class ChooseLanguage:
    """The message by which a caller picks a language."""

    language: str


@dataclass(frozen=True)
class HangUp:
    """The message by which a caller or a desk hangs up."""


#: What a caller may send, by its `type`. A dataclass's fields are the message's keys.
CALLER_TYPES: Mapping[str, type] = {
    "start": Start,
    "text": events.Text,
    "key": events.Key,
    "choose": events.Choice,
    "language": ChooseLanguage,
    "talk": events.Talk,
    "played": events.Played,
    "note": events.Note,
    "received": events.Received,
    "hang_up": HangUp,
}
_TYPE_OF_EVENT: Mapping[type, str] = {
    events.Hearing: "hearing",
    events.Pause: "pause",
    events.Resume: "resume",
    events.Thinking: "thinking",
    events.ReplyEnd: "reply_end",
    events.Transfer: "transfer",
    events.Said: "said",
    events.Delivered: "delivered",
    events.Refusal: "error",
    events.Ended: "ended",
}


class Pace:
    """One socket's allowance, which fills again with time. A client may catch up after a stall."""

    def __init__(self) -> None:
        self._spare_seconds = _BURST_SECONDS
        self._counted_at = time.monotonic()

    def allows(self, frame: Frame) -> bool:
        """Counts a frame, and says whether it is within the allowance."""
        if isinstance(frame, str):
            cost_seconds = 1 / _MESSAGES_A_SECOND
        else:
            cost_seconds = 1 / _FRAMES_A_SECOND + len(frame) / _BYTES_A_SECOND
        now = time.monotonic()
        refilled = min(self._spare_seconds + now - self._counted_at, _BURST_SECONDS)
        self._spare_seconds, self._counted_at = refilled - cost_seconds, now
        return self._spare_seconds >= 0


def parse(frame: Frame, types: Mapping[str, type] = CALLER_TYPES) -> object:
    """Reads a frame as one of `types`, or as bytes of audio. A bad one raises `RefusedError`."""
    if len(frame if isinstance(frame, bytes) else frame.encode()) > MAX_MESSAGE_BYTES:
        limit = {"limit": MAX_MESSAGE_BYTES}
        raise RefusedError("too_large", _("A message may have up to %(limit)s bytes.") % limit)
    if isinstance(frame, bytes):
        if len(frame) % 2:
            raise _malformed(_("Audio must be whole 16-bit samples."))
        return frame
    message = _from_json(frame, types)
    _check_values(message)
    return message


def frame_of(event: events.ToCaller) -> Frame:
    """Writes any event but a `ReplyStart` or a `Filler`, which the transport writes itself."""
    if isinstance(event, events.Audio):
        return event.pcm
    return json.dumps({"type": _TYPE_OF_EVENT[type(event)], **asdict(event)})


def _from_json(frame: str, types: Mapping[str, type]) -> object:
    """Reads a text frame. Unknown keys are ignored, so a newer page can talk to an older site."""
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


def _check_values(message: object) -> None:
    if not _MIN_RATE_HZ <= getattr(message, "sample_rate", _MIN_RATE_HZ) <= _MAX_RATE_HZ:
        limits = {"lowest": _MIN_RATE_HZ, "highest": _MAX_RATE_HZ}
        raise _malformed(_("The sample rate must be from %(lowest)s to %(highest)s.") % limits)
    if isinstance(message, events.Key) and message.key not in events.KEYS:
        raise _malformed(_("A key must be one digit, * or #."))
    if isinstance(message, events.Note | events.Received) and not re.fullmatch(
        rf"[A-Za-z0-9-]{{1,{MAX_ID_CHARACTERS}}}", message.id
    ):
        limit = {"limit": MAX_ID_CHARACTERS}
        raise _malformed(_("An id must be from 1 to %(limit)s letters, digits or hyphens.") % limit)


def _malformed(message: str) -> RefusedError:
    return RefusedError("malformed", message)
